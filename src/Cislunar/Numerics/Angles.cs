namespace Cislunar.Numerics;

/// <summary>Units of angle, in radians.</summary>
internal static class Angles
{
    public const double Degree = Math.PI / 180, Arcsecond = Degree / 3600;

    /// <summary>Of a direction, in degrees. The longitude is east, from 0 to 360.</summary>
    public static (double Latitude, double Longitude) SphericalDegrees(Vector3d direction)
    {
        var (x, y, z) = direction;
        return (double.RadiansToDegrees(Math.Atan2(z, double.Hypot(x, y))), (double.RadiansToDegrees(Math.Atan2(y, x)) + 360) % 360);
    }
}
