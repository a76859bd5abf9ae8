using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>Osculating two-body elements, in km and radians. A hyperbola has a negative semi-major axis.</summary>
internal sealed record KeplerianElements(
    double SemiMajorAxis, double Eccentricity, double Inclination, double AscendingNode, double ArgumentOfPeriapsis, double TrueAnomaly)
{
    /// <summary>An eccentricity or a sine of the inclination below this is rounding, and has no direction.</summary>
    private const double Noise = 1e-13;

    /// <summary>Where p is a smaller share of the distance, e is too near 1 to keep seven digits of a.</summary>
    private const double Narrowest = 1e-9;

    /// <summary>The inverse of <see cref="ToOrbitState"/>, with angles from -π to π.</summary>
    public static KeplerianElements Of(OrbitState state, Body center)
    {
        if (center.GM == 0)
            throw new CislunarException(UnsupportedCenterNotPrimary, $"The centre is {center}, which has no mass to orbit.");
        var frame = ReferenceFrame.Named(state.Frame).At(state.Epoch);
        var (position, velocity) = (frame with { Spin = default }).FromIcrf(frame.ToIcrf(state.Vector));
        var momentum = position.Cross(velocity);
        double p = momentum.LengthSquared / center.GM;
        var toPeriapsis = EccentricityVector(new(position, velocity), center.GM);
        if (!(p > Narrowest * position.Length && double.IsFinite(toPeriapsis.LengthSquared)))
        {
            throw new CislunarException(
                SingularElements,
                $"{state.Name} has no Keplerian elements at {state.Epoch}, since it is at rest, at the centre or moving along its radius. "
                + "Keep it as a position and a velocity, or use another centre.");
        }

        var normal = momentum.Unit;
        double tilt = double.Hypot(normal.X, normal.Y), e = toPeriapsis.Length;
        var node = tilt > Noise ? new Vector3d(-normal.Y, normal.X, 0) : new(1, 0, 0);
        if (e <= Noise)
            (e, toPeriapsis) = (0, node);

        // A parabola has no semi-major axis, so the next hyperbola stands in for it.
        if (e == 1)
            e = Math.BitIncrement(e);
        double Between(Vector3d from, Vector3d to) => Math.Atan2(from.Cross(to).Dot(normal), from.Dot(to));
        return new(
            p / (1 - e * e),
            e,
            Math.Atan2(tilt > Noise ? tilt : 0, normal.Z),
            Math.Atan2(node.Y, node.X),
            Between(node, toPeriapsis),
            Between(toPeriapsis, position));
    }

    /// <summary>The angles are measured from the frame's axes as they lie at the epoch; the orbit does not turn with them.</summary>
    public OrbitState ToOrbitState(string name, Epoch epoch, Body center, ReferenceFrame frame)
    {
        Finite.Require(
            new(SemiMajorAxis, Eccentricity, Inclination, AscendingNode, ArgumentOfPeriapsis, TrueAnomaly),
            ["The semi-major axis", "The eccentricity", "The inclination", "The node", "The argument of periapsis", "The true anomaly"]);
        double p = SemiMajorAxis * (1 - Eccentricity * Eccentricity);
        var (sin, cos) = Math.SinCos(TrueAnomaly);
        if (Eccentricity < 0 || p <= 0)
            throw Invalid("These describe no conic. Give a > 0 with 0 ≤ e < 1, or a < 0 with e > 1");
        Anomalies.RequireReached(TrueAnomaly, Eccentricity);
        if (Inclination is < 0 or > Math.PI)
            throw Invalid("The inclination is out of range. Give 0° to 180°");
        if (center.GM == 0)
            throw Invalid($"{center} has no mass to orbit. Use a body as the centre");

        var axes = frame.At(epoch);
        var toIcrf =
            (Matrix3d.AboutZ(ArgumentOfPeriapsis) * Matrix3d.AboutX(Inclination) * Matrix3d.AboutZ(AscendingNode) * axes.Axes).Transposed;
        var position = p / (1 + Eccentricity * cos) * new Vector3d(cos, sin, 0);
        var velocity = Math.Sqrt(center.GM / p) * new Vector3d(-sin, Eccentricity + cos, 0);
        return new(name, epoch, center.Name, frame.Name, axes.FromIcrf(new(toIcrf * position, toIcrf * velocity)));
    }

    /// <summary>It points to the periapsis of the osculating conic.</summary>
    public static Vector3d EccentricityVector(Vector6 state, double gm) =>
        state.Velocity.Cross(state.Position.Cross(state.Velocity)) / gm - state.Position.Unit;

    private CislunarException Invalid(string causeAndWayOut) =>
        new(InvalidElements, Invariant($"The elements have a = {SemiMajorAxis} km and e = {Eccentricity}. {causeAndWayOut}."));
}
