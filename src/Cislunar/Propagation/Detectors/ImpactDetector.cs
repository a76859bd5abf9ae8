using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Watches a block for both bodies: retires the samples that hit one, and notes when any is first low enough for drag.</summary>
internal sealed class ImpactDetector<T>(Body center, ForceField<T> field)
    where T : unmanaged, ILanes<T>
{
    /// <summary>The height above the Earth below which drag, which is not modelled, starts to matter, in km.</summary>
    public const double DragHeight = 500;

    private readonly SphereEntrySearch<T> earth = new(field, Body.Earth, center == Body.Earth);
    private readonly SphereEntrySearch<T> moon = new(field, Body.Moon, center == Body.Moon);

    /// <summary>Whether the last step had to be searched, so that the next one probably will.</summary>
    public bool IsNearSurface { get; private set; }

    /// <summary>The time in which the block might move its own distance from either body, at the last survey.</summary>
    [MethodImpl(AggressiveInlining)]
    public double PassingTime() => Math.Min(earth.PassingTime(), moon.PassingTime());

    /// <summary>Retires the samples that start inside a body.</summary>
    [MethodImpl(HotLoop)]
    public void RetireBuried(Block block, ReadOnlySpan<WideState<T>> cartesian)
    {
        field.MoveTo(0);
        var other = field.Primaries.Other.Position;
        for (int sample = 0; sample < block.Count; sample++)
        {
            var position = cartesian.Sample(sample).Position;
            if (position.Length < center.Radius)
                block.Retire(sample, new(center, 0));
            else if ((position - other).Length < center.OtherPrimary.Radius)
                block.Retire(sample, new(center.OtherPrimary, 0));
        }
    }

    /// <summary>Looks at the block at the start of a step that does not follow on from the last one watched.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Survey(double time, ReadOnlySpan<WideState<T>> cartesian)
    {
        earth.Survey(time, cartesian);
        moon.Survey(time, cartesian);
    }

    /// <summary>Searches the step that the integrator has just found.</summary>
    [MethodImpl(HotLoop)]
    public void Watch(Block block, Integrator<T> integrator)
    {
        Survey(integrator.End, integrator.EndCartesian);
        double step = integrator.End - integrator.Clock.Time;
        IsNearSurface = false;
        if (block.WentLowAt is null && earth.MayEnter(earth.Body.Radius + DragHeight, step))
            Search(block, integrator, earth, DragHeight);
        if (earth.MayEnter(earth.Body.Radius, step))
            Search(block, integrator, earth, 0);
        if (moon.MayEnter(moon.Body.Radius, step))
            Search(block, integrator, moon, 0);
    }

    private void Search(Block block, Integrator<T> integrator, SphereEntrySearch<T> watch, double height)
    {
        IsNearSurface = true;
        Action<int, double> report = height > 0
            ? (_, time) => block.WentLowAt ??= time
            : (sample, time) => block.Retire(sample, new(watch.Body, time));
        for (int vector = 0; vector < integrator.EndCartesian.Length; vector++)
        {
            int live = 0;
            for (int lane = 0; lane < T.Count; lane++)
                live |= block.IsLive(vector * T.Count + lane) ? 1 << lane : 0;
            watch.FindEntries(integrator, vector, live, watch.Body.Radius + height, report);
        }
    }
}
