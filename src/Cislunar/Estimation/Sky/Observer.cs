using System.Runtime.CompilerServices;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>A site at one instant. Vectors are in ICRF axes, and states are about the Earth's centre.</summary>
internal sealed class Observer
{
    private const double LightSpeed = 299_792.458;

    private static readonly Body Barycenter = Body.Named("SolarSystemBarycenter");

    private readonly Orientation earth;
    private readonly Vector3d earthVelocity;
    private readonly TangentPlane horizon;
    private readonly Epoch epoch;

    public Observer(Site site, Epoch epoch)
    {
        (this.epoch, earth, horizon) = (epoch, EarthAxes.At(epoch), site.Horizon);
        earthVelocity = SpkKernel.BuiltIn.StateOf(Body.Earth, Barycenter, epoch).Velocity;
        State = earth.ToIcrf(new(site.Position, default));
    }

    public Vector6 State { get; }

    public Vector6 StateOf(Body body) => body == Body.Earth ? default : SpkKernel.BuiltIn.StateOf(body, Body.Earth, epoch);

    /// <summary>
    /// From the site to where an object was when its light left it. Star positions are barycentric, so the object's motion in that
    /// time includes the Earth's, which is worth up to 20″. Aberration and refraction move the stars alike, and are left out.
    /// </summary>
    [MethodImpl(HotLoop)]
    public Vector3d LineOfSight(in Vector6 state)
    {
        Vector3d geometric = state.Position - State.Position, drift = (state.Velocity + earthVelocity) / LightSpeed, line = geometric;
        for (int round = 0; round < 3; round++)
            line = geometric - line.Length * drift;
        return line;
    }

    /// <summary>The line of sight and its rate.</summary>
    public Vector6 Topocentric(in Vector6 state) => new(LineOfSight(state), state.Velocity - State.Velocity);

    /// <summary>The state of an object that has a line of sight and a rate: the inverse of <see cref="Topocentric"/>.</summary>
    public Vector6 Geocentric(Vector6 sight)
    {
        var state = sight + State;
        return state with { Position = state.Position + sight.Position.Length / LightSpeed * (state.Velocity + earthVelocity) };
    }

    /// <summary>Geometric, from the geodetic horizon and with no refraction. The azimuth runs from north through east.</summary>
    public (double Elevation, double Azimuth) HorizontalDegrees(Vector3d position)
    {
        var line = earth.Axes * (position - State.Position);
        return Angles.SphericalDegrees(new(horizon.North.Dot(line), horizon.East.Dot(line), horizon.Center.Dot(line)));
    }
}
