using Cislunar.Conjunctions;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Conjunctions;

public class LunarCollisionTests
{
    private static readonly OrbitState Elfo = OrbitPresets.Get("ELFO"), Nrho = OrbitPresets.Get("NRHO");

    /// <summary>It shares nothing with the product's own count but the propagator.</summary>
    [Fact]
    public void Both_methods_agree_with_a_plain_scan_of_two_ensembles()
    {
        const int Samples = 6000;
        const double Radius = 2;
        var other = Meetings.Other(Nrho, 1, new(1, 0, 0, 0, 2e-5, 0));
        var conjunction = Meetings.Find(Nrho, other, 2).Single();
        IEnumerable<Cloud> Clouds(OrbitState state, int seed) => MonteCarlo
            .Run(state, new() { Seed = seed, SampleCount = Samples, Propagation = new() { Duration = TimeSpan.FromDays(2), Steps = 200 } })
            .Select(ensemble => ensemble.Cloud);
        bool[] Inside(Cloud a, Cloud b) => [.. Enumerable.Range(0, Samples).Select(i => (a[i] - b[i]).Position.Length < Radius)];
        bool[][] inside = [.. Clouds(Nrho, 1).Zip(Clouds(other, 2), Inside)];
        double scanned = Enumerable.Range(0, Samples).Average(i => !inside[0][i] && inside.Any(then => then[i]) ? 1.0 : 0);

        var options = new CollisionOptions { HardBodyRadius = Radius, Window = TimeSpan.FromDays(1) };
        var found = CollisionProbability.Measure(conjunction, options);
        Assert.Equal("Rate", found.Method);
        Assert.Equal(scanned, found.Probability, 4 * Math.Sqrt(scanned / Samples));
        Meetings.Agrees(found.Probability, CollisionProbability.Measure(conjunction, options with { Method = "MonteCarlo" }));
    }

    [Fact]
    public void A_mixture_agrees_with_samples_where_one_Gaussian_gives_far_too_little()
    {
        var conjunction = Meetings.Made(Elfo.WithCovariance(Covariance.FromSigmas(5, 5e-5)), 5.2, new(5, 0, 0, 0, -0.1, 0.2), 0.5);
        var options = new CollisionOptions { HardBodyRadius = 2, Window = TimeSpan.FromMinutes(30), SampleCount = 30_000 };
        var found = CollisionProbability.Measure(conjunction, options);
        Assert.Equal("Rate", found.Method);
        Meetings.Agrees(found.Probability, CollisionProbability.Measure(conjunction, options with { Method = "MonteCarlo" }));

        var unsplit = MixtureRate.Of(new(conjunction, options, RunControl.Default), effort: 0, RunControl.Default);
        Assert.False(unsplit.IsSettled);
        Assert.InRange(unsplit.Entries / found.Probability, 0.5, 0.7);
    }

    /// <summary>The clouds are far thinner than the body at perilune, but few pairs enter it there.</summary>
    [Fact]
    public void A_large_body_leaves_the_rate_of_neighbours_on_a_halo_valid()
    {
        var (found, sampled) = Both(Meetings.Made(Nrho, 6, new(2, 0, 0, 0, 1e-5, 0), 5), 0.1);
        Assert.Equal("Rate", found.Method);
        Meetings.Agrees(found.Probability, sampled);
    }

    [Fact]
    public void A_body_that_spans_many_sigmas_of_a_bent_cloud_is_sampled()
    {
        var conjunction = Meetings.Made(Elfo.WithCovariance(Covariance.FromSigmas(20, 2e-4)), 5.2, new(30, 0, 0, 0, -0.1, 0.2), 0.5);
        var options = new CollisionOptions { HardBodyRadius = 30, Window = TimeSpan.FromHours(2), SampleCount = 1000 };
        Assert.Equal("MonteCarlo", CollisionProbability.Measure(conjunction, options).Method);
    }

    [Fact]
    public void A_cloud_is_flown_back_from_an_epoch_within_the_window()
    {
        var other = Meetings.After(Meetings.Other(Nrho, 1, new(1, 0, 0, 0, 2e-5, 0)), 1.2).WithCovariance(Nrho.Covariance);
        var (found, sampled) = Both(Meetings.Find(Nrho, other, 2).Single(), 0.5);
        Meetings.Agrees(found.Probability, sampled);
    }

    [Fact]
    public void Each_objects_own_sunlight_is_in_both_methods()
    {
        var model = new PropagationOptions { ForceModel = ForceModel.Create(new() { AreaToMass = 0.02, AreaToMassSigma = 0.005 }) };
        var narrow = Nrho.WithCovariance(Covariance.FromSigmas(0.05, 1e-7));
        var (found, sampled) = Both(Meetings.Made(narrow, 1.5, new(0.1, 0, 0, 0, 0, 2e-5), 0.5, model), 0.05);
        Meetings.Agrees(found.Probability, sampled);
        var dark = Meetings.Made(narrow, 1.5, new(0.1, 0, 0, 0, 0, 2e-5), 0.5);
        Assert.InRange(found.Probability / CollisionProbability.Measure(dark, new() { HardBodyRadius = 0.05 }).Probability, 0, 0.7);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(1.7, 0)]
    [InlineData(1.7, 1e-8)]
    public void The_primarys_burn_its_errors_and_noise_are_in_both_methods(double burnDays, double noise)
    {
        var burn = new Maneuver { After = Durations.FromDays(burnDays), DeltaV = [0, 2e-5, 0], MagnitudeFraction = 0.1 };
        var model = new PropagationOptions { Maneuvers = [burn], ProcessNoise = noise };
        var conjunction = Meetings.Made(Nrho.WithCovariance(Covariance.FromSigmas(0.1, 1e-6)), 1.5, new(0.1, 0, 0, 0, 1e-5, 0), 0.5, model);
        Assert.Equal(0.1, conjunction.MissDistance, 1e-6);
        var (found, sampled) = Both(conjunction, 0.1);
        Meetings.Agrees(found.Probability, sampled);
    }

    [Fact]
    public void A_burn_at_a_later_apsis_leaves_an_earlier_conjunction_alone()
    {
        var burn = new Maneuver { AtEvent = OrbitEventKind.Periapsis, Occurrence = 2, DeltaV = [1e-3, 0, 0] };
        var other = Meetings.Other(Elfo, 0.1, new(1, 0, 0, 0, 0, 0.1));
        var options = new CollisionOptions { Method = "MonteCarlo", HardBodyRadius = 1, SampleCount = 1000 };
        double With(PropagationOptions burns) => CollisionProbability.Measure(Meetings.Find(Elfo, other, 1, burns)[0], options).Probability;
        Assert.Equal(With(null), With(new() { Maneuvers = [burn] }));
    }

    [Fact]
    public void A_rough_rate_is_given_with_a_warning_where_no_samples_collide()
    {
        var wide = Elfo.WithCovariance(Covariance.FromSigmas(20, 2e-4));
        var conjunction = Meetings.Made(wide, 1.2, new(30, 0, 0, 0, -0.1, 0.2), 0.1, new() { ProcessNoise = 1e-9 });
        var (found, warnings) = Meetings.Measure(conjunction, new() { HardBodyRadius = 0.01, SampleCount = 500 });
        Assert.InRange(found.Probability, 1e-12, 1e-6);
        Assert.Contains("is rough", Assert.Single(warnings));
    }

    [Fact]
    public void A_cloud_that_grazes_the_Moon_is_sampled()
    {
        var grazing = OrbitState.FromKeplerian("Grazing", Elfo.Epoch, "Moon", [1840, 0.053, 1, 0, 0, Math.PI])
            .WithCovariance(Covariance.FromSigmas(1, 1e-4));
        var conjunction = Meetings.Made(grazing, 0.07, new(0.1, 0, 0, 0, 0, 0.05), 0.01);
        var options = new CollisionOptions { HardBodyRadius = 1, SampleCount = 2000 };
        Assert.Contains("hits a body", CollisionProbability.Measure(conjunction, options).Reason);
        Expect.Fault("CloudHitsBody", () => CollisionProbability.Measure(conjunction, options with { Method = "Rate" }));
    }

    [Fact]
    public void Two_states_at_the_approach_alone_give_nearly_the_same()
    {
        var conjunction = Meetings.Made(Elfo, 1.2, new(1, 0, 0, 0, 0, 0.01), 0.3);
        var options = new CollisionOptions { Method = "Rate", HardBodyRadius = 0.1, Window = TimeSpan.FromHours(1) };
        double alone = CollisionProbability.Measure(new(conjunction.Primary, conjunction.Secondary), options).Probability;
        Assert.Equal(1, alone / CollisionProbability.Measure(conjunction, options).Probability, 2e-3);
    }

    [Theory]
    [InlineData("Rate")]
    [InlineData("MonteCarlo")]
    public void Threads_change_nothing(string method)
    {
        var conjunction = Meetings.Made(Elfo.WithCovariance(Covariance.FromSigmas(10, 1e-4)), 1.2, new(30, 0, 0, 0, -0.1, 0.2), 0.1);
        var options = new CollisionOptions { Method = method, HardBodyRadius = 5, SampleCount = 1000 };
        double With(int threads) => CollisionProbability.Measure(conjunction, options, new() { ThrottleLimit = threads }).Probability;
        Assert.Equal(With(1), With(3));
    }

    private static (CollisionProbability Auto, CollisionProbability Sampled) Both(Conjunction conjunction, double radius) => (
        CollisionProbability.Measure(conjunction, new() { HardBodyRadius = radius }),
        CollisionProbability.Measure(conjunction, new() { HardBodyRadius = radius, Method = "MonteCarlo" }));
}
