using System.Globalization;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Writes states as an OEM or an OPM, with the keys in the standard's order.</summary>
internal sealed class OdmWriter(IOdmSyntax syntax, OrbitState[] states, ExportOptions options, RunControl control)
{
    private const int StandardDigits = 16;

    private readonly HashSet<string> warnings = [];

    /// <summary>A message has one time system: that of the first state, or TAI where UTC does not reach back far enough.</summary>
    private readonly TimeScale scale = states.Min(state => state.Epoch).InScale(states[0].Epoch.Scale).Read().Scale;

    private double Version => options.Version ?? 3;

    /// <summary>The shortest text that reads back exactly, with the decimal point that the standard asks for.</summary>
    public static string Number(double value)
    {
        string text = value.ToString(CultureInfo.InvariantCulture);
        return text.Contains('.') ? text : text.Insert(text.IndexOf('E') is >= 0 and int exponent ? exponent : text.Length, ".0");
    }

    public void WriteOem()
    {
        var values = Begin("OEM", longestLine: 254);
        foreach (var segment in OemSegments.Of(states.Select(InNamedFrame), Warn))
        {
            syntax.Segment(
                [.. Metadata(segment[0], values), .. Span(segment), .. Interpolation(segment)],
                segment.Select(state => (Time(state.Epoch), state.Vector)),
                segment.Where(HasCovariance).Select(state => ((string?)Time(state.Epoch), state.Covariance!)));
        }
        syntax.End();
    }

    public void WriteOpm()
    {
        var state = InNamedFrame(states is [var only] ? only : throw new CislunarException(
            TooManyStates, Invariant($"An OPM holds one state, and there are {states.Length:N0}. Choose one, or write an OEM.")));
        if (OwnModel.Of(state).Maneuvers.Any(burn => burn.Epoch!.Value.Add(burn.Duration) >= state.Epoch))
            Warn("The state's burns are left out, since a manoeuvre in an OPM needs masses that are not known.");
        var metadata = Metadata(state, Begin("OPM", longestLine: Version == 1 ? 78 : 254));
        syntax.Segment(metadata, [(Time(state.Epoch), state.Vector)], HasCovariance(state) ? [(null, state.Covariance!)] : []);
        syntax.End();
    }

    /// <summary>The standard counts the zeros before the first figure too.</summary>
    private static string StandardNumber(double value) =>
        Number(value) is var text && text.TakeWhile(letter => letter != 'E').Count(char.IsAsciiDigit) <= StandardDigits
            ? text
            : value.ToString("e15", CultureInfo.InvariantCulture).Replace("e+0", "e+", StringComparison.Ordinal).Replace("e-0", "e-");

    /// <summary>The registry of centres has capitals, and a space before BARYCENTER.</summary>
    private static string CenterName(string center) => NaifNames.Find(center) switch
    {
        0 => "SOLAR SYSTEM BARYCENTER",
        3 => "EARTH BARYCENTER",
        > 0 and < 1000 and int id => NaifNames.NameOf(id).Replace("Barycenter", " Barycenter", StringComparison.Ordinal).ToUpperInvariant(),
        _ => center,
    };

    private OdmValues Begin(string kind, int longestLine)
    {
        (string, string)[] header = [("CREATION_DATE", Invariant($"{DateTime.UtcNow:s}")), ("ORIGINATOR", "Cislunar")];
        syntax.Begin(kind, Number(Version), header, options.StandardDigits ? StandardNumber : Number);
        return new(syntax is OdmKvnSyntax ? longestLine : null, Warn);
    }

    private (string, string)[] Metadata(OrbitState state, OdmValues values) =>
    [
        values.Of("OBJECT_NAME", state.Name),
        values.Of("OBJECT_ID", options.ObjectId ?? state.Mark.ObjectId ?? "UNKNOWN"),
        values.Of("CENTER_NAME", CenterName(state.Center)),
        .. FrameKeys(state.Frame, values),
        ("TIME_SYSTEM", EpochText.NameOf(scale)),
    ];

    private (string, string)[] FrameKeys(string frame, OdmValues values)
    {
        var (name, epoch) = ReferenceFrame.Split(frame);
        string written = ReferenceFrame.InMessages(name);
        if (written != name && ReferenceFrame.Caveat(written) is { } caveat)
            Warn(caveat);
        var key = values.Of("REF_FRAME", written);
        return epoch is { } held ? [key, ("REF_FRAME_EPOCH", Time(held))] : [key];
    }

    /// <summary>That of the imported segment, or our own. Version 1 is written for GMAT, which knows only Lagrange's method.</summary>
    private (string, string)[] Interpolation(List<OrbitState> segment)
    {
        var rule = TableSegment.Of(segment[0])?.Rule is { IsKnown: true } imported ? imported : InterpolationRule.Default;
        if (Version == 1 && rule.Method != "LAGRANGE")
            rule = new("LAGRANGE", rule.IsHermite ? null : 1);
        rule = rule.Stated(segment.Count);
        return [("INTERPOLATION", rule.Method!), ("INTERPOLATION_DEGREE", Invariant($"{rule.Degree}"))];
    }

    private bool HasCovariance(OrbitState state)
    {
        if (state.Covariance is not null && Version == 1)
            Warn("Version 1 of the standard has no covariances, so they are left out. Version 2 keeps them.");
        return state.Covariance is not null && Version > 1;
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

    private void Warn(string warning)
    {
        if (warnings.Add(warning))
            control.Warning?.Invoke(warning);
    }
}
