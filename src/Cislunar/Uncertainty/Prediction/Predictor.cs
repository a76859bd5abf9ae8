using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// Carries one Gaussian along one timeline, with one block of trajectories that serves every coordinate set. They share their steps,
/// so their differences are free of step-size noise.
/// </summary>
internal abstract class Predictor(IBlockPropagator propagator)
{
    public Block Block => propagator.Block;

    /// <summary>The trajectory of the initial mean, at the time reached.</summary>
    public Vector6 Nominal => Points[0];

    /// <summary>What an error message calls the trajectory that failed.</summary>
    public abstract string Subject { get; }

    /// <summary>The time reached, in seconds from the start.</summary>
    protected double Time { get; private set; }

    protected IBlockPropagator Propagator => propagator;

    /// <summary>Positions and velocities at the time reached, in the order of <see cref="Around"/>.</summary>
    protected Vector6[] Points { get; } = new Vector6[propagator.Block.Count];

    /// <summary>The centre, then the centre plus each arm, then the centre minus each arm.</summary>
    public static Vector6[] Around(Vector6 center, IReadOnlyList<Vector6> arms) =>
        [center, .. arms.Select(arm => center + arm), .. arms.Select(arm => center - arm)];

    /// <summary>Moves on to a time, in seconds from the start.</summary>
    /// <returns>False if a trajectory has hit a body by then.</returns>
    public bool Reach(double time)
    {
        if (!propagator.ReachWithAllLanes(time, BeforeStep))
            return false;
        propagator.CopyAt(Time = time, Points);
        return true;
    }

    /// <summary>The Gaussian at the time reached, or null if the set does not exist for a trajectory that it needs.</summary>
    public abstract (Vector6 Mean, Covariance Covariance)? In(CoordinateMap map);

    protected virtual void BeforeStep()
    {
    }
}
