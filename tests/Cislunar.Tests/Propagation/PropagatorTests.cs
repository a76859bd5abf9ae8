using System.Buffers;
using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Text;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Propagation;

public class PropagatorTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    public static TheoryData<Formulation> Formulations => [.. Enum.GetValues<Formulation>()];

    public static TheoryData<string> Presets => [.. OrbitPresets.All.Select(preset => preset.Name)];

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Every_reference_orbit_ends_within_a_centimetre_of_heyoka(Formulation formulation) =>
        Assert.All(Repository.Reference("propagation.csv"), row =>
            Expect.Near(row.End, Propagator.Propagate(row.State, new() { Formulation = formulation }).Last().Vector, 1e-5, 1e-8));

    [Theory]
    [MemberData(nameof(Presets))]
    public void The_formulations_stay_within_two_centimetres_at_every_output(string preset)
    {
        var state = OrbitPresets.Get(preset);
        var cartesian = new ReferenceTrajectory(Propagator.Propagate(state, new() { Formulation = Formulation.Cartesian, Steps = 1000 }));
        double[] errors =
            [.. Propagator.Propagate(state, new() { Steps = 1000 }).Select(output => cartesian.Compare(output).PositionError)];

        // Above zero, since they are different equations.
        Assert.InRange(errors.Max(), 1e-12, 2e-5);
    }

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Out_and_back_returns(Formulation formulation) => Property.Orbits.Holds(25, orbit =>
    {
        var away = Propagator.Propagate(orbit, new() { Duration = TimeSpan.FromHours(8), Formulation = formulation }).Last();
        var back = Propagator.Propagate(away, new() { Until = orbit.Epoch, Formulation = formulation }).Last();
        Assert.Equal(orbit.Epoch, back.Epoch);
        Expect.Near(orbit.Vector, back.Vector, 8e-8, 3e-11);
    });

    [Fact]
    public void The_first_output_is_the_state_itself_and_no_output_depends_on_the_others()
    {
        var dense = Propagator.Propagate(Frozen, new() { Steps = 600 }).ToArray();
        Assert.Equal(Frozen.Vector, dense[0].Vector);
        Assert.Equal(dense.Where((_, i) => i % 100 == 0), Propagator.Propagate(Frozen, new() { Steps = 6 }));
    }

    [Fact]
    public void The_offset_is_the_rule_s_maximum_between_outputs_too()
    {
        double sampled = Propagator.Propagate(Frozen, new() { Steps = 20_000 }).Max(PotentialOffsets.At);
        Assert.InRange(Propagator.Propagate(Frozen, new() { Steps = 1 }).First().PotentialOffset.Value - sampled, -1e-10, 1e-6);
    }

    [Theory]
    [InlineData(1.0, 0.0, null)]
    [InlineData(0.0, -1.5, null)]
    [InlineData(0.0, 1.5, -5.0)]
    [InlineData(1.0, 1.5, -1.0)]
    public void At_or_on_the_way_to_a_singularity_it_goes_on_in_cartesian_equations_with_one_warning(double vx, double vy, double? offset)
    {
        var state = new OrbitState("A", Frozen.Epoch, "Earth", [100_000, 0, 0], [vx, vy, 0]);
        var options = new PropagationOptions { Duration = TimeSpan.FromDays(1), PotentialOffset = offset };
        var warnings = new List<string>();
        var end = Propagator.Propagate(state, options, new() { Warning = warnings.Add }).Last();

        Assert.Contains("Cartesian", Assert.Single(warnings));
        Expect.Near(
            Propagator.Propagate(state, options with { Formulation = Formulation.Cartesian }).Last().Vector, end.Vector, 3e-7, 6e-12);
    }

    [Theory]
    [InlineData(1e-13)]
    [InlineData(1e-16)]
    public void Elements_about_the_wrong_body_never_crawl(double tolerance) => Property.Orbits.Holds(40, orbit =>
    {
        int Steps(Formulation formulation)
        {
            var options = new PropagationOptions { Duration = TimeSpan.FromHours(6), Tolerance = tolerance, Formulation = formulation };
            var plan = PropagationPlan.Create(orbit.Convert(orbit.Center == "Earth" ? "Moon" : "Earth"), options, RunControl.Default);
            var trajectory = new Trajectory(plan, plan.Timelines[0], default);
            return Enumerable.Range(0, 100_000).TakeWhile(_ => trajectory.Step()).Count();
        }
        Assert.InRange(Steps(Formulation.MGeqoe), 1, 50 * Steps(Formulation.Cartesian));
    });

    [Theory]
    [InlineData(Formulation.MGeqoe, "Moon")]
    [InlineData(Formulation.Cartesian, "Earth")]
    public void A_trajectory_that_hits_ends_on_the_surface_with_one_warning(Formulation formulation, string center)
    {
        var row = Repository.Reference("events.csv").Single(row => row.Text("Kind") == "Impact");
        var warnings = new List<string>();
        var end = Propagator.Propagate(
            row.State.Convert(center), new() { Formulation = formulation }, new() { Warning = warnings.Add }).Last();

        Assert.Contains("Moon", Assert.Single(warnings));
        Assert.Equal(row["ElapsedSeconds"], end.Epoch.SecondsSince(row.Epoch), 0.002);
        Assert.Equal(Body.Moon.Radius, end.Convert("Moon").Vector.Position.Length, 3e-7);
    }

    [Fact]
    public void Epochs_on_both_sides_come_out_once_each_moving_away_from_the_start()
    {
        double[] hours = [5, -1, 0, 2, -3, 2, 0, -1];
        var outputs = Propagator.Propagate(Frozen, new() { At = [.. hours.Select(hour => Frozen.Epoch.AddSeconds(3600 * hour))] });
        Assert.Equal([0, -1, -3, 2, 5], outputs.Select(output => Math.Round(24 * output.ElapsedDays.Value, 9)));
    }

    [Fact]
    public void Steps_finer_than_an_epoch_give_no_time_twice() => Assert.Equal(
        Enumerable.Range(0, 101).Select(count => Frozen.Epoch.AddNanoseconds(count)),
        Propagator.Propagate(Frozen, new() { Duration = TimeSpan.FromTicks(1), Steps = 250 }).Select(state => state.Epoch));

    [Theory]
    [InlineData("2027-01-02T06:00:00", 4)]
    [InlineData("2027-01-02T00:00:00", 3)]
    [InlineData("2026-12-31T00:00:00", 3)]
    [InlineData("2027-01-01T00:00:00", 1)]
    public void An_interval_ends_on_the_end_and_only_once(string until, int count)
    {
        var state = Frozen with { Epoch = Epoch.Parse("2027-01-01T00:00:00") };
        var outputs = Propagator.Propagate(state, new() { Until = Epoch.Parse(until), Interval = TimeSpan.FromHours(12) }).ToArray();
        Assert.Equal((count, until + " UTC"), (outputs.Length, outputs[^1].Epoch.ToString()));
    }

    [Fact]
    public void Bad_input_fails_before_the_first_output()
    {
        Expect.Fault("OutsideEphemeris", () => Propagator.Propagate(Frozen, new() { Duration = TimeSpan.FromDays(20_000) }));
        Expect.Fault("NoDuration", () => Propagator.Propagate(Frozen.WithDuration(null)));
        Expect.Fault("InsideBody", () => Propagator.Propagate(Frozen with { Vector = new Vector6(1000, 0, 0, 0, 1, 0) }));
        Expect.Fault("InsideBody", () => Propagator.Propagate(BodyStates.Get("Moon", "Earth", Frozen.Epoch).WithDuration(Frozen.Duration)));
        Expect.Fault("UnsupportedCenter", () => Propagator.Propagate(Frozen.Convert("Sun")));
        Expect.Fault("LimitExceeded", () => Propagator.Propagate(Frozen, new() { Interval = TimeSpan.FromTicks(1) }));
        Expect.Fault("InvalidOutputTimes", () => Propagator.Propagate(Frozen, new() { Steps = 0 }));
        Expect.Fault("InvalidOutputTimes", () => Propagator.Propagate(Frozen, new() { Steps = 2, At = [Frozen.Epoch] }));
        Expect.Fault("InvalidTolerance", () => Propagator.Propagate(Frozen, new() { Tolerance = 0 }));
    }

    [Fact]
    public void Elements_of_every_output_exist_with_the_rule_s_offset_on_a_hyperbola()
    {
        var flyby = Repository.Reference("propagation.csv").Single(row => row.Text("Name") == "Flyby").State;
        Assert.All(Propagator.Propagate(flyby), state => Assert.True(MGeqoeState.From(state, state.PotentialOffset.Value).P > 0));
    }
}
