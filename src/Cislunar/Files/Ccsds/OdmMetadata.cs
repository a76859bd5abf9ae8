using System.Globalization;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The start of a segment, and what holds for the states and covariances that follow.</summary>
internal sealed record OdmMetadata : OdmPart
{
    /// <summary>Producers round the stop time in the metadata, so the states may end this many seconds short of it.</summary>
    private const double StopTolerance = 1;

    /// <param name="keys">The metadata.</param>
    /// <param name="isOfEphemeris">False in an OPM, whose lone state may be joined with others.</param>
    public OdmMetadata(KeyBlock keys, bool isOfEphemeris)
        : base(keys.Line)
    {
        IsOfEphemeris = isOfEphemeris;
        Scale = keys.Read("TIME_SYSTEM", name => EpochText.ParseScale(name));
        string name = keys.OptionalText("OBJECT_NAME") ?? keys.OptionalText("OBJECT_ID") ?? OrbitState.DefaultName;
        string center = Spellings.Center(keys.Text("CENTER_NAME")), frame = Spellings.Frame(keys.Text("REF_FRAME"));
        if (keys.Has("REF_FRAME_EPOCH") && FrameOfDate(frame) is { } moving)
            frame = ReferenceFrame.HeldAt(moving, keys.OptionalEpoch("REF_FRAME_EPOCH", Scale)!.Value);
        HasFrameEpoch = keys.Has("REF_FRAME_EPOCH") && ReferenceFrame.Find(frame) is null;
        Segment = new()
        {
            Useable = (keys.OptionalEpoch("USEABLE_START_TIME", Scale), keys.OptionalEpoch("USEABLE_STOP_TIME", Scale)),
            Rule = new(
                keys.OptionalText("INTERPOLATION")?.ToUpperInvariant(),
                keys.Has("INTERPOLATION_DEGREE") ? keys.Read("INTERPOLATION_DEGREE", Degree) : null),
        };
        string? id = keys.OptionalText("OBJECT_ID");
        Template = new(name, default, center, frame, default) { Mark = new(isOfEphemeris ? Segment : null, id) };
        Stop = Segment.Useable.To ?? keys.OptionalEpoch("STOP_TIME", Scale);
    }

    public bool IsOfEphemeris { get; }

    public TimeScale Scale { get; }

    /// <summary>A state with the segment's name, centre and frame.</summary>
    public OrbitState Template { get; }

    /// <summary>Whether axes that are not known here depend on a REF_FRAME_EPOCH.</summary>
    public bool HasFrameEpoch { get; }

    public TableSegment Segment { get; }

    /// <summary>How far the states are said to reach.</summary>
    public Epoch? Stop { get; }

    public bool StopsAfter(Epoch epoch) => Stop?.SecondsSince(epoch) > StopTolerance;

    /// <summary>The frame that a REF_FRAME_EPOCH holds still. SANA has names of its own for these, and older files use TOD.</summary>
    private static string? FrameOfDate(string frame) => frame.ToUpperInvariant() switch
    {
        "TOE_EARTH" => "TOD_EARTH",
        "MOE_EARTH" => "MOD_EARTH",
        "TEMEOFEPOCH" => "TEME",
        _ => ReferenceFrame.Find(frame) is { IsOfDate: true } ? frame : null,
    };

    private static int Degree(string text) => ushort.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out ushort degree)
        ? degree
        : throw new CislunarException(NotANumber, $"INTERPOLATION_DEGREE is {Faults.Quote(text)}. Give a small whole number.");
}
