using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>A SPICE ephemeris: segments that place targets about centres, with later segments taking precedence.</summary>
internal sealed class SpkKernel
{
    /// <summary>Early in the year 1 and late in 9999, in TDB seconds past J2000. Long ephemerides run past an epoch's calendar.</summary>
    public const double EarliestTime = -63_082_152_000, LatestTime = 252_455_400_000;

    private readonly Dictionary<int, SegmentCoverage> coverages;

    public SpkKernel(DafFile file)
        : this(file.Name, SegmentsOf(file))
    {
    }

    private SpkKernel(string name, IReadOnlyList<SpkSegment> segments)
    {
        (Name, Segments) = (name, segments);
        coverages = segments.GroupBy(segment => segment.Target).ToDictionary(body => body.Key, body => new SegmentCoverage([.. body]));
    }

    /// <summary>JPL's DE440 from 1970 to 2060.</summary>
    public static SpkKernel BuiltIn { get; } = new(DafFile.Embedded("de440_1970_2060.bsp", "the built-in ephemeris"));

    /// <summary>What messages call this kernel.</summary>
    public string Name { get; }

    public IReadOnlyList<SpkSegment> Segments { get; }

    /// <summary>km and km/s, in ICRF axes. For many times, keep a <see cref="BodyEphemeris"/>.</summary>
    public Vector6 StateOf(Body target, Body center, Epoch epoch) => new BodyEphemeris(this, target.NaifId, center.NaifId).At(epoch.Split);

    /// <summary>Null if no segment has the body as its target.</summary>
    public SegmentCoverage? CoverageOf(int body) => coverages.GetValueOrDefault(body);

    /// <summary>Whether the body is the target or the centre of some segment.</summary>
    public bool Mentions(int body) => coverages.ContainsKey(body) || Segments.Any(segment => segment.Center == body);

    /// <summary>This kernel, with another to give whatever this does not.</summary>
    public SpkKernel Over(SpkKernel other) => new($"{Name} with {other.Name}", [.. other.Segments, .. Segments]);

    /// <summary>The error for a time at which none of a target's segments holds.</summary>
    public CislunarException Uncovered(int body, double time)
    {
        var coverage = coverages[body];
        var (_, from, to) = coverage.At(time);
        string where = double.IsFinite(to - from)
            ? $"in a gap of {Name} ({DateOf(from)} to {DateOf(to)})"
            : $"outside {Name} ({DateOf(coverage.Start)} to {DateOf(coverage.End)})";
        string cause = $"{DateOf(time)} TDB is {where}.";
        return this == BuiltIn
            ? new(OutsideEphemerisBuiltIn, cause)
            : new(OutsideEphemeris, $"{cause} Choose another time, or use a kernel that covers {NaifNames.Describe(body)} then.");
    }

    private static SpkSegment[] SegmentsOf(DafFile file) =>
        file.Kind is "DAF/SPK" or "NAIF/DAF" && file.Summaries.All(summary => summary.Fields.Length == 6)
            ? [.. file.Summaries.Select(summary => new SpkSegment(file, summary))]
            : throw new CislunarException(InvalidKernel, $"{file.Name} is a {file.Kind} kernel, not an ephemeris. Give an SPK file.");

    private static string DateOf(double seconds) => seconds switch
    {
        < EarliestTime => "before the year 1",
        > LatestTime => "after the year 9999",
        _ => Epoch.FromTdbSeconds(seconds).Read().Reading.ToString().Replace("T00:00:00", ""),
    };
}
