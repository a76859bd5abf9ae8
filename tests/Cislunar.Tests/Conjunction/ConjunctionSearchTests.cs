using Cislunar.Conjunctions;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Conjunctions;

public class ConjunctionSearchTests
{
    private static readonly OrbitState Elfo = OrbitPresets.Get("ELFO");

    [Theory]
    [InlineData("Low", 0.7, -1.63, 1.63)]
    [InlineData("Earth", 0.4, -7.5, 7.5)]
    [InlineData("ELFO", 2.2, 0, 0.2)]
    [InlineData("NRHO", 5, 1e-5, 0)]
    [InlineData("NRHO", -5, 0, 1e-5)]
    public void It_finds_the_least_distances_that_a_fine_scan_does(string orbit, double days, double along, double across)
    {
        var state = orbit switch
        {
            "Low" => Meetings.LowOrbiter,
            "Earth" => OrbitState.FromKeplerian("Earth", Elfo.Epoch, "Earth", [7100, 0.001, 1, 0, 0, 0]),
            _ => OrbitPresets.Get(orbit),
        };
        var other = Meetings.Other(state, days, new(0.05, 0, 0, 0, along, across));
        var found = Meetings.Find(state, other, 2 * days);

        const int Steps = 20_000;
        var scan = new PropagationOptions { Duration = Durations.FromDays(2 * days), Steps = Steps, Formulation = Formulation.Cartesian };
        double[] distances =
            [.. Propagator.Propagate(state, scan).Zip(Propagator.Propagate(other, scan), (a, b) => (a.Vector - b.Vector).Position.Length)];
        int[] least = [.. Enumerable.Range(1, Steps - 1).Where(i => distances[i] < distances[i - 1] && distances[i] <= distances[i + 1])];
        Assert.Equal(least.Length, found.Length);
        Assert.All(least.Zip(found), pair => Assert.Equal(pair.First, pair.Second.ElapsedDays.Value / (2 * days) * Steps, 1.0));

        var made = found.MinBy(each => Math.Abs(each.ElapsedDays.Value - days));
        Assert.Equal(0.05, made.MissDistance, 1e-5);
        Assert.Equal(1, made.RelativeSpeed / double.Hypot(along, across), 1e-5);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    [InlineData(4)]
    public void The_secondarys_epoch_centre_and_frame_change_nothing(double days)
    {
        var other = Meetings.Other(Elfo, 2, new(1, 0, 0, 0, 0, 0.1));
        var predicted = CovariancePropagator.Propagate(Gaussian.From(other), Linear(Elfo.Epoch.Add(Durations.FromDays(days)))).Single();
        var moved = predicted.ToOrbitState().Convert("Earth", "EarthMoonRotating");
        Conjunction[] expected = Meetings.Find(Elfo, other, 3), found = Meetings.Find(Elfo, moved, 3);

        Assert.Equal(expected.Length, found.Length);
        foreach (var (one, same) in expected.Zip(found))
        {
            Assert.Equal(one.MissDistance, same.MissDistance, 1e-5);
            Assert.Equal(1, same.Secondary.Covariance[0, 0] / one.Secondary.Covariance[0, 0], 1e-5);
        }
    }

    [Fact]
    public void Each_state_brings_its_linear_covariance_in_the_primarys_frame()
    {
        var primary = Elfo.Convert(frame: "MoonFixed");
        var found = Meetings.Find(primary, Meetings.Other(Elfo, 1, new(1, 0, 0, 0, 0, 0.1)), 1.1)[^1];
        var expected = CovariancePropagator.Propagate(Gaussian.From(Elfo), Linear(found.Epoch)).Single()
            .ToOrbitState().Convert(frame: "MoonFixed");
        Expect.Near(expected.Vector, found.Primary.Vector, 1e-6, 1e-10);
        Assert.Equal(1, found.Primary.Covariance[0, 4] / expected.Covariance[0, 4], 1e-8);
        Assert.Equal("MoonFixed", found.Secondary.Frame);
    }

    [Fact]
    public void An_approach_at_the_very_start_is_found_and_one_before_it_is_told_of()
    {
        var other = Meetings.Other(Elfo, 0, new(1, 0, 0, 0, 0, 0.1));
        Assert.Equal(0, Meetings.Find(Elfo, other, 0.1)[0].ElapsedDays.Value, 1e-9);

        List<string> warnings = [];
        var options = new ConjunctionOptions { Distance = 50, Propagation = new() { Duration = TimeSpan.FromHours(1) } };
        Assert.Empty(ConjunctionSearch.Find(Meetings.After(Elfo, 0.001), [other], options, new() { Warning = warnings.Add }));
        Assert.Contains("where the search starts", Assert.Single(warnings));
    }

    [Fact]
    public void A_secondary_that_fails_or_falls_does_not_stop_the_others()
    {
        var (warnings, faults) = (new List<string>(), new List<string>());
        var falling = new OrbitState("Falling", Elfo.Epoch, "Moon", [3000, 0, 0], [0, 0.1, 0]);
        var inside = new OrbitState("Inside", Elfo.Epoch, "Moon", [300, 0, 0], [0, 1, 0]);
        var found = ConjunctionSearch.Find(
            Elfo,
            [inside, falling, Elfo, Meetings.Other(Elfo, 1, new(1, 0, 0, 0, 0, 0.1))],
            new() { Distance = 1.001 },
            new() { Warning = warnings.Add, Error = fault => faults.Add(fault.Id) });
        Assert.Contains(found, each => Math.Abs(each.ElapsedDays.Value - 1) < 1e-6);
        Assert.Equal(["InsideBody"], faults);
        Assert.Collection(warnings, one => Assert.StartsWith("Falling hits", one), two => Assert.Contains("against itself", two));
    }

    [Fact]
    public void The_primary_is_known_among_the_secondaries_in_any_frame_and_at_any_epoch()
    {
        var primary = OrbitPresets.Get("ELFO");
        (int Count, string Warning) Against(OrbitState other)
        {
            List<string> warnings = [];
            var options = new ConjunctionOptions { Propagation = new() { Duration = TimeSpan.FromDays(1) } };
            return (ConjunctionSearch.Find(primary, [other], options, new() { Warning = warnings.Add }).Count(), Assert.Single(warnings));
        }
        Assert.All(
            [Against(primary.Convert("Earth", "EarthMoonRotating")), Against(Meetings.After(primary, 0.7))],
            each => Assert.True(each.Count == 0 && each.Warning.Contains("against itself")));

        var (count, warning) = Against(Meetings.Other(primary, 0.5, new(1, 0, 0, 0, 0, 0.01)) with { Name = primary.Name });
        Assert.NotEqual(0, count);
        Assert.Contains("as another object", warning);
    }

    [Theory]
    [InlineData(0.1, "Moon")]
    [InlineData(-0.1, "Earth")]
    public void Two_objects_on_one_path_are_in_one_conjunction_over_the_whole_span(double days, string center)
    {
        var primary = OrbitPresets.Get("ELFO").WithCovariance(Covariance.FromSigmas(0.1, 2e-5));
        var conjunction = Assert.Single(Meetings.Find(primary, primary.Convert(center) with { Name = "Twin" }, days));
        Assert.Equal(0, conjunction.ElapsedDays.Value, 1e-9);
        var options = new CollisionOptions { HardBodyRadius = 0.05 };
        var found = CollisionProbability.Measure(conjunction, options);
        Assert.Equal(0.1 * 86_400, found.WindowEnd.Value.SecondsSince(found.WindowStart.Value), 1e-3);
        Meetings.Agrees(found.Probability, CollisionProbability.Measure(conjunction, options with { Method = "MonteCarlo" }));
    }

    private static PredictionOptions Linear(Epoch epoch) =>
        new() { Propagation = new() { At = [epoch] }, Methods = ["Linear"], Coordinates = ["Cartesian"] };
}
