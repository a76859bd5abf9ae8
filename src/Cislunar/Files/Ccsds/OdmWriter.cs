using System.Globalization;
using System.Text;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Writes states as a version 3 OEM or OPM, with the mandatory keys in the standard's order.</summary>
internal sealed class OdmWriter(IOdmSyntax syntax, TimeScale scale, RunControl control)
{
    private readonly HashSet<string> warnings = [];

    public static void WriteOem(IOdmSyntax syntax, OrbitState[] states, RunControl control) =>
        new OdmWriter(syntax, ScaleOf(states), control).Oem(states);

    public static void WriteOpm(IOdmSyntax syntax, OrbitState[] states, RunControl control) =>
        new OdmWriter(syntax, ScaleOf(states), control).Opm(states is [var state] ? state : throw new CislunarException(
            "TooManyStates", Invariant($"An OPM holds one state, and there are {states.Length:N0}. Choose one, or write an OEM.")));

    /// <summary>The shortest text that reads back exactly, with the decimal point that the standard asks for.</summary>
    public static string Number(double value)
    {
        string text = value.ToString(CultureInfo.InvariantCulture);
        return text.Contains('.') ? text : text.Insert(text.IndexOf('E') is >= 0 and int exponent ? exponent : text.Length, ".0");
    }

    /// <summary>A message has one time system: that of the first state, or TAI where UTC does not reach back far enough.</summary>
    private static TimeScale ScaleOf(OrbitState[] states) => states.Min(state => state.Epoch).InScale(states[0].Epoch.Scale).Read().Scale;

    /// <summary>The registry of centres has capitals, and a space before BARYCENTER.</summary>
    private static string CenterName(string center) => NaifNames.Find(center) switch
    {
        0 => "SOLAR SYSTEM BARYCENTER",
        3 => "EARTH BARYCENTER",
        > 0 and < 1000 and int id => NaifNames.NameOf(id).Replace("Barycenter", " Barycenter", StringComparison.Ordinal).ToUpperInvariant(),
        _ => center,
    };

    private void Oem(OrbitState[] states)
    {
        Begin("OEM");
        foreach (var segment in OemSegments.Of(states.Select(InNamedFrame), Warn))
        {
            syntax.Segment(
                [.. Metadata(segment[0]), .. Span(segment)],
                segment.Select(state => (Time(state.Epoch), state.Vector)),
                segment.Where(state => state.Covariance is not null)
                    .Select(state => ((string?)Time(state.Epoch), state.Covariance!)));
        }
        syntax.End();
    }

    private void Opm(OrbitState given)
    {
        var state = InNamedFrame(given);
        Begin("OPM");
        syntax.Segment(Metadata(state), [(Time(state.Epoch), state.Vector)], state.Covariance is { } matrix ? [(null, matrix)] : []);
        syntax.End();
    }

    private void Begin(string kind) =>
        syntax.Begin(kind, "3.0", [("CREATION_DATE", Invariant($"{DateTime.UtcNow:s}")), ("ORIGINATOR", "Cislunar")]);

    private (string, string)[] Metadata(OrbitState state) =>
    [
        ("OBJECT_NAME", OneLine(state.Name)),
        ("OBJECT_ID", "UNKNOWN"),
        ("CENTER_NAME", OneLine(CenterName(state.Center))),
        .. FrameKeys(state.Frame),
        ("TIME_SYSTEM", EpochText.NameOf(scale)),
    ];

    private (string, string)[] FrameKeys(string frame)
    {
        var (name, epoch) = ReferenceFrame.Split(frame);
        string written = ReferenceFrame.InMessages(name);
        if (written != name && ReferenceFrame.Caveat(written) is { } caveat)
            Warn(caveat);
        var key = ("REF_FRAME", OneLine(written));
        return epoch is { } held ? [key, ("REF_FRAME_EPOCH", Time(held))] : [key];
    }

    private (string, string)[] Span(List<OrbitState> segment)
    {
        var (first, last, useable) = (segment[0].Epoch, segment[^1].Epoch, OemSegments.Useable(segment));
        (string, string)[] padded = useable == (first, last)
            ? []
            : [("USEABLE_START_TIME", Time(useable.From)), ("USEABLE_STOP_TIME", Time(useable.To))];
        return [("START_TIME", Time(first)), .. padded, ("STOP_TIME", Time(last))];
    }

    /// <summary>Other programs would not know our own frames. One that we do not know came from a file, and goes back as it came.</summary>
    private OrbitState InNamedFrame(OrbitState state)
    {
        if (ReferenceFrame.Find(state.Frame) is not { IsStandard: false } frame || frame == ReferenceFrame.Icrf)
            return state;
        Warn($"The frame {frame} is unknown to most readers of messages, so its states are converted to ICRF. CSV keeps any frame.");
        return state.InIcrf();
    }

    private string Time(Epoch epoch)
    {
        control.Cancellation.ThrowIfCancellationRequested();
        return epoch.InScale(scale).Read().Reading.ToString();
    }

    /// <summary>A line break would start a key of its own, and neither syntax allows other control characters.</summary>
    private string OneLine(string text)
    {
        static bool IsAllowed(Rune rune) => !Rune.IsControl(rune) && rune.Value is not (0x2028 or 0x2029 or 0xFEFF or 0xFFFE or 0xFFFF);
        string line = string.Concat(text.EnumerateRunes().Select(rune => IsAllowed(rune) ? rune : new(' '))).Trim();
        line = line.Length > 0 ? line : "UNKNOWN";
        if (line != text)
            Warn($"A CCSDS value is one line of visible text, so a name is written as {Faults.Quote(line)}. CSV keeps any name.");
        return line;
    }

    private void Warn(string warning)
    {
        if (warnings.Add(warning))
            control.Warning?.Invoke(warning);
    }
}
