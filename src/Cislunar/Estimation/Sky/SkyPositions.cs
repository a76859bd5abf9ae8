using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Estimation;

/// <summary>Puts states and clouds on the sky of a site.</summary>
public static class SkyPositions
{
    /// <summary>As many as a figure can show.</summary>
    private const int KeptPoints = 2000;

    /// <summary>The position of a state, with the region of its covariance if it has one, or of a prediction.</summary>
    public static SkyPosition Get(IState state, Site site, RunControl? control = null)
    {
        var nominal = state.ToOrbitState().Convert(Body.Earth.Name, ReferenceFrame.Icrf.Name);
        var observer = new Observer(site, nominal.Epoch);
        var row = new SkyPosition { Name = nominal.Name, Epoch = nominal.Epoch, Site = site, ElapsedDays = nominal.ElapsedDays };
        if (nominal.Covariance is null)
            return WithDirection(row, observer, nominal.Vector);

        var prediction = state as IPrediction ?? Gaussian.From(state is OrbitState ? nominal : state, null);
        var center = observer.StateOf(Body.Primary(prediction.Center));
        row = row with { CaseId = prediction.CaseId, Method = prediction.Method, Coordinates = prediction.Coordinates };
        row = WithDirection(row, observer, (prediction.NominalVector ?? prediction.MeanState) + center);
        return WithRegion(row, observer, RepresentativePoints.Of(prediction, (control ?? RunControl.Default).Unwatched), center);
    }

    /// <summary>The position of the nominal, or of the mean once the nominal has hit a body, and the region of the samples left.</summary>
    public static SkyPosition Get(Ensemble ensemble, Site site)
    {
        if (ensemble.Shortage(1) is { } shortage)
            throw shortage.LedBy(ensemble.CannotBe("put on the sky"));
        var (observer, cloud) = (new Observer(site, ensemble.Epoch), ensemble.Cloud);
        var center = observer.StateOf(Body.Primary(ensemble.Center));
        var nominal = ensemble.Nominal?.Vector
            ?? 1.0 / cloud.Count * Enumerable.Range(0, cloud.Count).Aggregate(default(Vector6), (sum, sample) => sum + cloud[sample]);
        var row = new SkyPosition
        {
            Name = ensemble.Name,
            Epoch = ensemble.Epoch,
            Site = site,
            ElapsedDays = ensemble.ElapsedDays,
            CaseId = ensemble.CaseId,
            Seed = ensemble.Seed,
        };
        return WithRegion(WithDirection(row, observer, nominal + center), observer, cloud, center);
    }

    private static SkyPosition WithDirection(SkyPosition row, Observer observer, Vector6 state)
    {
        Vector6 sight = observer.Topocentric(state), sun = observer.StateOf(Body.Sun);
        if (sight.Position.Length == 0)
            throw new CislunarException(NoDirection, $"{row.Name} is at the site itself, and so has no direction. Use another site.");
        var (declination, rightAscension) = Angles.SphericalDegrees(sight.Position);
        var plane = TangentPlane.At(rightAscension, declination);
        var ((east, north), (elevation, azimuth)) = (plane.Rate(sight), observer.HorizontalDegrees(state.Position));
        return row with
        {
            RightAscensionDegrees = rightAscension,
            DeclinationDegrees = declination,
            Range = sight.Position.Length,
            RangeRate = plane.Center.Dot(sight.Velocity),
            ElevationDegrees = elevation,
            AzimuthDegrees = azimuth,
            RightAscensionRateArcsecondsPerSecond = east,
            DeclinationRateArcsecondsPerSecond = north,
            SunAngleDegrees = plane.DegreesTo(observer.LineOfSight(sun)),
            MoonAngleDegrees = plane.DegreesTo(observer.LineOfSight(observer.StateOf(Body.Moon))),
            SunElevationDegrees = observer.HorizontalDegrees(sun.Position).Elevation,
        };
    }

    private static SkyPosition WithRegion(SkyPosition row, Observer observer, Cloud cloud, Vector6 center)
    {
        var plane = TangentPlane.At(row.RightAscensionDegrees, row.DeclinationDegrees);
        (double East, double North)[] points =
            [.. Enumerable.Range(0, cloud.Count).Select(sample => plane.Offset(observer.LineOfSight(cloud[sample] + center)))];
        var region = SkyRegion.Of(points);
        return row with
        {
            Radius99Arcseconds = region.Radius,
            SemiMajor99Arcseconds = region.SemiMajor,
            SemiMinor99Arcseconds = region.SemiMinor,
            PositionAngleDegrees = region.PositionAngleDegrees,
            Points = new(points.Take(KeptPoints).Select(point => ((float)point.East, (float)point.North))),
        };
    }
}
