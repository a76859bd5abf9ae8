using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>The nominal state along one timeline, step by step: a block with one lane. Times are seconds from the start.</summary>
internal sealed class Trajectory
{
    private readonly BlockPropagator<Scalar> propagator;

    public Trajectory(PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        propagator = new(plan with { Inputs = null }, timeline, 1, cancellation);
        propagator.Resume(new(1, _ => plan.Start.Vector));
    }

    public Block Block => propagator.Block;

    /// <summary>Known as soon as the step that holds it is taken.</summary>
    public Impact? Impact => Block.Impacts?[0];

    /// <summary>The start of the current step.</summary>
    public double From => propagator.From;

    /// <summary>The end of the current step, or the impact within it.</summary>
    public double To => Impact?.Time ?? propagator.To;

    /// <returns>False at the end of the timeline, or after an impact.</returns>
    public bool Step() => propagator.Step(propagator.To);

    /// <summary>Steps until the current step holds the time.</summary>
    /// <returns>False if the trajectory ends before it.</returns>
    public bool Reach(double time) => propagator.Reach(time) && Math.Abs(time) <= Math.Abs(To);

    /// <summary>Position and velocity at a time within the current step.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 At(double time) => propagator.CartesianAt(time)[0].Value();
}
