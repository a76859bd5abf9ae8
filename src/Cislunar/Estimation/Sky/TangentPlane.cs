using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Estimation;

/// <summary>A direction with its east and north: a map of the sphere that has no trouble with a pole or with 0 h.</summary>
internal readonly record struct TangentPlane(Vector3d Center, Vector3d East, Vector3d North)
{
    public static TangentPlane At(double longitudeDegrees, double latitudeDegrees)
    {
        var (sinLongitude, cosLongitude) = double.SinCosPi(longitudeDegrees / 180);
        var (sin, cos) = double.SinCosPi(latitudeDegrees / 180);
        Vector3d center = new(cos * cosLongitude, cos * sinLongitude, sin), east = new(-sinLongitude, cosLongitude, 0);
        return new(center, east, center.Cross(east));
    }

    public static TangentPlane Toward(Vector3d direction)
    {
        var (latitude, longitude) = Angles.SphericalDegrees(direction);
        return At(longitude, latitude);
    }

    /// <summary>Where a direction lies, in arcseconds. The map is azimuthal equidistant, so angles from its centre are true.</summary>
    [MethodImpl(HotLoop)]
    public (double East, double North) Offset(Vector3d direction)
    {
        double east = East.Dot(direction), north = North.Dot(direction), aside = Math.Sqrt(east * east + north * north);
        double angle = Math.Atan2(aside, Center.Dot(direction)) / Angles.Arcsecond;
        return aside == 0 ? (angle, 0) : (angle * east / aside, angle * north / aside);
    }

    /// <summary>The angle from the centre to a direction.</summary>
    public double DegreesTo(Vector3d direction) =>
        double.RadiansToDegrees(Math.Atan2(Center.Cross(direction).Length, Center.Dot(direction)));

    /// <summary>How fast a line of sight near the centre turns, in arcseconds a second.</summary>
    public (double East, double North) Rate(Vector6 sight)
    {
        double scale = 1 / (sight.Position.Length * Angles.Arcsecond);
        return (scale * East.Dot(sight.Velocity), scale * North.Dot(sight.Velocity));
    }
}
