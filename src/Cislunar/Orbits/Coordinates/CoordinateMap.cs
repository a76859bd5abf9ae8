using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>A coordinate set with all that it takes to read it at one instant.</summary>
internal sealed record CoordinateMap(CoordinateSet Set, Primaries Primaries, double Offset)
{
    public Vector6 FromCartesian(Vector6 state) => Set.FromCartesian(state, Primaries, Offset);

    public Vector6 ToCartesian(Vector6 coordinates) => Set.ToCartesian(coordinates, Primaries, Offset);

    public Func<Vector6, Vector6> JacobianFromCartesian(Vector6 state) => Set.JacobianFromCartesian(state, Primaries, Offset);

    public Func<Vector6, Vector6> JacobianToCartesian(Vector6 coordinates) => Set.JacobianToCartesian(coordinates, Primaries, Offset);

    /// <summary>The same coordinates, or difference of coordinates, with any angle between -π and π.</summary>
    public Vector6 Wrap(Vector6 coordinates) => Set.EndsInAngle
        ? coordinates with { Velocity = coordinates.Velocity with { Z = Lanes.WrapAngle<Scalar>(coordinates.Velocity.Z).Value } }
        : coordinates;
}
