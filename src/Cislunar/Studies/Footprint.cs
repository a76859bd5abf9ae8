using Cislunar.Numerics;

namespace Cislunar.Studies;

/// <summary>A map of points on a sphere about their middle, which neither a pole nor the cut in longitude tears.</summary>
/// <remarks>Angles are in degrees. The projection is azimuthal equidistant, so distances and bearings from the middle are true.</remarks>
internal sealed class Footprint
{
    private readonly Vector3d up, east, north;

    public Footprint(IEnumerable<(double Latitude, double Longitude)> points)
    {
        Middle = Angles.SphericalDegrees(points.Aggregate(default(Vector3d), (sum, point) => sum + Direction(point)));
        (up, east) = (Direction(Middle), Direction((0, Middle.Longitude + 90)));
        north = up.Cross(east);
    }

    public (double Latitude, double Longitude) Middle { get; }

    /// <summary>Moves the cut to the widest gap between the longitudes. What lay before that gap then goes on past 360.</summary>
    public static Func<double, double> Unwrapping(IEnumerable<double> longitudes)
    {
        static double Wrap(double degrees) => degrees - 360 * Math.Floor(degrees / 360);
        double[] sorted = [.. longitudes.Select(Wrap).Order()];
        double first = sorted.Zip(sorted.Prepend(sorted[^1] - 360)).MaxBy(pair => pair.First - pair.Second).First;
        return degrees => Wrap(degrees) + (Wrap(degrees) < first ? 360 : 0);
    }

    /// <summary>The way over the ground from the middle, in the radius' unit.</summary>
    public (double East, double North) Offset((double Latitude, double Longitude) point, double radius)
    {
        var direction = Direction(point);
        double bearing = Math.Atan2(direction.Dot(east), direction.Dot(north));
        double distance = radius * Math.Atan2(direction.Cross(up).Length, direction.Dot(up));
        return (distance * Math.Sin(bearing), distance * Math.Cos(bearing));
    }

    private static Vector3d Direction((double Latitude, double Longitude) point)
    {
        var (latitude, longitude) = (double.SinCosPi(point.Latitude / 180), double.SinCosPi(point.Longitude / 180));
        return new(latitude.CosPi * longitude.CosPi, latitude.CosPi * longitude.SinPi, latitude.SinPi);
    }
}
