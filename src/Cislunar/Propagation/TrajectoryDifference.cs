using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>How far a state lies from a reference state of the same epoch.</summary>
public sealed record TrajectoryDifference
{
    internal TrajectoryDifference(string name, Epoch epoch, double elapsedDays, double positionError, double velocityError) =>
        (Name, Epoch, ElapsedDays, PositionError, VelocityError) = (name, epoch, elapsedDays, positionError, velocityError);

    /// <summary>The name of the compared state.</summary>
    public string Name { get; }

    /// <summary>The epoch of both states.</summary>
    public Epoch Epoch { get; }

    /// <summary>That of either state, or else days since the first reference state.</summary>
    public double ElapsedDays { get; }

    /// <summary>km.</summary>
    public double PositionError { get; }

    /// <summary>km/s, in inertial axes.</summary>
    public double VelocityError { get; }
}
