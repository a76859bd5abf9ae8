using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>One body as seen from another. It keeps the chain of segments between them while that holds, so it serves one thread.</summary>
internal sealed class BodyTrack(SpkKernel kernel, int target, int center)
{
    private readonly List<SpkSegment> fromTarget = [], fromCenter = [];

    /// <summary>The chain holds strictly between these times.</summary>
    private double validFrom, validTo;

    /// <summary>km and km/s, in ICRF axes.</summary>
    [MethodImpl(AggressiveOptimization)]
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

    private static string NameOf(int id) => Body.All.FirstOrDefault(body => body.NaifId == id)?.Name ?? Invariant($"body {id}");

    private static string DateOf(double seconds) => Epoch.FromTdbSeconds(seconds).Read().Reading.ToString().Replace("T00:00:00", "");

    private void Link(double time)
    {
        (validFrom, validTo) = (double.NegativeInfinity, double.PositiveInfinity);
        List<int> above = Climb(target, time, fromTarget), aboveCenter = Climb(center, time, fromCenter);
        int shared = above.FindIndex(aboveCenter.Contains);
        if (shared < 0)
        {
            validFrom = validTo = 0;
            throw Uncovered(above[^1], aboveCenter[^1], time);
        }
        CollectionsMarshal.SetCount(fromTarget, shared);
        CollectionsMarshal.SetCount(fromCenter, aboveCenter.IndexOf(above[shared]));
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

    /// <summary>The last segment that covers the time. Every segment looked at narrows the span in which that choice holds.</summary>
    private SpkSegment? Choose(int body, double time)
    {
        for (int i = kernel.Segments.Count - 1; i >= 0; i--)
        {
            var segment = kernel.Segments[i];
            if (segment.Target != body)
                continue;
            if (time < segment.Start)
            {
                validTo = Math.Min(validTo, segment.Start);
            }
            else if (time > segment.End)
            {
                validFrom = Math.Max(validFrom, segment.End);
            }
            else
            {
                (validFrom, validTo) = (Math.Max(validFrom, segment.Start), Math.Min(validTo, segment.End));
                return segment;
            }
        }
        return null;
    }

    private CislunarException Uncovered(int aboveTarget, int aboveCenter, double time)
    {
        int stuck = kernel.Segments.Any(segment => segment.Target == aboveTarget) ? aboveTarget : aboveCenter;
        var segments = kernel.Segments.Where(segment => segment.Target == stuck).ToList();
        if (segments.Count == 0)
            return new("BodyNotInEphemeris", $"{NameOf(target)} cannot be placed about {NameOf(center)} by {kernel.Name}. Use a kernel with both.");
        double first = segments.Min(segment => segment.Start), last = segments.Max(segment => segment.End);
        string where = time >= first && time <= last ? "in a gap of" : "outside";
        string wayOut = kernel == SpkKernel.BuiltIn
            ? "To propagate there, pass a longer kernel: New-ForceModel -Ephemeris de440.bsp."
            : $"Use a kernel that covers {NameOf(stuck)} then.";
        return new("OutsideEphemeris", $"{DateOf(time)} TDB is {where} {kernel.Name} ({DateOf(first)} to {DateOf(last)}). {wayOut}");
    }
}
