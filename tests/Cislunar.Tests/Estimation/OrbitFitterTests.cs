using Cislunar.Estimation;
using Cislunar.Forces;
using Cislunar.Statistics;
using Cislunar.Uncertainty;
using MathNet.Numerics.Statistics;
using static Cislunar.Tests.Estimation.Campaign;

namespace Cislunar.Tests.Estimation;

public class OrbitFitterTests(ITestOutputHelper output)
{
    private static readonly Campaign Week = new(Stage, 0, 1, 2.4, 4, 5.4, 7);
    private static readonly Campaign Sunlit =
        new(Stage, 0, 1, 5.4, 9, 16.4, 24) { Forces = ForceModel.Create(new() { AreaToMass = 0.03 }) };

    private readonly List<string> warnings = [];

    public static TheoryData<string, double, double, int, double[]> Orbits => new()
    {
        { "Earth", 42_000, 42_300, 4, [0, 1, 2.1] },
        { "Earth", 8000, 60_000, 4, [0, 1.1, 3] },
        { "Earth", 110_000, 380_000, 4, [0, 14, 45] },
        { "Earth", 700_000, 1_200_000, 3, [0, 3, 6, 10] },
        { "Earth", 30_000, 450_000, 1, [0, 1, 2, 3, 4, 5, 6] },
        { "Moon", 3000, 70_000, 4, [0, 1, 2, 4] },
        { "Moon", 4000, 12_000, 4, [0, 1, 2] },
    };

    [Theory]
    [MemberData(nameof(Orbits))]
    public void An_orbit_is_found_with_no_guess(string center, double periapsis, double apoapsis, int rows, double[] days)
    {
        var campaign = new Campaign(Orbit(center, periapsis, apoapsis).Convert("Earth"), days) { Rows = rows };
        var fit = Fit(campaign.Exact().Reverse(), campaign.Options);
        Assert.InRange(campaign.ChiSquared(fit), 0, 1e-4);
        Assert.InRange(fit.RmsArcseconds, 0, 0.002);
        Assert.Empty(warnings);
    }

    /// <summary>The limits are about four standard errors. The last arc is so short that its uncertainty bends.</summary>
    [Theory]
    [InlineData(true, 5, new[] { 0, 1, 2.4, 4, 5.4, 7 })]
    [InlineData(false, 4.5, new[] { 0, 1.4 })]
    public void The_truth_lies_in_the_99_percent_ellipsoid_99_times_in_100(bool solves, double leastMean, double[] days)
    {
        var campaign = Sunlit with { Days = days };
        var (exact, options) = (campaign.Exact(), campaign.Options with { SolveAreaToMass = solves, InitialState = Stage });
        var truth = campaign.TruthAt(exact[^1].Epoch);
        double[] distances =
        [
            .. Enumerable.Range(0, 200)
                .Select(seed => ChiSquared(Fit(campaign.Noisy(seed, exact), options with { Epoch = exact[^1].Epoch }), truth)),
        ];
        output.WriteLine($"{distances.Count(distance => distance <= Ellipsoid99)} inside, mean χ² {distances.Average():F2}");
        Assert.InRange(distances.Count(distance => distance > Ellipsoid99), 0, 7);
        Assert.InRange(distances.Average(), leastMean, 7);
    }

    [Fact]
    public void Outliers_are_rejected_and_shown_and_no_other_row_is()
    {
        var rows = Week.Noisy();
        foreach (var (index, arcseconds) in new[] { (1, 10), (10, 60), (23, 3600) })
            rows[index] = Moved(rows[index], 0, arcseconds, Week.Sigma);
        var fit = Fit(rows, Week.Options);
        Assert.Equal([1, 10, 23], fit.Residuals.Index().Where(row => row.Item.IsRejected).Select(row => row.Index));
        Assert.Equal(60, fit.Residuals[10].DeclinationArcseconds, 3.0);
        Assert.Equal((21, 3, rows[22].Epoch), (fit.UsedCount, fit.RejectedCount, fit.Epoch));
        Assert.Contains("3 of the 24", Assert.Single(warnings));
        Assert.InRange(Week.ChiSquared(fit), 0, 25);
    }

    [Fact]
    public void Rows_without_sigmas_count_as_one_position_a_night_however_many_they_are()
    {
        double Sigma(int rows, double? own) => Math.Sqrt(
            Fit((Week with { Rows = rows, Minutes = 2 }).Exact().Select(row => Moved(row, 0, 0, own)), Week.Options).Covariance[0, 0]);
        Assert.Equal(1, Sigma(16, null) / Sigma(4, null), 2e-5);
        Assert.Equal(1, Sigma(4, null) / Sigma(4, 1), 2e-5);
        Assert.Equal(0.5, Sigma(16, 1) / Sigma(4, 1), 2e-5);
    }

    [Fact]
    public void A_covariance_grows_to_large_residuals_and_never_shrinks_to_small_ones()
    {
        var exact = Fit(Week.Exact(), Week.Options);
        var understated = Fit(Week.Noisy(), Week.Options with { SigmaArcseconds = 0.1 });
        Assert.Equal(1, exact.Inflation);
        Assert.InRange(understated.Inflation, 3, 7);
        Assert.Equal(understated.Inflation / 5, Math.Sqrt(understated.Covariance[0, 0] / exact.Covariance[0, 0]), 4e-4);
        Assert.Contains("raised to match", Assert.Single(warnings));
    }

    [Fact]
    public void Errors_that_a_night_shares_bring_a_warning_until_they_are_weighted()
    {
        var campaign = Week with { Rows = 12 };
        Observation[] rows =
            [.. campaign.Noisy().Select((row, index) => Moved(row, StandardDraws.Sample(7, index / 12)[0], index / 12 % 3 - 1, 0.5))];
        Fit(rows, campaign.Options);
        Assert.Contains(warnings, warning => warning.Contains("share errors", StringComparison.Ordinal));
        warnings.Clear();
        Assert.InRange(campaign.ChiSquared(Fit(rows, campaign.Options with { NightSigmaArcseconds = 1 })), 0, Ellipsoid99);
        Assert.Empty(warnings);
    }

    [Fact]
    public void An_error_ellipse_and_an_error_of_the_time_are_weighted_as_their_covariance()
    {
        var row = new Measurement(Week.Exact()[0].WithSigmas(2, 1, 0.5).WithTimeSigma(0.1));

        // The covariance is [[4 + 9, 1 + 12], [1 + 12, 1 + 16]], whose determinant is 52.
        Assert.Equal(Math.Sqrt((17 - 2 * 13 * 2 + 13 * 4) / 52.0), row.WeightOf((30, 40), 0, 0).Length((1, 2)), 1e-14);
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(2)]
    public void The_area_to_mass_is_solved_for(double areaToMass)
    {
        var campaign = Sunlit with { Forces = ForceModel.Create(new() { AreaToMass = areaToMass }) };
        var fit = Fit(campaign.Exact(), new() { ForceModel = ForceModel.Default, SolveAreaToMass = true });
        Assert.Equal(areaToMass, fit.AreaToMass, 0.01 * fit.AreaToMassSigma);
        Assert.InRange(fit.AreaToMassSigma, 1e-5, 0.003);
        Assert.Empty(warnings);
    }

    [Fact]
    public void Sunlight_that_is_left_out_is_named_as_the_cause()
    {
        Fit(Sunlit.Exact(), new() { ForceModel = ForceModel.Default, SigmaArcseconds = 0.1 });
        Assert.Contains("area-to-mass would explain", Assert.Single(warnings));
    }

    [Fact]
    public void An_arc_that_cannot_tell_the_area_to_mass_keeps_a_prior()
    {
        var rows = (Sunlit with { Days = [0, 0.4, 1] }).Noisy();
        var assumed = Fit(rows, new() { ForceModel = ForceModel.Default, SolveAreaToMass = true });
        Assert.Contains("cannot tell", Assert.Single(warnings));
        Assert.Equal(0.02, assumed.AreaToMassSigma / assumed.Inflation, 1e-5);
        var known = ForceModel.Create(new() { AreaToMass = 0.05, AreaToMassSigma = 0.001 });
        var given = Fit(rows, new() { ForceModel = known, SolveAreaToMass = true });
        Assert.Equal(0.05, given.AreaToMass, 1e-5);
    }

    /// <summary>Without the correlation, the samples would spread over the nights that were observed.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Samples_have_the_spread_that_the_fit_has_at_their_epoch(bool solves)
    {
        var forces = ForceModel.Create(new() { AreaToMass = 0.03, AreaToMassSigma = 0.002 });
        var options = new FitOptions { ForceModel = forces, SolveAreaToMass = solves, InitialState = Stage };
        var (rows, early) = (Sunlit.Exact(), Start.AddSeconds(86_400));
        var samples = MonteCarlo.Run(Fit(rows, options), new() { SampleCount = 4000, Propagation = new() { At = [early] } }).Single();
        var there = Fit(rows, options with { Epoch = early });
        Assert.Equal(6, samples.GetStates().Select(sample => ChiSquared(there, sample.Vector)).Mean(), 0.3);
    }

    [Theory]
    [InlineData(3, 30, new[] { 0.0 })]
    [InlineData(12, 30, new[] { 0.0 })]
    [InlineData(1, 0, new[] { 0.0, 1, 2 })]
    public void Too_short_an_arc_is_refused(int rows, double minutes, double[] days) =>
        Expect.Fault("ArcTooShort", () => Fit(new Campaign(Stage, days) { Rows = rows, Minutes = minutes }.Noisy(), Week.Options));

    [Theory]
    [InlineData("Other", new[] { 0.5, 1.5, 3, 4.5, 6 })]
    [InlineData("Other", new[] { 3.0 })]
    [InlineData("Stage", new[] { 0.5, 1.5, 3, 4.5, 6 })]
    [InlineData("Stage", new[] { 900.0 })]
    public void Rows_of_two_objects_are_refused(string name, double[] days)
    {
        var other = new Campaign(Orbit("Earth", 90_000, 150_000, name), days);
        var fault = Expect.Fault("SeveralObjects", () => Fit([.. Week.Noisy(), .. other.Noisy()], Week.Options));
        Assert.Contains("two objects", fault.Message);
    }

    [Fact]
    public void Rows_that_no_orbit_fits_are_refused()
    {
        var scrambled = Week.Exact().Select((row, index) => Moved(row, 0, 5000 * StandardDraws.Sample(1, index)[0], 0.5));
        Expect.Fault("FitDidNotConverge", () => Fit(scrambled, Week.Options));
        Expect.Fault("NoInput", () => Fit([], Week.Options));
    }

    [Fact]
    public void Neither_threads_nor_repeated_rows_nor_a_bad_guess_change_the_orbit()
    {
        var rows = Week.Noisy();
        var fit = Fit(rows, Week.Options);
        Assert.Equal(fit, OrbitFitter.Fit([.. rows, .. rows], Week.Options, new() { ThrottleLimit = 3, Warning = Note }));
        var guided = Fit(rows, Week.Options with { InitialState = new("Wild", Start.AddSeconds(-1e5), "Earth", [7000, 0, 0], [0, 1, 0]) });
        Assert.InRange(ChiSquared(fit, guided.Vector), 0, 1e-3);
        Assert.Collection(warnings, first => Assert.Contains("24 observations repeat", first), last => Assert.Contains("a search", last));
    }

    [Fact]
    public void Hours_for_degrees_are_named_as_a_cause()
    {
        string Message(double angle) => Assert.Throws<CislunarException>(
            () => new FitReview("Stage", [new(new("Stage", Start, angle, 0, Sites[0]))]).RequireLinked(null)).Message;
        Assert.Contains("RA_hours", Message(23));
        Assert.DoesNotContain("RA_hours", Message(25));
    }

    private OrbitFit Fit(IEnumerable<Observation> rows, FitOptions options) =>
        OrbitFitter.Fit(rows, options, new() { ThrottleLimit = 1, Warning = Note });

    /// <summary>A campaign observes by day and through the ground.</summary>
    private void Note(string warning)
    {
        if (!warning.Contains("below its horizon", StringComparison.Ordinal))
            warnings.Add(warning);
    }
}
