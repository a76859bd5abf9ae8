using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>Semi-latus rectum, eccentricity vector, plane and true longitude. These exist on unbound orbits too.</summary>
internal class TrueLongitudeSet(string name, EmbeddedPotential.Choice potential) : CoordinateSet(name)
{
    public override IReadOnlyList<(string Symbol, string Unit)> Axes =>
        [(this == MGeqoe ? "p̃" : "p", "km"), ("p₁", ""), ("p₂", ""), ("q₁", ""), ("q₂", ""), ("L", "rad")];

    public override bool EndsInAngle => true;

    public override string Needs => "h > 0, h̃² > 0 and an inclination below 180°";

    [MethodImpl(HotLoop)]
    public override WideState<T> FromCartesian<T>(in WideState<T> state, in Primaries primaries, double offset)
    {
        var embedded = potential(primaries, offset);
        return Orbits.MGeqoe.FromCartesian(state, embedded.Primaries, embedded.Offset);
    }

    [MethodImpl(HotLoop)]
    public override WideState<T> ToCartesian<T>(in WideState<T> coordinates, in Primaries primaries, double offset)
    {
        var embedded = potential(primaries, offset);
        return Orbits.MGeqoe.ToCartesian(coordinates, embedded.Primaries, embedded.Offset);
    }
}
