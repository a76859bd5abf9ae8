using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Forces;

/// <summary>The discs of the Sun and of a body that may hide it, as an object sees them. Angles are in radians.</summary>
/// <param name="SunRadius">The apparent radius of the Sun.</param>
/// <param name="BodyRadius">The apparent radius of the body, which is a right angle at and below its surface.</param>
/// <param name="Separation">The angle between their centres.</param>
internal readonly record struct Shadow(double SunRadius, double BodyRadius, double Separation)
{
    /// <summary>The share of the solar disc that is not hidden, from 0 to 1.</summary>
    public double VisibleShare
    {
        get
        {
            var (a, b, c) = this;
            if (c >= a + b)
                return 1;
            if (c <= Math.Abs(b - a))
                return b >= a ? 0 : 1 - b * b / (a * a);

            // The rims cross at (x, ±y) from the Sun's centre. The overlap is two sectors less the kite between their radii.
            double x = ((c - b) * (c + b) + a * a) / (2 * c), y = Math.Sqrt(Math.Max(0, (a - x) * (a + x)));
            double overlap = a * a * Math.Atan2(y, x) + b * b * Math.Atan2(y, c - x) - c * y;
            return Math.Clamp(1 - overlap / (Math.PI * a * a), 0, 1);
        }
    }

    /// <summary>From the vectors that lead from the object to the Sun and to the body, in km.</summary>
    public static Shadow Of(Body body, Vector3d toBody, Vector3d toSun) => new(
        Math.Asin(Math.Min(1, Body.Sun.Radius / toSun.Length)),
        Math.Asin(Math.Min(1, body.Radius / toBody.Length)),
        Math.Atan2(toBody.Cross(toSun).Length, toBody.Dot(toSun)));
}
