using Cislunar.Numerics;

namespace Cislunar.Orbits;

/// <summary>Kepler's equation for ellipses and hyperbolas, in radians.</summary>
public static class Anomalies
{
    /// <summary>The true anomaly, from -π to π. A hyperbola's mean anomaly is e sinh H - H, and negative before periapsis.</summary>
    public static double TrueFromMean(double meanAnomaly, double eccentricity)
    {
        double e = Checked(eccentricity), mean = Finite.Require(meanAnomaly, "The mean anomaly");
        if (e > 1)
        {
            double size = Math.Abs(mean);
            double h = Descend(Math.Asinh(size / (e - 1)), x => (e * Math.Sinh(x) - x - size) / (e * Math.Cosh(x) - 1));
            return Math.CopySign(2 * Math.Atan(Math.Sqrt((e + 1) / (e - 1)) * Math.Tanh(h / 2)), mean);
        }
        mean = Math.IEEERemainder(mean, Math.Tau);
        double eccentric = Descend(Math.PI, x => (x - e * Math.Sin(x) - Math.Abs(mean)) / (1 - e * Math.Cos(x)));
        var (sin, cos) = Math.SinCos(eccentric / 2);
        return Math.CopySign(2 * Math.Atan2(Math.Sqrt(1 + e) * sin, Math.Sqrt(1 - e) * cos), mean);
    }

    /// <summary>The inverse of <see cref="TrueFromMean"/>. An ellipse's mean anomaly is from -π to π.</summary>
    public static double MeanFromTrue(double trueAnomaly, double eccentricity)
    {
        double e = Checked(eccentricity);
        var (sin, cos) = Math.SinCos(Finite.Require(trueAnomaly, "The true anomaly"));
        double across = Math.Sqrt(Math.Abs((1 - e) * (1 + e))) * sin;
        if (e < 1)
            return Math.Atan2(across, e + cos) - e * across / (1 + e * cos);
        RequireReached(trueAnomaly, e);
        double sinh = across / (1 + e * cos);
        return e * sinh - Math.Asinh(sinh);
    }

    /// <summary>The true anomaly in degrees: that of the mean anomaly, or the given one if they agree.</summary>
    internal static double TrueDegrees(double? trueDegrees, double mean, double eccentricity)
    {
        double implied = double.RadiansToDegrees(TrueFromMean(double.DegreesToRadians(mean), eccentricity));
        if (trueDegrees is not { } given)
            return implied;

        // Either anomaly may magnify the rounding of the other, so one agreement is enough.
        static bool Agree(double one, double other) => Math.Abs(Math.IEEERemainder(one - other, 360)) <= 0.01;
        return Agree(given, implied) || Agree(mean, double.RadiansToDegrees(MeanFromTrue(double.DegreesToRadians(given), eccentricity)))
            ? given
            : throw new CislunarException(
                InvalidElements,
                Invariant($"The true anomaly is {given}°, but the mean anomaly of {mean}° gives {implied:F4}°. Give only one of them."));
    }

    internal static void RequireReached(double trueAnomaly, double eccentricity)
    {
        if (1 + eccentricity * Math.Cos(trueAnomaly) > 0)
            return;
        double asymptote = double.RadiansToDegrees(Math.Acos(-1 / eccentricity));
        throw new CislunarException(
            InvalidElements,
            Invariant($"A hyperbola of e = {eccentricity} never gets there. Keep the true anomaly within ±{asymptote:F2}°."));
    }

    private static double Checked(double e) => Finite.Require(e, "The eccentricity") is >= 0 and not 1
        ? e
        : throw new CislunarException(InvalidElements, Invariant($"An orbit of e = {e} has no mean anomaly. Give 0 ≤ e < 1, or e > 1."));

    /// <summary>Newton's method from above the root of a convex, rising function, which falls until rounding stops it.</summary>
    private static double Descend(double x, Func<double, double> step)
    {
        for (double next = x - step(x); next < x; next = x - step(x))
            x = next;
        return x;
    }
}
