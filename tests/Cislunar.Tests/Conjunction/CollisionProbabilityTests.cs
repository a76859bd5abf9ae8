using Cislunar.Conjunctions;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Tests.Conjunctions;

public class CollisionProbabilityTests
{
    private static readonly Epoch Now = Epoch.Parse("2027-03-01");

    /// <remarks>In a round cloud that is centred on the disc, the share within R is 1 − exp(−R²/2σ²).</remarks>
    [Theory]
    [InlineData("Planar", 1e-4, 1e-9)]
    [InlineData("Planar", 3, 1e-12)]
    [InlineData("Rate", 1e-4, 1e-4)]
    [InlineData("Rate", 1, 1e-4)]
    [InlineData("Rate", 3, 1e-4)]
    [InlineData("Rate", 500, 1e-3)]
    public void A_round_cloud_gives_the_closed_form(string method, double sigmas, double tolerance)
    {
        var options = new CollisionOptions { Method = method, HardBodyRadius = sigmas * 0.01 * Math.Sqrt(2) };
        double found = CollisionProbability.Measure(Crossing(0, [0.01], [0.01]), options).Probability;
        Assert.Equal(1, found * (1 + 1 / Math.Tanh(sigmas * sigmas / 4)) / 2, tolerance);
    }

    [Theory]
    [InlineData(0.0199, 1e-4, 1, 1e-4)]
    [InlineData(0.0205, 1e-4, 1e-4, 1e-4)]
    [InlineData(0.005, 1e-5, 0.05, 0.05)]
    public void The_rate_of_a_brief_pass_is_the_planar_value_however_thin_the_cloud(double miss, double r, double t, double n)
    {
        var found = CollisionProbability.Measure(Crossing(miss, [r, t, n], [r, t, n]), new() { Method = "Rate", HardBodyRadius = 0.02 });
        Assert.Equal(1, found.Probability / found.PlanarProbability.Value, 0.005);
    }

    /// <remarks>Few of the wide cloud's samples come near the narrow one, and each hits many. A binomial interval would fail.</remarks>
    [Fact]
    public void The_interval_holds_the_truth_although_pairs_share_samples()
    {
        var conjunction = Crossing(0.02, [0.002], [0.03, 0.2, 0.03]);
        var options = new CollisionOptions { Method = "MonteCarlo", HardBodyRadius = 0.01, SampleCount = 2000 };
        double truth = CollisionProbability.Measure(conjunction, options with { Method = "Rate" }).Probability;
        CollisionProbability[] runs =
            [.. Enumerable.Range(1, 300).Select(seed => CollisionProbability.Measure(conjunction, options with { Seed = seed }))];
        Assert.All(runs, run => Assert.InRange(run.PairCount.Value, 8 * 2000, 2000 * 2000));
        Assert.InRange(runs.Count(run => run.Low <= truth && truth <= run.High), 272, 299);
    }

    /// <remarks>The values are Clopper and Pearson's.</remarks>
    [Theory]
    [InlineData(0, 1000, 0, 0.003682)]
    [InlineData(5, 100, 0.016432, 0.112835)]
    [InlineData(5000, 10_000, 0.490151, 0.509849)]
    [InlineData(3, 10_000_000, 6.1867e-8, 8.7673e-7)]
    public void Pairs_that_share_no_sample_are_binomial(int hits, int trials, double low, double high)
    {
        var found = new HitCount(trials, trials, hits, 0, 0, 0, 0).Estimate();
        Assert.Equal(low, found.Low, 1e-4 * low);
        Assert.Equal(high, found.High, 1e-4 * high);
    }

    [Fact]
    public void No_hit_gives_a_bound_and_never_zero()
    {
        var (found, warnings) = Meetings.Measure(Crossing(1, [0.01], [0.01]), new() { Method = "MonteCarlo", HardBodyRadius = 0.01 });
        Assert.Equal((0, 0, found.Probability), (found.HitCount, found.Low, found.High));
        Assert.Equal(3.688e-4, found.Probability, 1e-7);
        Assert.Contains("below 0.00037", Assert.Single(warnings));
    }

    [Fact]
    public void A_covariance_that_is_missing_or_singular_is_named()
    {
        var (options, whole) = (new CollisionOptions { HardBodyRadius = 0.01 }, Crossing(0, [0.01], [0.01]));
        CislunarException Fault(string id, Conjunction conjunction) =>
            Expect.Fault(id, () => CollisionProbability.Measure(conjunction, options));
        Assert.StartsWith("Two has no", Fault("NoCovariance", new(whole.Primary, whole.Secondary.WithCovariance(null))).Message);
        Assert.Contains("One and Two", Fault("SingularCovariance", Crossing(0, [0, 1, 1], [0, 1, 1])).Message);

        var (found, warnings) = Meetings.Measure(Crossing(0, [0], [0.01]), options);
        Assert.Equal(1 - Math.Exp(-0.5), found.Probability, 1e-12);
        Assert.Contains("of One is singular", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("Auto")]
    [InlineData("Planar")]
    public void Lunar_states_that_are_given_about_the_Earth_are_refused(string method)
    {
        static OrbitState State(string name, double[] velocity) =>
            new OrbitState(name, Now, "Earth", [2000, 0, 0], velocity).WithCovariance(Covariance.FromSigmas(0.1, 1e-5));
        var conjunction = new Conjunction(State("One", [0, 1.57, 0]), State("Two", [0, 0, 1.57]), 0.02);
        Expect.Fault("InsideBody", () => CollisionProbability.Measure(conjunction, new() { Method = method }));
    }

    [Fact]
    public void Objects_with_no_relative_velocity_have_no_plane_but_a_probability()
    {
        var one = Crossing(0, [0.02], [0.02]).Primary.WithCovariance(Covariance.FromSigmas(0.02, 2e-5));
        var twins = new Conjunction(one, one, 0.02);
        var options = new CollisionOptions { Window = TimeSpan.FromMinutes(10), SampleCount = 20_000 };
        Expect.Fault("NoEncounterPlane", () => CollisionProbability.Measure(twins, options with { Method = "Planar" }));
        var found = CollisionProbability.Measure(twins, options);
        Assert.Equal("Rate", found.Method);
        Meetings.Agrees(found.Probability, CollisionProbability.Measure(twins, options with { Method = "MonteCarlo" }));
    }

    [Fact]
    public void Auto_samples_where_a_pair_may_enter_twice()
    {
        var one = Crossing(0, [0.002], [0.002]).Primary;
        var conjunction = new Conjunction(one, one with { Vector = one.Vector + new Vector6(0, 0, 0, 0, 0, 1e-4) }, 0.03);
        var options = new CollisionOptions { Window = TimeSpan.FromHours(2.1), SampleCount = 2000 };
        var (found, warnings) = Meetings.Measure(conjunction, options);
        Assert.Equal("MonteCarlo", found.Method);
        Assert.Contains("no drag", Assert.Single(warnings));
        Assert.Contains(Meetings.Measure(conjunction, options with { Method = "Rate" }).Warnings, text => text.Contains("counts entries"));
    }

    /// <summary>Two low Earth orbits at right angles, with sigmas along their own RTN axes.</summary>
    private static Conjunction Crossing(double miss, double[] first, double[] second)
    {
        static OrbitState State(string name, double x, double[] velocity, double[] sigmas) =>
            new OrbitState(name, Now, "Earth", [x, 0, 0], velocity).WithCovariance(Covariance.FromSigmas(sigmas, [1e-7]).AlongAxes("Rtn"));
        return new(State("One", 7000, [0, 7.546, 0], first), State("Two", 7000 + miss, [0, 0, 7.546], second));
    }
}
