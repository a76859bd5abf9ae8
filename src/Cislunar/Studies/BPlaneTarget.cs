using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Studies;

/// <summary>Where the osculating hyperbola of a state aims at a body, in km. An impact has one as much as a periapsis does.</summary>
/// <param name="T">B·T, with the pole of the state's frame.</param>
/// <param name="R">B·R.</param>
/// <param name="ImpactRadius">The |B| within which that hyperbola hits. Gravity makes it larger than the body.</param>
internal readonly record struct BPlaneTarget(double T, double R, double ImpactRadius)
{
    /// <summary>Null where the state is bound to the body, or comes along the pole.</summary>
    public static BPlaneTarget? Of(OrbitState state, Body body)
    {
        var relative = state.Convert(body.Name, ReferenceFrame.Icrf.Name).Vector;
        double excessSpeedSquared = relative.Velocity.LengthSquared - 2 * body.GM / relative.Position.Length;
        return new BodyRelativeState(body, body.GM, state.Epoch, relative, ReferenceFrame.Named(state.Frame)).BPlane() is var (t, r)
            ? new(t, r, body.Radius * Math.Sqrt(1 + 2 * body.GM / (body.Radius * excessSpeedSquared)))
            : null;
    }

    /// <summary>Null if there is no target among them.</summary>
    public static double? MedianImpactRadius(IEnumerable<BPlaneTarget?> targets) =>
        targets.OfType<BPlaneTarget>().Select(target => target.ImpactRadius).Order().ToArray() is [_, ..] radii
            ? radii[radii.Length / 2]
            : null;
}
