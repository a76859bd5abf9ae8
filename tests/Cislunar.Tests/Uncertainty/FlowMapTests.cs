using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class FlowMapTests(ITestOutputHelper output)
{
    private const int Count = 4000;

    private static readonly ForceModel Mission =
        ForceModel.Create(new() { MoonDegree = 20, EarthDegree = 8, AreaToMass = 0.01, Reflectivity = 1.3 });

    private static readonly Epoch Start = Epoch.Parse("2027-01-01");

    [Theory]
    [InlineData("ELFO", Formulation.MGeqoe, 3e-6)]
    [InlineData("NRHO", Formulation.Cartesian, 5e-6)]
    [InlineData("Low", Formulation.MGeqoe, 5e-7)]
    public void The_furthest_samples_match_a_tight_run_of_each_alone(string name, Formulation formulation, double allowed)
    {
        var state = name == "Low" ? Low(1937.4, 0.1) : OrbitPresets.Get(name);
        MatchesTightRuns(state, new() { ForceModel = Mission, Formulation = formulation }, 4, allowed);
    }

    [Fact]
    public void So_do_they_on_both_sides_of_the_start() => MatchesTightRuns(
        Low(2100, 0.1), new() { ForceModel = Mission, At = [.. new[] { -20_000.0, 777, 9000 }.Select(Start.AddSeconds)] }, 4, 5e-7);

    [Fact]
    public void So_do_they_through_timed_burns_at_an_output_and_at_the_start()
    {
        Maneuver[] burns =
        [
            new() { After = TimeSpan.Zero, DeltaV = [0.002, 0, 0.001] },
            new() { After = TimeSpan.FromHours(3), DeltaV = [0, 0.005, 0] },
            new() { After = TimeSpan.FromHours(4), DeltaV = [0.01, 0, 0], Duration = TimeSpan.FromMinutes(10) },
        ];
        MatchesTightRuns(Low(2100, 0.1), new() { ForceModel = Mission, Maneuvers = burns }, 4, 5e-7);
    }

    [Fact]
    public void Samples_that_depend_on_more_than_their_draws_or_not_smoothly_are_integrated()
    {
        PropagationOptions[] cases =
        [
            new() { ForceModel = Mission, ProcessNoise = 1e-12 },
            new() { ForceModel = ForceModel.Create(Mission.Settings with { AreaToMassSigma = 1e-4 }) },
            new() { ForceModel = Mission, Maneuvers = [new() { After = TimeSpan.Zero, DeltaV = [1e-3, 0, 0], MagnitudeFraction = 0.01 }] },
            new() { ForceModel = Mission, Maneuvers = [new() { AtEvent = OrbitEventKind.Periapsis, DeltaV = [1e-3, 0, 0] }] },
        ];
        Assert.All(cases, options => Assert.Null(MapOf(Low(2100, 0.1), options, 4)));
    }

    [Fact]
    public void A_run_with_a_draw_past_six_sigma_gets_a_map_that_reaches_it()
    {
        int seed = Enumerable.Range(1, 1000).First(seed => Radius(seed, Furthest(seed).First()) > 6);
        var state = OrbitPresets.Get("ELFO");
        Assert.InRange(MapOf(state, new() { ForceModel = Mission }, seed).Axes[0].ToArray().Sum(x => x * x), 0, 1 / 42.0);
        MatchesTightRuns(state, new() { ForceModel = Mission }, seed, 3e-6);
    }

    [Fact]
    public void The_start_is_the_draws_themselves_and_no_bit_depends_on_threads_or_outputs()
    {
        var state = Low(1937.4, 0.1);
        Ensemble[] Run(int steps, int threads, double? tolerance = null) => [.. MonteCarlo.Run(
            state,
            new() { SampleCount = Count, Propagation = new() { ForceModel = Mission, Steps = steps, Tolerance = tolerance } },
            new() { ThrottleLimit = threads })];

        Ensemble[] few = Run(2, 1), many = Run(120, 3);
        Assert.Equal(few[1].Cloud.Columns, many[60].Cloud.Columns);
        Assert.Equal(few[2].Cloud.Columns, many[120].Cloud.Columns);
        Assert.Equal(Run(1, 2, 1e-6)[0].Cloud.Columns, few[0].Cloud.Columns);
    }

    /// <summary>The periapsis is some four sigmas above the surface, so only the tail hits.</summary>
    [Fact]
    public void A_cloud_of_which_any_sample_may_hit_is_integrated() => Assert.Null(
        MapOf(Low(1937.4, 0.1, eccentricity: 0.1022), new() { ForceModel = ForceModel.Create(new() { AreaToMass = 0.01 }) }, 4));

    [Fact]
    public void So_is_one_that_wraps_round_its_orbit() => Assert.Null(MapOf(Low(2500, 50), new() { ForceModel = Mission }, 4));

    [Theory]
    [InlineData(10_000, false)]
    [InlineData(100_000, true)]
    public void Point_masses_are_mapped_only_in_a_large_run(int count, bool isMapped) =>
        Assert.Equal(isMapped, MapOf(OrbitPresets.Get("ELFO"), new(), 4, count) is not null);

    private static OrbitState Low(double semiMajorAxis, double sigma, double eccentricity = 0.01) =>
        new KeplerianElements(semiMajorAxis, eccentricity, 0.52, 0, 0, Math.PI).ToOrbitState("Low", Start, Body.Moon, ReferenceFrame.Icrf)
            .WithCovariance(Covariance.FromSigmas(sigma, 1e-5)).WithDuration(TimeSpan.FromHours(6));

    private static double Radius(int seed, int index) => Math.Sqrt(StandardDraws.Sample(seed, index).ToArray().Sum(x => x * x));

    private static IEnumerable<int> Furthest(int seed) => Enumerable.Range(0, Count).OrderByDescending(index => Radius(seed, index));

    private static FlowMap MapOf(OrbitState state, PropagationOptions options, int seed, int count = Count) =>
        FlowMaps.For(PropagationPlan.Create(state, options, RunControl.Default), new(Gaussian.From(state)), count)
            ?.SamplesOf(seed, RunControl.Default)?.Map;

    private void MatchesTightRuns(OrbitState state, PropagationOptions options, int seed, double allowed)
    {
        Assert.NotNull(MapOf(state, options, seed));
        Ensemble[] run = [.. MonteCarlo.Run(state, new() { SampleCount = Count, Seed = seed, Propagation = options })];
        var (initial, worst) = (new GaussianDistribution(Gaussian.From(state)), 0.0);
        foreach (int index in Furthest(seed).Take(6))
        {
            var tight = options with { Formulation = Formulation.Cartesian, Tolerance = 1e-15 };
            var alone = Propagator.Propagate(state with { Vector = initial.Sample(seed, index) }, tight);
            worst = Math.Max(worst, alone.Zip(run, (exact, ensemble) => (exact.Vector - ensemble.Cloud[index]).Position.Length).Max());
        }
        output.WriteLine($"{worst * 1e6:F3} mm");
        Assert.InRange(worst, 0, allowed);
    }
}
