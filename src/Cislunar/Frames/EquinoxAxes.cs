using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>Rotations from ICRF to the Earth's equator and equinox of date, by the Fukushima-Williams angles of IAU 2006.</summary>
internal static class EquinoxAxes
{
    /// <summary>Frame bias and precession.</summary>
    public static Matrix3d Mean(SplitTime time)
    {
        double t = time.Centuries;
        double precession = -0.041775 + t * (5038.481484 + t * (1.5584175 - t * 0.00018522));
        double obliquity = 84381.406 + t * (-46.836769 + t * (-0.0001831 + t * 0.0020034));
        return Matrix3d.AboutX(-obliquity * Angles.Arcsecond) * Matrix3d.AboutZ(-precession * Angles.Arcsecond) * Ecliptic(t);
    }

    /// <summary>The true equinox is where the equator of the nutating pole crosses the ecliptic of date.</summary>
    public static Matrix3d True(SplitTime time)
    {
        var pole = EarthAxes.IntermediateAt(time).Z;
        var equinox = pole.Cross(Ecliptic(time.Centuries).Z).Unit;
        return new(equinox, pole.Cross(equinox), pole);
    }

    /// <summary>The axes of two-line elements, from which the mean sidereal time of 1982 leads to the Earth's.</summary>
    public static Matrix3d Teme(SplitTime time)
    {
        double t = time.Centuries;
        double siderealTurns = t * (8640184.812866 + t * (0.093104 - t * 6.2e-6)) / Durations.SecondsPerDay;
        double rotationTurns = EarthAxes.ExcessTurnsPerDay * 36525 * t;
        return Matrix3d.AboutZ(Math.Tau * (rotationTurns - siderealTurns)) * EarthAxes.IntermediateAt(time);
    }

    private static Matrix3d Ecliptic(double t)
    {
        double node = -0.052928 + t * (10.556378 + t * (0.4932044 - t * 0.00031238));
        double inclination = 84381.412819 + t * (-46.811016 + t * (0.0511268 + t * 0.00053289));
        return Matrix3d.AboutX(inclination * Angles.Arcsecond) * Matrix3d.AboutZ(node * Angles.Arcsecond);
    }
}
