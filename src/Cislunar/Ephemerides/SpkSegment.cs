using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>The motion of one target about one centre over a span of time.</summary>
internal sealed class SpkSegment(DafFile file, DafSummary summary)
{
    /// <summary>Far past any orbit, in km or km/s.</summary>
    private const double Largest = 1e20;

    public int Target => summary.Fields[0];

    public int Center => summary.Fields[1];

    /// <summary>One of <see cref="SpkFrames"/>.</summary>
    public int Frame { get; } = summary.Frame;

    public bool ConvertsToIcrf => Frame is SpkFrames.J2000 or SpkFrames.Ecliptic;

    /// <summary>TDB seconds past J2000.</summary>
    public double Start => summary.Start;

    /// <inheritdoc cref="Start"/>
    public double End => summary.End;

    /// <summary>Made on first use, so that a kernel opens even if segments that nobody asks for are of other types.</summary>
    public ISegmentData Data => field ??= Open();

    /// <summary>km and km/s, in ICRF axes.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 StateAt(SplitTime time) => Frame == SpkFrames.J2000 ? StateAsGiven(time) : RotatedStateAt(time);

    /// <summary>km and km/s, in the segment's own frame.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector6 StateAsGiven(SplitTime time)
    {
        var state = Data.At(time);
        return state.Position.LengthSquared + state.Velocity.LengthSquared < Largest * Largest
            ? state
            : throw file.Damaged(summary, "holds numbers that give no state");
    }

    private Vector6 RotatedStateAt(SplitTime time) => ConvertsToIcrf
        ? SpkFrames.EclipticToIcrf(StateAsGiven(time))
        : throw new CislunarException(
            UnsupportedFrame,
            Invariant($"Segment {summary.Number} of {file.Name} is in the frame {SpkFrames.NameOf(Frame)}, which is not converted. ")
            + $"Use a kernel in J2000 or ECLIPJ2000, or import {NaifNames.Describe(Target)} about the centre that it is given about.");

    private ISegmentData Open() => summary.Type switch
    {
        1 or 21 => new DifferenceSegment(file, summary, extended: summary.Type == 21),
        2 or 3 => new ChebyshevSegment(file, summary, hasVelocity: summary.Type == 3),
        8 or 9 or 12 or 13 or 18 => new TabulatedSegment(file, summary),
        _ => throw new CislunarException(
            UnsupportedSegment,
            Invariant($"Segment {summary.Number} of {file.Name} is of SPK type {summary.Type}, and the types that are read are ")
            + "1, 2, 3, 8, 9, 12, 13, 18 and 21. Write it in one of those, or as an OEM."),
    };
}
