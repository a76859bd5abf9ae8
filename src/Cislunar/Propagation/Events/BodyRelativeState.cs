using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>How a state stands to the Earth or the Moon at one instant.</summary>
/// <param name="Body">Which of the two.</param>
/// <param name="GM">The body's, in the model that was used.</param>
/// <param name="Epoch">The instant.</param>
/// <param name="State">Relative to the body, in ICRF axes.</param>
/// <param name="Frame">Its z axis is the pole of the B-plane.</param>
internal readonly record struct BodyRelativeState(Body Body, double GM, Epoch Epoch, Vector6 State, ReferenceFrame Frame)
{
    public Vector3d EccentricityVector => KeplerianElements.EccentricityVector(State, GM);

    /// <summary>The latitude and the east longitude, from 0 to 360, on a sphere. Null where the body's axes are not known.</summary>
    public (double Latitude, double Longitude)? GroundPointDegrees()
    {
        try
        {
            var axes = (Body == Body.Moon ? ReferenceFrame.MoonMeanEarth : ReferenceFrame.EarthFixed).At(Epoch).Axes;
            return Angles.SphericalDegrees(axes * State.Position);
        }
        catch (CislunarException)
        {
            return null;
        }
    }

    /// <summary>B·T and B·R of the osculating hyperbola. Null for a bound orbit, or an asymptote along the pole.</summary>
    public (double T, double R)? BPlane()
    {
        Vector3d momentum = State.Position.Cross(State.Velocity), eccentricity = EccentricityVector;
        double excessSpeed = Math.Sqrt(State.Velocity.LengthSquared - 2 * GM / State.Position.Length), e = eccentricity.Length;
        var asymptote = eccentricity.Unit / e + Math.Sqrt(1 - 1 / (e * e)) * momentum.Unit.Cross(eccentricity.Unit);
        Vector3d t = asymptote.Cross(Frame.At(Epoch).Axes.Z).Unit, miss = asymptote.Cross(momentum) / excessSpeed;
        return double.IsFinite(miss.Dot(t)) ? (miss.Dot(t), miss.Dot(asymptote.Cross(t))) : null;
    }
}
