using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The nominal state along one leg, step by step: a block with one lane. Times are seconds from the start.</summary>
internal sealed class Trajectory
{
    private readonly BlockPropagator<Scalar> propagator;
    private readonly Vector6 start;

    public Trajectory(PropagationPlan plan, OutputTimes leg, CancellationToken cancellation)
    {
        start = plan.Start.Vector;
        Block = new(1, _ => start);
        propagator = new(plan, plan.SecondsTo(leg.End), 1, cancellation);
        propagator.Board(Block);
    }

    public Block Block { get; }

    /// <summary>Known as soon as the step that holds it is taken.</summary>
    public Impact? Impact => Block.Impacts?[0];

    /// <summary>The start of the current step.</summary>
    public double From => propagator.From;

    /// <summary>The end of the current step, or the impact within it.</summary>
    public double To => Impact?.Time ?? propagator.To;

    /// <returns>False at the end of the leg, or after an impact.</returns>
    public bool Step() => propagator.Step(propagator.To);

    /// <summary>Steps until the current step holds the time.</summary>
    /// <returns>False if the trajectory ends before it.</returns>
    public bool Reach(double time) => time == 0 || (propagator.Reach(time) && Math.Abs(time) <= Math.Abs(To));

    /// <summary>Position and velocity at a time within the current step.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 At(double time) => time == 0 ? start : propagator.CartesianAt(time)[0].Value();
}
