using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>SPICE's IAU_EARTH and IAU_MOON: the IAU's series of 2009 for the pole and the prime meridian, in degrees.</summary>
internal static class IauAxes
{
    private const double DaysPerCentury = 36525;

    /// <summary>An angle at J2000, its rate per century, and its terms in the right ascension, declination and meridian.</summary>
    private static readonly (double Phase, double Rate, Vector3d Amplitude)[] Librations =
    [
        (125.045, -1935.5364525, new(-3.8787, 1.5419, 3.5610)),
        (250.089, -3871.072905, new(-0.1204, 0.0239, 0.1208)),
        (260.008, 475263.3328725, new(0.0700, -0.0278, -0.0642)),
        (176.625, 487269.629985, new(-0.0172, 0.0068, 0.0158)),
        (357.529, 35999.0509575, new(0, 0, 0.0252)),
        (311.589, 964468.49931, new(0.0072, -0.0029, -0.0066)),
        (134.963, 477198.869325, new(0, 0.0009, -0.0047)),
        (276.617, 12006.300765, new(0, 0, -0.0046)),
        (34.226, 63863.5132425, new(0, 0, 0.0028)),
        (15.134, -5806.6093575, new(-0.0052, 0.0008, 0.0052)),
        (119.743, 131.84064, new(0, 0, 0.0040)),
        (239.961, 6003.1503825, new(0, 0, 0.0019)),
        (25.053, 473327.79642, new(0.0043, -0.0009, -0.0044)),
    ];

    public static Orientation Earth(Epoch epoch)
    {
        var rates = new Vector3d(-0.641, -0.557, 360.9856235 * DaysPerCentury);
        return FromPole(new Vector3d(0, 90, 190.147) + epoch.Split.Centuries * rates, rates);
    }

    public static Orientation Moon(Epoch epoch)
    {
        double t = epoch.Split.Centuries;
        var slowing = new Vector3d(0, 0, -1.4e-12 * DaysPerCentury * DaysPerCentury * t);
        var rates = new Vector3d(0.0031, 0.0130, 13.17635815 * DaysPerCentury) + slowing;
        var angles = new Vector3d(269.9949, 66.5392, 38.3213) + t * rates;
        rates += slowing;
        foreach (var (phase, rate, amplitude) in Librations)
        {
            var (sin, cos) = Math.SinCos((phase + rate * t) * Angles.Degree);
            angles += new Vector3d(amplitude.X * sin, amplitude.Y * cos, amplitude.Z * sin);
            rates += rate * Angles.Degree * new Vector3d(amplitude.X * cos, -amplitude.Y * sin, amplitude.Z * cos);
        }
        return FromPole(angles, rates);
    }

    private static Orientation FromPole(Vector3d angles, Vector3d rates) => Orientation.FromEulerAngles(
        Angles.Degree * new Vector3d(90 + angles.X, 90 - angles.Y, angles.Z),
        Angles.Degree / (DaysPerCentury * Durations.SecondsPerDay) * (rates with { Y = -rates.Y }));
}
