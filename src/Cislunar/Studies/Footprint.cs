using Cislunar.Estimation;
using Cislunar.Numerics;

namespace Cislunar.Studies;

/// <summary>A map of points on a sphere about their middle, which neither a pole nor the cut in longitude tears.</summary>
/// <remarks>Angles are in degrees. The projection is azimuthal equidistant, so distances and bearings from the middle are true.</remarks>
internal sealed class Footprint
{
    private readonly TangentPlane plane;

    public Footprint(IEnumerable<(double Latitude, double Longitude)> points)
    {
        Middle = Angles.SphericalDegrees(points.Aggregate(default(Vector3d), (sum, point) => sum + Direction(point)));
        plane = TangentPlane.At(Middle.Longitude, Middle.Latitude);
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

    /// <summary>The distance over the ground from the middle, in the radius' unit.</summary>
    public (double East, double North) Offset((double Latitude, double Longitude) point, double radius)
    {
        var (east, north) = plane.Offset(Direction(point));
        return (radius * Angles.Arcsecond * east, radius * Angles.Arcsecond * north);
    }

    private static Vector3d Direction((double Latitude, double Longitude) point) => TangentPlane.At(point.Longitude, point.Latitude).Center;
}
