using System.Runtime.CompilerServices;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>Carries one Gaussian along one leg, with one formation that serves every coordinate set.</summary>
internal abstract class Predictor(Formation formation)
{
    public Formation Formation => formation;

    /// <summary>The trajectory of the initial mean, at the time reached.</summary>
    public Vector6 Nominal => Members[0];

    /// <summary>What an error message calls the trajectory that failed.</summary>
    public abstract string Subject { get; }

    /// <summary>Positions and velocities at the time reached, in the order of <see cref="Formation.Around"/>.</summary>
    protected Vector6[] Members { get; } = new Vector6[formation.Block.Count];

    /// <summary>Moves on to a time, in seconds from the start.</summary>
    /// <returns>False if a trajectory has hit a body by then.</returns>
    [MethodImpl(HotLoop)]
    public bool Reach(double time)
    {
        while (Math.Abs(formation.To) < Math.Abs(time) && formation.Block.ImpactCount == 0)
        {
            BeforeStep();
            formation.Step(time);
        }
        if (formation.Impact?.IsBy(time) == true)
            return false;
        formation.At(time, Members);
        return true;
    }

    /// <summary>The Gaussian at the time reached, or null if the set does not exist for a trajectory that it needs.</summary>
    public abstract (Vector6 Mean, Covariance Covariance)? In(CoordinateMap map);

    protected virtual void BeforeStep()
    {
    }
}
