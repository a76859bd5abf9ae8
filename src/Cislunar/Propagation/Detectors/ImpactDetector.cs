using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Retires each sample that hits the Earth or the Moon, and notes when any is first low enough for drag.</summary>
/// <remarks>A retired lane needs no stop: the others go on, and it is overwritten at the end of the step.</remarks>
internal sealed class ImpactDetector<T>(BlockPropagator<T> propagator) : EventDetector<T>
    where T : unmanaged, ILanes<T>
{
    private readonly SphereEntrySearch<T> earth = new(propagator.Field, Body.Earth, propagator.Plan.Center == Body.Earth);
    private readonly SphereEntrySearch<T> moon = new(propagator.Field, Body.Moon, propagator.Plan.Center == Body.Moon);
    private bool searchedLastStep;

    public override bool WillInterpolate => searchedLastStep;

    /// <summary>The time in which the block might move its own distance from either body, as it was last seen.</summary>
    [MethodImpl(AggressiveInlining)]
    public double PassingTime() => Math.Min(earth.PassingTime(), moon.PassingTime());

    /// <summary>Retires the samples that start inside a body.</summary>
    [MethodImpl(HotLoop)]
    public override void Start(ReadOnlySpan<WideState<T>> states)
    {
        var (block, center) = (propagator.Block, propagator.Plan.Center);
        propagator.Field.MoveTo(0);
        var other = propagator.Field.Primaries.Other.Position;
        for (int lane = 0; lane < block.Count; lane++)
        {
            var position = states.Sample(lane).Position;
            if (position.Length < center.Radius)
                block.Retire(lane, new(center, 0));
            else if ((position - other).Length < center.OtherPrimary.Radius)
                block.Retire(lane, new(center.OtherPrimary, 0));
        }
    }

    [MethodImpl(HotLoop)]
    public override void Reset(ReadOnlySpan<WideState<T>> states) => Survey(propagator.From, states);

    [MethodImpl(HotLoop)]
    public override Arc? AfterStep()
    {
        var integrator = propagator.Integrator;
        Survey(integrator.End, integrator.EndCartesian);
        double step = integrator.End - integrator.Clock.Time;
        searchedLastStep = false;
        if (propagator.Block.WentLowAt is null && earth.MayEnter(earth.Body.Radius + Block.DragHeight, step))
            Search(earth, Block.DragHeight);
        if (earth.MayEnter(earth.Body.Radius, step))
            Search(earth, 0);
        if (moon.MayEnter(moon.Body.Radius, step))
            Search(moon, 0);
        return null;
    }

    [MethodImpl(AggressiveInlining)]
    private void Survey(double time, ReadOnlySpan<WideState<T>> states)
    {
        earth.Survey(time, states);
        moon.Survey(time, states);
    }

    private void Search(SphereEntrySearch<T> sphere, double height)
    {
        searchedLastStep = true;
        var (block, integrator) = (propagator.Block, propagator.Integrator);
        Action<int, double> report = height > 0
            ? (_, time) => block.WentLowAt ??= time
            : (sample, time) => block.Retire(sample, new(sphere.Body, time));
        for (int vector = 0; vector < integrator.EndCartesian.Length; vector++)
        {
            int live = 0;
            for (int lane = 0; lane < T.Count; lane++)
                live |= block.IsLive(vector * T.Count + lane) ? 1 << lane : 0;
            sphere.FindEntries(integrator, propagator.To, vector, live, sphere.Body.Radius + height, report);
        }
    }
}
