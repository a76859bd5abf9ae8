using Cislunar.Numerics;

namespace Cislunar.Estimation;

/// <summary>A place on the Earth that observes.</summary>
public sealed record Site
{
    /// <summary>WGS84's, in km. It is also the unit of the Minor Planet Center's parallax constants.</summary>
    private const double EquatorialRadius = 6378.137;

    private const double Flattening = 1 / 298.257223563, EccentricitySquared = Flattening * (2 - Flattening);

    /// <summary>In km, above or below. It lets the coarsest parallax constants through, and stops most altitudes in metres.</summary>
    private const double HighestAltitude = 10;

    /// <summary>A site from its geodetic coordinates on WGS84.</summary>
    /// <param name="longitudeDegrees">East.</param>
    /// <param name="latitudeDegrees">North.</param>
    /// <param name="altitude">Above the ellipsoid, in km.</param>
    /// <param name="name">What observations call it. By default its coordinates do.</param>
    public Site(double longitudeDegrees, double latitudeDegrees, double altitude = 0, string? name = null)
    {
        if (!(Math.Abs(longitudeDegrees) <= 360))
            throw Invalid(Invariant($"longitude is {longitudeDegrees}. Give degrees east, from -180 to 360"));
        if (!(Math.Abs(latitudeDegrees) <= 90))
            throw Invalid(Invariant($"latitude is {latitudeDegrees}. Give degrees north, from -90 to 90"));
        if (!(Math.Abs(altitude) <= HighestAltitude) && (latitudeDegrees, altitude) != (0, -EquatorialRadius))
            throw Invalid(Invariant($"altitude is {altitude} km. Give it in km, not in metres, and at most {HighestAltitude}"));
        LongitudeDegrees = longitudeDegrees < 0 ? longitudeDegrees + 360 : longitudeDegrees % 360;
        (LatitudeDegrees, Altitude) = (latitudeDegrees, altitude);
        Name = string.IsNullOrWhiteSpace(name) ? Coordinates : name.Trim();
    }

    /// <summary>The Minor Planet Center's code, if it came from that list.</summary>
    public string? Code { get; internal init; }

    /// <summary>What the site is called.</summary>
    public string Name { get; internal init; }

    /// <summary>East, from 0 to 360.</summary>
    public double LongitudeDegrees { get; }

    /// <summary>Geodetic, on WGS84.</summary>
    public double LatitudeDegrees { get; }

    /// <summary>Above WGS84, in km.</summary>
    public double Altitude { get; }

    internal bool IsNamed => Name != Coordinates;

    /// <summary>In Earth-fixed axes, as are the horizon's.</summary>
    internal Vector3d Position
    {
        get
        {
            var up = Horizon.Center;
            double normal = NormalRadius(up.Z);
            return (normal + Altitude) * up - new Vector3d(0, 0, EccentricitySquared * normal * up.Z);
        }
    }

    /// <summary>The zenith, with the east and the north of the ground.</summary>
    internal TangentPlane Horizon => TangentPlane.At(LongitudeDegrees, LatitudeDegrees);

    private string Coordinates =>
        Invariant($"{Math.Abs(LatitudeDegrees):0.####}{(LatitudeDegrees < 0 ? 'S' : 'N')}{LongitudeDegrees:0.####}E");

    /// <summary>The code, or else the name.</summary>
    public override string ToString() => Code ?? Name;

    /// <summary>From ρ cos φ′ and ρ sin φ′, the distances from the axis and from the equator in equatorial radii.</summary>
    internal static Site FromParallax(double longitudeDegrees, double fromAxis, double fromEquator, string? name)
    {
        double p = EquatorialRadius * fromAxis, z = EquatorialRadius * fromEquator, latitude = 0;
        if ((p, z) == (0, 0))
            return new(0, 0, -EquatorialRadius, name);

        // Each round gains a factor of the squared eccentricity.
        for (int round = 0; round < 8; round++)
            latitude = Math.Atan2(z + EccentricitySquared * NormalRadius(Math.Sin(latitude)) * Math.Sin(latitude), p);
        var (sin, cos) = Math.SinCos(latitude);
        double altitude = p * cos + z * sin - EquatorialRadius * EquatorialRadius / NormalRadius(sin);
        return new(longitudeDegrees, double.RadiansToDegrees(latitude), altitude, name);
    }

    private static double NormalRadius(double sinLatitude) =>
        EquatorialRadius / Math.Sqrt(1 - EccentricitySquared * sinLatitude * sinLatitude);

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidSite, $"The site's {causeAndWayOut}.");
}
