using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>One body as seen from another. It keeps the chain of segments between them while that holds, so it serves one thread.</summary>
internal sealed class BodyEphemeris(SpkKernel kernel, int target, int center)
{
    private readonly List<SpkSegment> fromTarget = [], fromCenter = [];

    /// <summary>The chain holds strictly between these times.</summary>
    private double validFrom, validTo;

    /// <summary>km and km/s, in ICRF axes.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 At(SplitTime time)
    {
        if (!(time.Seconds > validFrom && time.Seconds < validTo))
            Link(time.Seconds);
        Vector6 state = default;
        foreach (var segment in CollectionsMarshal.AsSpan(fromTarget))
            state += segment.StateAt(time);
        foreach (var segment in CollectionsMarshal.AsSpan(fromCenter))
            state -= segment.StateAt(time);
        return state;
    }

    /// <summary>Fails unless the kernel covers every instant from one epoch to the other, in either order.</summary>
    public void RequireCoverage(Epoch from, Epoch to)
    {
        Link(from.TdbSeconds);
        Link(to.TdbSeconds);
        for (double time = Math.Min(from.TdbSeconds, to.TdbSeconds); time < Math.Max(from.TdbSeconds, to.TdbSeconds);)
        {
            Link(time);
            time = Math.BitIncrement(validTo);
        }
    }

    /// <summary>The parts of a span over which the kernel joins the two bodies, in order. Times are TDB seconds past J2000.</summary>
    public List<(double From, double To)> Coverage(double from, double to)
    {
        List<(double From, double To)> parts = [];
        for (double time = from; time <= to; time = validTo > time ? validTo : Math.BitIncrement(time))
        {
            if (TryLink(time) is not null)
                continue;
            var part = (From: Math.Max(validFrom, from), To: Math.Min(validTo, to));
            if (parts is [.., var last] && last.To == part.From)
                parts[^1] = (last.From, part.To);
            else
                parts.Add(part);
        }
        (validFrom, validTo) = (0, 0);
        return parts;
    }

    private void Link(double time)
    {
        if (TryLink(time) is not var (aboveTarget, aboveCenter))
            return;
        (validFrom, validTo) = (0, 0);
        foreach (int top in new[] { aboveTarget, aboveCenter })
        {
            if (kernel.CoverageOf(top) is { } coverage && coverage.At(time).Segment is null)
                throw kernel.Uncovered(top, time);
        }
        throw new CislunarException(
            BodyNotInEphemeris,
            $"{NaifNames.Describe(target)} cannot be placed about {NaifNames.Describe(center)} by {kernel.Name}. Use a kernel with both.");
    }

    /// <returns>Null if the chains from the two bodies meet, or else the bodies at which they stop.</returns>
    private (int AboveTarget, int AboveCenter)? TryLink(double time)
    {
        (validFrom, validTo) = (double.NegativeInfinity, double.PositiveInfinity);
        List<int> above = Climb(target, time, fromTarget), aboveCenter = Climb(center, time, fromCenter);
        int shared = above.FindIndex(aboveCenter.Contains);
        if (shared < 0)
            return (above[^1], aboveCenter[^1]);
        CollectionsMarshal.SetCount(fromTarget, shared);
        CollectionsMarshal.SetCount(fromCenter, aboveCenter.IndexOf(above[shared]));
        return null;
    }

    /// <summary>Follows centres upward as far as they are covered, and returns the bodies passed.</summary>
    private List<int> Climb(int body, double time, List<SpkSegment> chain)
    {
        chain.Clear();
        List<int> bodies = [body];
        while (Choose(bodies[^1], time) is { } segment && !bodies.Contains(segment.Center))
        {
            chain.Add(segment);
            bodies.Add(segment.Center);
        }
        return bodies;
    }

    /// <summary>The body's segment at the time. Each choice narrows the span in which the chain holds.</summary>
    private SpkSegment? Choose(int body, double time)
    {
        if (kernel.CoverageOf(body) is not { } coverage)
            return null;
        var (segment, from, to) = coverage.At(time);
        (validFrom, validTo) = (Math.Max(validFrom, from), Math.Min(validTo, to));
        return segment;
    }
}
