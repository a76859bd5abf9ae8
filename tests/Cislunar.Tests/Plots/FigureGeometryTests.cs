using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Plots;
using Cislunar.Statistics;
using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Plots;

public class FigureGeometryTests
{
    [Fact]
    public void A_path_that_grazes_the_surface_aims_at_the_rim_of_the_impact_disc()
    {
        var graze = new OrbitState("Graze", Epoch.Parse("2027-01-01"), "Moon", [Body.Moon.Radius, 0, 0], [0, 2.4, 1]);
        var aim = BPlaneTarget.Of(graze, Body.Moon)!.Value;
        Assert.Equal(aim.ImpactRadius, double.Hypot(aim.T, aim.R), 1e-9);
        Assert.Null(BPlaneTarget.Of(OrbitPresets.Get("ELFO"), Body.Moon));
    }

    [Fact]
    public void A_footprint_is_true_to_distance_across_the_cut_and_over_a_pole()
    {
        double degree = 1000 * Math.PI / 180;
        var cut = new Footprint([(0, 359), (0, 1)]);
        Assert.Equal(-degree, cut.Offset((0, 359), 1000).East, 1e-11);
        Assert.Equal(3 * degree, cut.Offset((3, 0), 1000).North, 1e-11);
        var (east, north) = new Footprint([(-88, 10), (-88, 190)]).Offset((-88, 77), 1000);
        Assert.Equal(2 * degree, double.Hypot(east, north), 1e-11);
    }

    [Theory]
    [InlineData(358, 2, 358, 362)]
    [InlineData(170, 190, 170, 190)]
    [InlineData(-5, 5, 355, 365)]
    public void Longitudes_are_cut_at_their_widest_gap(double west, double east, double low, double high)
    {
        var unwrap = Footprint.Unwrapping([east, west]);
        Assert.Equal((low, high), (unwrap(west), unwrap(east)));
    }

    [Fact]
    public void Bins_hold_every_value_and_as_many_whole_numbers_each()
    {
        double[] dice = [.. Enumerable.Range(0, 600).Select(throwing => 1.0 + throwing % 6)];
        Assert.Equal([100, 100, 100, 100, 100, 100], Bins.For(dice).Tally(dice));
        Assert.Equal([2], Bins.For([0.3, 0.3]).Tally([0.3, 0.3]));
        Assert.Equal([3, 1], Bins.For([0.5, 0.6, 9, 20.5]).Tally([0.5, 0.6, 9, 20.5]));
    }

    [Fact]
    public void The_ellipse_of_a_round_Gaussian_is_the_circle_that_holds_99_percent()
    {
        var state = OrbitPresets.Get("ELFO");
        double variance = state.Covariance![0, 0];
        foreach (var (x, y) in PositionSpread.Of(Gaussian.From(state)).On(new(1, 0, 0), new(0, 0, 1)))
            Assert.Equal(0.01, Math.Exp(-(x * x + y * y) / (2 * variance)), 1e-15);
    }

    [Theory]
    [InlineData(340, null)]
    [InlineData(680, 700)]
    [InlineData(1920, 1080)]
    public void Labels_stay_on_the_sheet_and_apart_at_a_size_that_was_asked_for(int width, int? height)
    {
        Ensemble[] run = [.. MonteCarlo.Run(OrbitPresets.Get("ELFO"), new() { SampleCount = 50, Propagation = new() { Steps = 3 } })];
        Figure[] figures =
        [
            TrajectoryFigure.Draw(new FigureInput([.. run.Select(PositionSpread.Of)], RunControl.Default)),
            DispersionFigure.Draw(new([.. run.Select(new DispersionMeter().Measure)], RunControl.Default)),
            HistogramFigure.Draw(new([.. run[1].GetStates().Select(state => HistogramRow.Of(state, "vx"))], RunControl.Default)),
        ];
        foreach (var figure in figures)
            SheetTests.AssertLegible(new FigureSize(width, height).Lay(figure, isCaptioned: false));
    }
}
