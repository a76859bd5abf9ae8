using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Orbits;

/// <summary>Osculating two-body elements, in km and radians. A hyperbola has a negative semi-major axis.</summary>
internal sealed record KeplerianElements(
    double SemiMajorAxis, double Eccentricity, double Inclination, double AscendingNode, double ArgumentOfPeriapsis, double TrueAnomaly)
{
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
        if (1 + Eccentricity * cos <= 0)
        {
            double asymptote = double.RadiansToDegrees(Math.Acos(-1 / Eccentricity));
            throw Invalid(Invariant($"The hyperbola never gets there. Keep the true anomaly within ±{asymptote:F2}°"));
        }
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

    private CislunarException Invalid(string causeAndWayOut) =>
        new("InvalidElements", Invariant($"The elements have a = {SemiMajorAxis} km and e = {Eccentricity}. {causeAndWayOut}."));
}
