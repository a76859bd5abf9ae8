using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>
/// The Earth's axes: the pole of IAU 2006/2000 from its largest terms (IERS Conventions 2010, chapter 5),
/// and the Earth rotation angle with UT1 taken as UTC. There is no polar motion, and TDB stands in for TT.
/// </summary>
internal static class EarthAxes
{
    /// <summary>How much more than one turn the Earth makes in a day.</summary>
    public const double ExcessTurnsPerDay = 0.00273781191135448;

    private const double Degree = Angles.Degree, Arcsecond = Angles.Arcsecond, TtMinusTai = 32.184;

    /// <summary>TAI - UTC where the tables of UTC begin, in seconds. It serves all earlier times.</summary>
    private const double FirstTaiMinusUtc = 6.185682;

    public static Orientation At(Epoch epoch)
    {
        var axes = RotationAt(epoch.Split);
        return new(axes, Math.Tau * (1 + ExcessTurnsPerDay) / Durations.SecondsPerDay * axes.Z);
    }

    /// <summary>The rotation from ICRF.</summary>
    public static Matrix3d RotationAt(SplitTime time) => Turned(time, RotationAngle(time));

    /// <summary>The rotation from ICRF to the true equator, before the Earth's daily turn.</summary>
    public static Matrix3d IntermediateAt(SplitTime time) => Turned(time, 0);

    [MethodImpl(HotLoop)]
    private static Matrix3d Turned(SplitTime time, double angle)
    {
        double t = time.Centuries;
        var (x, y) = Pole(t);
        double z = Math.Sqrt(1 - x * x - y * y), a = 1 / (1 + z);
        var toEquator = new Matrix3d(new(1 - a * x * x, -a * x * y, -x), new(-a * x * y, 1 - a * y * y, -y), new(x, y, z));
        double originLocator = (0.0038087 - 0.072574 * t * t) * t * Arcsecond - x * y / 2;
        return Matrix3d.AboutZ(angle - originLocator) * toEquator;
    }

    private static double RotationAngle(SplitTime time)
    {
        var tai = (Int128)((time.Seconds - TtMinusTai) * 1e9);
        double taiMinusUtc = Utc.FromTai(tai) is { } utc ? (long)(tai - utc.Nanoseconds) / 1e9 : FirstTaiMinusUtc;

        // Whole days are whole turns but for the small excess, and leaving them out keeps the angle's digits.
        double days = Math.Floor(time.Whole / Durations.SecondsPerDay);
        double rest = (time.Since(days * Durations.SecondsPerDay) - TtMinusTai - taiMinusUtc) / Durations.SecondsPerDay;
        return Math.Tau * (0.7790572732640 + ExcessTurnsPerDay * days % 1 + 1.00273781191135448 * rest);
    }

    /// <summary>The ICRF x and y of the celestial pole, at so many centuries past J2000.</summary>
    private static (double X, double Y) Pole(double t)
    {
        double node = (125.04455501 - 1934.1362620 * t + 0.0020756 * t * t) * Degree;
        double sun = (280.46644851 + 36000.7698228 * t) * Degree, moon = (218.31664563 + 481267.8811958 * t) * Degree;
        double sunAnomaly = (357.52910918 + 35999.0502911 * t) * Degree, moonAnomaly = (134.96340251 + 477198.8675605 * t) * Degree;
        ReadOnlySpan<(double Angle, double XSin, double XCos, double YCos, double YSin)> nutation =
        [
            (node, -6.844318 - 0.003310 * t, 0.001329 + 0.205833 * t, 9.205236 + 0.000853 * t, 0.001538 + 0.153042 * t),
            (2 * sun, -0.523908, 0.012814 * t, 0.573033, 0.011714 * t),
            (2 * moon, -0.090552, 0.002188 * t, 0.097847, 0.002025 * t),
            (2 * node, 0.082169, -0.002004 * t, -0.089618, -0.001837 * t),
            (sunAnomaly, 0.058707, 0, 0.007387, 0),
            (moonAnomaly, 0.028288, 0, 0, 0),
            (2 * sun + sunAnomaly, -0.020558, 0, 0.022438, 0),
            (2 * moon - node, -0.015407, 0, 0.020070, 0),
            (2 * moon + moonAnomaly, -0.011992, 0, 0.012903, 0),
        ];

        double x = -0.016617 + t * (2004.191898 + t * (-0.4297829 - t * 0.19861834));
        double y = -0.006951 + t * (-0.025896 + t * (-22.4072747 + t * (0.00190059 + t * 0.001112526)));
        foreach (var term in nutation)
        {
            var (sin, cos) = Math.SinCos(term.Angle);
            x += term.XSin * sin + term.XCos * cos;
            y += term.YCos * cos + term.YSin * sin;
        }
        return (x * Arcsecond, y * Arcsecond);
    }
}
