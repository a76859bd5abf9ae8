using Cislunar.Estimation;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Estimation;

public class SkyPositionsTests
{
    private static readonly Site Site = Campaign.Sites[0];

    [Fact]
    public void Positions_agree_with_Erfa()
    {
        foreach (var row in Repository.Reference("sky.csv"))
        {
            var seen = SkyPositions.Get(row.State, new(row["LongitudeDegrees"], row["LatitudeDegrees"], row["AltitudeKm"]));
            var expected = TangentPlane.At(row["RightAscensionDegrees"], row["DeclinationDegrees"]);
            Assert.InRange(3600 * expected.DegreesTo(Direction(seen)), 0, 0.05);
            Assert.Equal(row["RangeKm"], seen.Range, 0.005);
            Assert.Equal(row["ElevationDegrees"], seen.ElevationDegrees, 1e-4);
            Assert.Null(seen.Radius99Arcseconds);
        }
    }

    [Fact]
    public void Rates_are_those_of_the_positions()
    {
        var states = Propagator.Propagate(Campaign.Stage, new() { Duration = TimeSpan.FromSeconds(2), Steps = 2 });
        SkyPosition[] seen = [.. states.Select(state => SkyPositions.Get(state, Site))];
        double east =
            1800 * (seen[2].RightAscensionDegrees - seen[0].RightAscensionDegrees) * double.CosPi(seen[1].DeclinationDegrees / 180);
        Assert.Equal(east, seen[1].RightAscensionRateArcsecondsPerSecond, 5e-4);
        Assert.Equal(1800 * (seen[2].DeclinationDegrees - seen[0].DeclinationDegrees), seen[1].DeclinationRateArcsecondsPerSecond, 5e-4);
        Assert.Equal((seen[2].Range - seen[0].Range) / 2, seen[1].RangeRate, 5e-4);
    }

    [Fact]
    public void The_Sun_and_the_Moon_are_where_their_own_positions_are()
    {
        SkyPosition Of(string body) => SkyPositions.Get(BodyStates.Get(body, "Earth", Campaign.Start), Site);
        var seen = SkyPositions.Get(Campaign.Stage, Site);
        Assert.Equal(double.RadiansToDegrees(Math.Acos(Direction(seen).Dot(Direction(Of("Sun"))))), seen.SunAngleDegrees, 1e-12);
        Assert.Equal(double.RadiansToDegrees(Math.Acos(Direction(seen).Dot(Direction(Of("Moon"))))), seen.MoonAngleDegrees, 1e-12);

        // It is 16:40 by the Sun in May, so that stands in the west.
        Assert.InRange(seen.SunElevationDegrees, 25, 30);
        Assert.InRange(Of("Sun").AzimuthDegrees, 270, 280);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(359.999, 40)]
    [InlineData(0, 90)]
    [InlineData(123, -89.999)]
    public void A_round_cloud_has_the_radius_of_a_Rayleigh_distribution_anywhere_on_the_sky(double east, double north)
    {
        var vector = new Observer(Site, Campaign.Start).Geocentric(new(400_000 * TangentPlane.At(east, north).Center, new(0, 0, 0.1)));
        var state = new OrbitState("Round", Campaign.Start, "Earth", "Icrf", vector).WithCovariance(Covariance.FromSigmas(100, 1e-6));
        var samples = MonteCarlo.Run(state, new() { Propagation = new() { At = [state.Epoch] } }).Single();
        double expected = Math.Sqrt(-2 * Math.Log(0.01)) * 100 / 400_000 / Angles.Arcsecond;
        Assert.Equal(1, SkyPositions.Get(state, Site).Radius99Arcseconds.Value / expected, 0.01);
        Assert.Equal(1, SkyPositions.Get(state.Convert("Moon", "MoonFixed"), Site).SemiMinor99Arcseconds.Value / expected, 0.01);
        Assert.Equal(1, SkyPositions.Get(samples, Site).Radius99Arcseconds.Value / expected, 0.04);
    }

    [Fact]
    public void The_region_of_a_mixture_holds_99_percent_of_a_bent_cloud_of_samples()
    {
        var state = Campaign.Stage.WithCovariance(Covariance.FromSigmas(100, 2e-3));
        var span = new PropagationOptions { At = [state.Epoch.AddSeconds(11 * 86_400)] };
        var region = SkyPositions.Get(MixturePropagator.Propagate(state, new() { Propagation = span }).Single(), Site);
        var plane = TangentPlane.At(region.RightAscensionDegrees, region.DeclinationDegrees);
        var (sin, cos) = double.SinCosPi(region.PositionAngleDegrees.Value / 180);
        (double East, double North)[] points =
        [
            .. MonteCarlo.Run(state, new() { Propagation = span }).Single().GetStates()
                .Select(sample => plane.Offset(Direction(SkyPositions.Get(sample, Site)))),
        ];
        double Within(double? major, double? minor) => points.Average(point => double.Hypot(
            (point.East * sin + point.North * cos) / major.Value, (point.East * cos - point.North * sin) / minor.Value) <= 1 ? 1 : 0);
        Assert.Equal(0.99, Within(region.Radius99Arcseconds, region.Radius99Arcseconds), 0.004);
        Assert.Equal(0.99, Within(region.SemiMajor99Arcseconds, region.SemiMinor99Arcseconds), 0.004);
        Assert.True(region.SemiMajor99Arcseconds > 5 * region.SemiMinor99Arcseconds);
    }

    [Theory]
    [InlineData(400, 0, 0)]
    [InlineData(0, 91, 0)]
    [InlineData(0, double.NaN, 0)]
    [InlineData(0, 30, 2500)]
    public void A_site_that_is_not_on_the_ground_is_refused(double east, double north, double altitude) =>
        Expect.Fault("InvalidSite", () => new Site(east, north, altitude));

    private static Vector3d Direction(SkyPosition seen) => TangentPlane.At(seen.RightAscensionDegrees, seen.DeclinationDegrees).Center;
}
