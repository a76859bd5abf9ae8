using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>Position and velocity in ICRF axes.</summary>
internal sealed class CartesianSet() : CoordinateSet("Cartesian")
{
    public override IReadOnlyList<(string Symbol, string Unit)> Axes { get; } =
        [("x", "km"), ("y", "km"), ("z", "km"), ("vx", "km/s"), ("vy", "km/s"), ("vz", "km/s")];

    public override bool EndsInAngle => false;

    public override string Needs => "finite values";

    public override WideState<T> FromCartesian<T>(in WideState<T> state, in Primaries primaries, double offset) => state;

    public override WideState<T> ToCartesian<T>(in WideState<T> coordinates, in Primaries primaries, double offset) => coordinates;
}
