using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class MonteCarloTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    [Fact]
    public void The_presets_are_those_of_the_reference() => Assert.All(Repository.Reference("presets.csv"), row =>
    {
        var preset = OrbitPresets.Get(row.Text("Name"));
        Assert.Equal(row.State, preset.WithCovariance(null));
        Assert.Equal(Covariance.FromSigmas(row["PositionSigma"], row["VelocitySigma"]), preset.Covariance);
    });

    [Theory]
    [MemberData(nameof(Propagation.PropagatorTests.Formulations), MemberType = typeof(Propagation.PropagatorTests))]
    public void Statistics_in_all_five_sets_match_scipy_and_pingouin(Formulation formulation)
    {
        var draws = Repository.ReferenceMatrix("draws.csv");
        Assert.All(Repository.Reference("ensembles.csv").GroupBy(row => row.Text("Preset")), expected =>
        {
            var preset = OrbitPresets.Get(expected.Key);
            var initial = new double[draws.GetLength(0), 6];
            for (int i = 0; i < draws.Length; i++)
                initial[i / 6, i % 6] = preset.Vector[i % 6] + Math.Sqrt(preset.Covariance[i % 6, i % 6]) * draws[i / 6, i % 6];

            var ensembles = MonteCarlo.Run(
                preset, new() { InitialSample = initial, Propagation = new() { Steps = 6, Formulation = formulation } }).ToArray();
            var rows = ensembles.SelectMany(new HenzeZirklerTest(["All"]).Test).ToArray();
            Assert.Equal(expected.First()["PotentialOffset"], ensembles[0].PotentialOffset, 1e-6);
            Assert.Equal(expected.Count(), rows.Length);
            foreach (var row in expected)
            {
                var actual = rows.Single(
                    r => r.Coordinates == row.Text("Coordinates") && Math.Abs(r.ElapsedDays.Value - row["ElapsedDays"]) < 1e-6);
                Assert.Equal(1, actual.Statistic / row["Statistic"], 4e-6);
            }
        });
    }

    [Fact]
    public void Results_have_the_same_bits_on_any_number_of_threads_and_any_grid()
    {
        double[] End(int threads, int steps) => MonteCarlo.Run(
            Frozen,
            new() { SampleCount = 1100, Propagation = new() { Duration = TimeSpan.FromHours(12), Steps = steps } },
            new() { ThrottleLimit = threads }).Last().Cloud.Columns;

        Assert.Equal(End(1, 1), End(2, 70));
        Assert.Equal(End(1, 1), End(7, 3));
    }

    [Fact]
    public void A_large_run_starts_with_the_samples_of_a_small_one()
    {
        Cloud Start(int count) => MonteCarlo.Run(Frozen, new() { SampleCount = count }).First().Cloud;
        var (small, large) = (Start(100), Start(5000));
        Assert.All(Enumerable.Range(0, 100), i => Assert.Equal(small[i], large[i]));
    }

    [Fact]
    public void The_generator_gives_the_published_philox_values()
    {
        Assert.Equal((0x6627e8d5_e169c58dUL, 0xbc57ac4c_9b00dbd8UL), StandardDraws.Philox(0, 0, 0, 0, 0, 0));
        Assert.Equal(
            (0xd16cfe09_94fdccebUL, 0x5001e420_24126ea1UL),
            StandardDraws.Philox(0xa4093822, 0x299f31d0, 0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344));
    }

    [Fact]
    public void The_default_seed_is_the_smallest_with_typical_draws()
    {
        static double PValue(int seed) =>
            HenzeZirklerStatistic.PValue(
                HenzeZirklerStatistic.Compute(StandardDraws.Columns(seed, 10_000, RunControl.Default), 10_000, 6, RunControl.Default),
                10_000, 6);
        Assert.Equal(new MonteCarloOptions().Seed, Enumerable.Range(1, 50).First(seed => PValue(seed) is > 0.25 and < 0.75));
    }

    [Fact]
    public void Samples_have_the_covariance_that_was_asked_for()
    {
        const int Count = 40_000;
        var covariance = Covariance.FromRoot(
            [.. Enumerable.Range(0, 8).Select(k => Vector6.From(i => Math.Sin(k * k + i * k + i) * (i < 3 ? 1 : 1e-5)))]);
        var cloud = MonteCarlo.Run(Frozen, new() { SampleCount = Count, Covariance = covariance }).First().Cloud;
        Vector6[] errors = [.. Enumerable.Range(0, Count).Select(i => cloud[i] - Frozen.Vector)];
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j < 6; j++)
            {
                Assert.Equal(
                    covariance[i, j], errors.Average(e => e[i] * e[j]), 4 * Math.Sqrt(2 * covariance[i, i] * covariance[j, j] / Count));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Propagation.PropagatorTests.Formulations), MemberType = typeof(Propagation.PropagatorTests))]
    public void A_sample_retires_exactly_when_it_would_alone_and_the_others_go_on(Formulation formulation)
    {
        var propagation = new PropagationOptions { Duration = TimeSpan.FromHours(10), Steps = 50, Formulation = formulation };
        var options = new MonteCarloOptions { SampleCount = 300, Covariance = Covariance.FromSigmas(1, 0.05), Propagation = propagation };
        var warnings = new List<string>();
        var ensembles = MonteCarlo.Run(Frozen, options, new() { Warning = warnings.Add }).ToArray();
        OrbitState EndOf(int sample) => Propagator.Propagate(Frozen with { Vector = ensembles[0].Cloud[sample] }, propagation).Last();
        OrbitState[] ends = [.. Enumerable.Range(0, 300).Select(EndOf)];

        Assert.Single(warnings, warning => warning.Contains("hit the Moon"));
        Assert.InRange(ensembles[^1].ImpactCount, 20, 200);
        Assert.All(ensembles, ensemble => Assert.Equal(ends.Count(end => end.Epoch < ensemble.Epoch), ensemble.ImpactCount));
        foreach (var (row, sample) in ensembles[^1].Cloud.Survivors.Index())
            Expect.Near(ends[sample].Vector, ensembles[^1].Cloud[row], 3e-7, 3e-11);
    }

    [Fact]
    public void A_run_in_which_everything_hits_ends_with_empty_ensembles()
    {
        var state = Repository.Reference("events.csv").Single(row => row.Text("Kind") == "Impact").State;
        var last = MonteCarlo.Run(state, new() { SampleCount = 300, Covariance = Frozen.Covariance }).Last();
        Assert.Equal((0, 300, null), (last.SampleCount, last.ImpactCount, last.Nominal));
        Assert.Empty(last.GetSamples("Geqoe"));
    }

    [Fact]
    public void A_sample_that_starts_inside_a_body_is_counted_once_with_outputs_on_both_sides()
    {
        var (position, velocity) = Frozen.Vector;
        var options = new MonteCarloOptions
        {
            InitialSample = new[,] { { position.X, position.Y, position.Z, velocity.X, velocity.Y, velocity.Z }, { 1000, 0, 0, 0, 1, 0 } },
            Propagation = new() { At = [Frozen.Epoch.AddSeconds(-600), Frozen.Epoch.AddSeconds(600)] },
        };
        var warnings = new List<string>();
        Assert.Equal([1, 1], MonteCarlo.Run(Frozen, options, new() { Warning = warnings.Add }).Select(ensemble => ensemble.ImpactCount));
        Assert.StartsWith("1 of the 2 ", Assert.Single(warnings));
    }

    [Fact]
    public void Cancelling_stops_a_run_between_steps()
    {
        using var cancellation = new CancellationTokenSource();
        var control = new RunControl { Cancellation = cancellation.Token, Progress = _ => cancellation.Cancel() };
        Assert.ThrowsAny<OperationCanceledException>(() => MonteCarlo.Run(Frozen, new(), control).Count());
    }

    [Fact]
    public void Bad_input_fails_before_the_first_ensemble()
    {
        Expect.Fault("NoCovariance", () => MonteCarlo.Run(Frozen.WithCovariance(null)));
        Expect.Fault("LimitExceeded", () => MonteCarlo.Run(Frozen, new() { SampleCount = 10_000_001 }));
        Expect.Fault("TooFewSamples", () => MonteCarlo.Run(Frozen, new() { SampleCount = 0 }));
        Expect.Fault("InvalidSample", () => MonteCarlo.Run(Frozen, new() { InitialSample = new double[10, 5] }));
        Expect.Fault("NonFiniteSample", () => MonteCarlo.Run(Frozen, new() { InitialSample = new[,] { { 1, 2, 3, 4, 5, double.NaN } } }));
    }
}
