using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>What a state says of its own motion. It outlasts conversions and propagations. A later layer knows what is in it.</summary>
internal abstract record StateModel
{
    /// <summary>The covariance of each of X to VZ, in the state's frame, with the area-to-mass. Null if they are independent.</summary>
    public Vector6? AreaToMassCovariance { get; init; }

    /// <summary>The same for another covariance of the state, or for none.</summary>
    public StateModel Uncorrelated => AreaToMassCovariance is null ? this : this with { AreaToMassCovariance = null };

    /// <summary>The same for the state in other axes.</summary>
    public StateModel Turned(Func<Vector6, Vector6> turn) =>
        AreaToMassCovariance is { } covariance ? this with { AreaToMassCovariance = turn(covariance) } : this;

    /// <summary>A copy of a state that carries this model, in the type that shows it.</summary>
    public abstract OrbitState Attach(OrbitState state);
}
