using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>A <see cref="BlockPropagator{T}"/> for callers that have a few lanes and no use for the vector width.</summary>
internal interface IBlockPropagator
{
    Block Block { get; }

    /// <summary>The end of the current step.</summary>
    double To { get; }

    /// <summary>Starts these positions and velocities as one block, at the widest vectors.</summary>
    static IBlockPropagator Start(PropagationPlan plan, Timeline timeline, Vector6[] lanes, CancellationToken cancellation) =>
        Lanes.Run(Lanes.WidestBits, new Starter(plan, timeline, lanes, cancellation));

    /// <summary>Takes any action that is due, and moves to the next step.</summary>
    /// <param name="nextOutput">The next time at which states will be asked for.</param>
    /// <returns>False at the end of the timeline, or when no lane is left.</returns>
    bool Step(double nextOutput);

    /// <summary>Whether the states at a time can be read without another step. They are after any action at that instant.</summary>
    bool Holds(double time);

    /// <summary>Steps until the current step holds a time.</summary>
    /// <returns>False if no lane lasts into that step.</returns>
    bool Reach(double time);

    /// <summary>The same for callers that need every lane, and so stop at the first impact.</summary>
    /// <param name="time">Seconds from the start.</param>
    /// <param name="beforeStep">Called before each step.</param>
    /// <returns>False if a lane has hit a body by then.</returns>
    [MethodImpl(HotLoop)]
    bool ReachWithAllLanes(double time, Action? beforeStep = null)
    {
        while (!Holds(time) && Block.ImpactCount == 0)
        {
            beforeStep?.Invoke();
            Step(time);
        }
        return Holds(time) && Block.FirstImpact?.IsBy(time) != true;
    }

    /// <summary>The lanes' positions and velocities at a time within the current step.</summary>
    void CopyAt(double time, Span<Vector6> lanes);

    /// <summary>Goes on from the end of the current step with other positions and velocities.</summary>
    void Replace(ReadOnlySpan<Vector6> lanes);

    private sealed class Starter(PropagationPlan plan, Timeline timeline, Vector6[] lanes, CancellationToken cancellation)
        : ILaneJob<IBlockPropagator>
    {
        public IBlockPropagator Run<T>()
            where T : unmanaged, ILanes<T>
        {
            var propagator = new BlockPropagator<T>(plan, timeline, lanes.Length, cancellation);
            propagator.Resume(new(lanes.Length, lane => lanes[lane]));
            return propagator;
        }
    }
}
