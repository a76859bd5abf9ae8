using Cislunar.Ephemerides;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>x from the Earth to the Moon and z along the Moon's angular momentum, as the ephemeris has them at the instant.</summary>
internal static class EarthMoonAxes
{
    /// <summary>Half the span of the difference that gives the Moon's acceleration, in seconds.</summary>
    private const double HalfSpan = 8;

    public static Orientation At(Epoch epoch)
    {
        var moon = new BodyEphemeris(SpkKernel.BuiltIn, Body.Moon.NaifId, Body.Earth.NaifId);
        var time = epoch.Split;
        var (position, velocity) = moon.At(time);
        var acceleration = (moon.At(time + HalfSpan).Velocity - moon.At(time + -HalfSpan).Velocity) / (2 * HalfSpan);

        var momentum = position.Cross(velocity);
        var (x, z) = (position.Unit, momentum.Unit);

        // The axes turn with the Moon about z, and roll about x as the Sun pulls the Moon out of its plane.
        var spin = momentum / position.LengthSquared + acceleration.Dot(z) / momentum.Length * position;
        return new(new(x, z.Cross(x), z), spin);
    }
}
