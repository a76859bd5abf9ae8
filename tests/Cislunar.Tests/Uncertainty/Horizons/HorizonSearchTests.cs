using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class HorizonSearchTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    /// <summary>None of these but the last was used in choosing the search's constants.</summary>
    private static readonly Dictionary<string, OrbitState> Others = new()
    {
        ["Molniya"] = Orbit("Earth", 26_560, 0.7, anomaly: 2.5, days: 3, sigma: 0.3),
        ["Relay"] = Orbit("Moon", 5000, 0.4, anomaly: 1, days: 4, sigma: 0.5),
        ["Backward"] = Orbit("Moon", 9000, 0.2, anomaly: 4, days: -10, sigma: 5),
        ["Eccentric"] = Orbit("Earth", 160_000, 0.95, anomaly: 3.3, days: 5, sigma: 0.05),

        // Before its periapsis the bend peaks, dips and then leaps.
        ["Dip"] = OrbitState.FromKeplerian("A", Epoch.Parse("2029-03-10"), "Earth", [100_000, 0.92, Math.PI / 6, 0, 0, Math.PI])
            .WithCovariance(Covariance.FromSigmas(2, 2e-5)).WithDuration(TimeSpan.FromDays(-8)),
    };

    /// <summary>The days are from sums over all pairs, in Python, with 3,000 to 4,000 random draws. Zero is the whole span.</summary>
    [Theory]
    [InlineData("NRHO", new[] { 3.10, 0, 0, 0, 0 })]
    [InlineData("Resonant41", new[] { 4.55, 11.6, 14.0, 17.96, 0 })]
    [InlineData("ELFO", new[] { 0.237, 0.718, 0.775, 2.47, 0 })]
    [InlineData("Resonant31", new[] { 4.19, 13.28, 0, 0, 0 })]
    public void The_presets_match_an_independent_estimate_with_any_paired_draws(string preset, double[] days)
    {
        var orbit = OrbitPresets.Get(preset);
        var found = Enumerable.Range(0, 6).SelectMany(seed => HorizonSearch.Find(orbit, new() { Seed = seed }));
        Assert.All(found.GroupBy(row => row.Coordinates).Zip(days), set =>
        {
            var (rows, expected) = set;
            Assert.All(rows, row =>
            {
                Assert.Equal(expected == 0 ? "Span" : "Curvature", row.EndedBy);
                Assert.Equal(1, row.HorizonDays / (expected == 0 ? orbit.Duration.Value.TotalDays : expected), 0.04);
                Assert.InRange(row.HorizonDays, row.EarliestDays, row.LatestDays);
            });
            Assert.InRange(rows.Max(row => row.HorizonDays) / rows.Min(row => row.HorizonDays), 1, 1.03);
        });
    }

    [Fact]
    public void Through_the_flyby_of_Artemis_II_Cartesian_coordinates_last_longest_and_Geqoe_ceases()
    {
        string path = Repository.RealFile("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc");
        var state = OrbitFile.Read(path, new() { At = [Epoch.Parse("2026-04-04T01:57:51.319")] }).Single();
        var rows = HorizonSearch.Find(state.WithDuration(TimeSpan.FromDays(6)), new() { Covariance = Frozen.Covariance });
        Assert.All(rows.Zip([5.35, 2.60, 2.55, 2.60, 1.41]), pair => Assert.Equal(1, pair.First.HorizonDays / pair.Second, 0.04));
        Assert.Equal(["Curvature", "Curvature", "Curvature", "Curvature", "Domain"], rows.Select(row => row.EndedBy));
    }

    /// <summary>The share of 200 seeds has a standard deviation of 0.035, so the bounds are over five of those from a half.</summary>
    [Theory]
    [InlineData("Molniya", "MGeqoe", 10_000, 0.05)]
    [InlineData("Relay", "Equinoctial", 2000, 0.01)]
    [InlineData("Backward", "Cartesian", 300, 0.05)]
    [InlineData("Eccentric", "Cartesian", 1000, 0.1)]
    [InlineData("Dip", "Cartesian", 500, 0.05)]
    public void Real_tests_at_the_horizon_reject_about_every_second_draw(string name, string set, int samples, double alpha)
    {
        var orbit = Others[name];
        var horizon = HorizonSearch.Find(orbit, new() { Coordinates = [set], SampleCount = samples, Alpha = alpha }).Single();
        Assert.Equal("Curvature", horizon.EndedBy);

        var span = TimeSpan.FromDays(Math.CopySign(horizon.HorizonDays, orbit.Duration.Value.TotalDays));
        var runs = new MonteCarloOptions
        {
            SampleCount = samples,
            Seeds = [.. Enumerable.Range(1, 200)],
            Propagation = new() { At = [orbit.Epoch.Add(span)], Duration = orbit.Duration, Formulation = Formulation.Cartesian },
        };
        NormalityResult[] tests = [.. MonteCarlo.Run(orbit, runs).SelectMany(new HenzeZirklerTest([set], alpha).Test)];
        Assert.Equal(horizon.CaseId, tests[0].CaseId);
        Assert.InRange(tests.Count(test => !test.IsGaussian) / 200.0, 0.3, 0.7);
    }

    /// <summary>The cloud is bent only for minutes about each periapsis, and a longer span must not pass over the first.</summary>
    [Theory]
    [InlineData("Earth", 160_000, 0.95, 0.05, 5, 300)]
    [InlineData("Moon", 1937, 0.01, 0.1, 0.5, 30)]
    public void The_horizon_does_not_depend_on_the_span(string center, double a, double e, double sigma, double shorter, double longer)
    {
        double Horizon(double days) =>
            HorizonSearch.Find(Orbit(center, a, e, 3.3, days, sigma), new() { Coordinates = ["Cartesian"] }).Single().HorizonDays;
        Assert.InRange(Horizon(shorter), 0, 0.9 * shorter);
        Assert.Equal(1, Horizon(longer) / Horizon(shorter), 2e-5);
    }

    [Fact]
    public void No_time_of_a_fine_grid_is_rejected_sooner()
    {
        var orbit = Others["Eccentric"];
        var options = new HorizonOptions { Coordinates = ["Cartesian", "MGeqoe"], Propagation = new() { Steps = 1500 } };
        var plan = PropagationPlan.Create(orbit, options.Propagation, RunControl.Default);
        var cloud = new PairedCloud(new(Gaussian.From(orbit)), plan, plan.Timelines[0], options, RunControl.Default);
        var open = HorizonSearch.Find(orbit, options).ToDictionary(row => CoordinateSet.Named(row.Coordinates), row => row.HorizonDays);
        double threshold = new RejectionThresholds(options.SampleCount, options.Alpha).Excesses[1];
        foreach (var epoch in Enumerable.Range(0, 1501).Select(plan.Timelines[0].Outputs.EpochAt))
        {
            Assert.True(cloud.TryMove(plan.SecondsTo(epoch), all: true));
            foreach (var set in open.Keys.Where(set => plan.SecondsTo(epoch) < 86_400 * open[set]))
                Assert.InRange(cloud.FineExcess(new(set, plan.PrimariesAt(epoch), plan.Offset)).Value, 0, 1.02 * threshold);
        }
    }

    [Fact]
    public void An_impact_and_a_set_that_never_exists_are_answers()
    {
        var falling = new OrbitState("Fall", Frozen.Epoch, "Moon", [5000, 0, 0], [-1.6, 0.2, 0.1]).WithDuration(TimeSpan.FromHours(2));
        var rows = HorizonSearch.Find(falling, new() { Covariance = Covariance.FromSigmas(0.01, 1e-7) });
        double impact = Propagator.Propagate(falling).Last().ElapsedDays.Value;
        Assert.Equal(["Impact", "Impact", "Impact", "Domain", "Domain"], rows.Select(row => row.EndedBy));
        Assert.All(rows, row => Assert.Equal(row.EndedBy == "Impact" ? impact : 0, row.HorizonDays, 1e-6));
    }

    [Fact]
    public void A_cloud_that_is_bent_at_the_start_has_a_horizon_of_zero()
    {
        var row = HorizonSearch.Find(Frozen, new() { Covariance = Covariance.FromSigmas(300, 0.02), Coordinates = ["MGeqoe"] }).Single();
        Assert.Equal((0, "Curvature"), (row.HorizonDays, row.EndedBy));
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads() => Assert.Equal(
        HorizonSearch.Find(Frozen, null, new() { ThrottleLimit = 1 }), HorizonSearch.Find(Frozen, null, new() { ThrottleLimit = 3 }));

    [Fact]
    public void Bad_input_names_its_cause()
    {
        Expect.Fault("NoCovariance", () => HorizonSearch.Find(Frozen.WithCovariance(null)));
        Expect.Fault("SingularSample", () => HorizonSearch.Find(Frozen, new() { Covariance = Covariance.FromSigmas(1, 0) }));
        Expect.Fault("SingularSample", () => HorizonSearch.Find(Frozen, new() { Covariance = Covariance.FromSigmas(1e-12, 1e-17) }));
        Expect.Fault("TooFewSamples", () => HorizonSearch.Find(Frozen, new() { SampleCount = 7 }));
        Expect.Fault("InvalidAlpha", () => HorizonSearch.Find(Frozen, new() { Alpha = 1 }));
        Expect.Fault("InvalidAlpha", () => HorizonSearch.Find(Frozen, new() { Alpha = 0.6 }));
    }

    private static OrbitState Orbit(string center, double a, double e, double anomaly, double days, double sigma) =>
        OrbitState.FromKeplerian("A", Epoch.Parse("2028-03-05"), center, [a, e, 1.1, 0.4, 4.7, anomaly])
            .WithCovariance(Covariance.FromSigmas(sigma, 1e-5 * sigma))
            .WithDuration(TimeSpan.FromDays(days));
}
