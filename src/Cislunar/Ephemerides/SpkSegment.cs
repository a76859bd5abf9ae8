using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>The motion of one target about one centre over a span of time.</summary>
internal sealed class SpkSegment(DafFile file, DafSummary summary)
{
    private const int J2000Frame = 1;

    /// <summary>Made on first use, so that a kernel opens even if segments that nobody asks for are of other types.</summary>
    private ISegmentData? data;

    public int Target => summary.Fields[0];

    public int Center => summary.Fields[1];

    /// <summary>TDB seconds past J2000.</summary>
    public double Start => summary.Start;

    /// <inheritdoc cref="Start"/>
    public double End => summary.End;

    /// <summary>km and km/s, in ICRF axes.</summary>
    public Vector6 StateAt(SplitTime time) => (data ??= Open()).At(time);

    private ISegmentData Open() => summary.Frame != J2000Frame
        ? throw Unsupported(Invariant($"is in frame {summary.Frame}, not J2000"))
        : summary.Type switch
        {
            2 => (ISegmentData)new ChebyshevSegment(file, summary),
            _ => throw Unsupported(Invariant($"is of SPK type {summary.Type}")),
        };

    private CislunarException Unsupported(string cause) => new(
        "UnsupportedSegment", Invariant($"Segment {summary.Number} of {file.Name} {cause}, which is not supported. Export it as an OEM."));
}
