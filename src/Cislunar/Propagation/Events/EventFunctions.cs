using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>The functions whose zeros are events about one body. Times are seconds from the start, within the current step.</summary>
internal sealed class EventFunctions(PropagationPlan plan, Trajectory trajectory, Body body)
{
    private readonly BodyEphemeris track = plan.Model.EphemerisOf(body, plan.Center), sun = plan.Model.EphemerisOf(Body.Sun, plan.Center);
    private readonly SplitTime origin = plan.Start.Epoch.Split;

    public Body Body => body;

    /// <summary>km.</summary>
    public double Distance(double time) => Relative(time).Position.Length;

    /// <summary>km/s. It rises through zero at a periapsis, and falls at an apoapsis.</summary>
    public double RangeRate(double time)
    {
        var (position, velocity) = Relative(time);
        return position.Unit.Dot(velocity);
    }

    /// <summary>Negative while the body hides any of the Sun. Cosines, unlike angles, are smooth on the shadow's axis.</summary>
    public double SunClearance(double time)
    {
        var position = trajectory.At(time).Position;
        var shadow = Shadow.Of(body, track.At(origin + time).Position - position, sun.At(origin + time).Position - position);
        return Math.Cos(shadow.Touching) - Math.Cos(shadow.Separation);
    }

    /// <summary>Seconds in which the trajectory moves or falls about half its distance from the body, whatever the steps are.</summary>
    public double Pace(double time)
    {
        var (position, velocity) = Relative(time);
        return 0.5 * position.Length / Math.Sqrt(Math.Max(velocity.LengthSquared, body.GM / position.Length));
    }

    private Vector6 Relative(double time) => trajectory.At(time) - track.At(origin + time);
}
