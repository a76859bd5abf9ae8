using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Propagation;

public class ManeuverTests
{
    private static readonly Maneuver Timed = new() { After = TimeSpan.FromHours(3), DeltaV = [0.01, -0.02, 0.005] };

    public static TheoryData<string, Formulation> Frames =>
    [
        .. from frame in new[] { "Vnc", "Rtn", "Tnw", "Icrf" }
           from formulation in Enum.GetValues<Formulation>()
           select (frame, formulation),
    ];

    [Theory]
    [MemberData(nameof(Frames))]
    public void An_impulse_equals_adding_the_velocity_by_hand(string frame, Formulation formulation)
    {
        var before = End(Frozen, Hours(3));
        var axes = LocalAxes.Find(frame)?.At(before.Vector).Transposed ?? Matrix3d.Identity;
        var expected = End(before with { Vector = before.Vector + new Vector6(default, axes * Timed.Vector) }, Hours(5));
        var span = Hours(8, Timed with { Frame = frame }) with { Formulation = formulation };
        Expect.Near(expected.Vector, End(Frozen, span).Vector, 2e-8, 3e-12);
    }

    [Theory]
    [MemberData(nameof(Frames))]
    public void Going_back_undoes_large_impulses_and_burns_that_last(string frame, Formulation formulation)
    {
        Maneuver At(double hours) => new() { Epoch = Frozen.Epoch.AddSeconds(3600 * hours), DeltaV = [0.15, -0.05, 0.1], Frame = frame };
        var span = Hours(8, At(3), At(5) with { Duration = TimeSpan.FromHours(1) }) with { Formulation = formulation };
        Expect.Near(Frozen.Vector, End(End(Frozen, span), span with { Duration = -span.Duration }).Vector, 4e-8, 4e-12);
    }

    [Theory]
    [MemberData(nameof(Frames))]
    public void A_burn_tends_to_the_impulse_at_its_middle_as_it_shortens(string frame, Formulation formulation)
    {
        double Miss(double seconds)
        {
            var burn = Timed with { Frame = frame };
            var lasting = burn with { After = burn.After - TimeSpan.FromSeconds(seconds / 2), Duration = TimeSpan.FromSeconds(seconds) };
            var span = Hours(8, lasting) with { Formulation = formulation };
            return (End(Frozen, span).Vector - End(Frozen, Hours(8, burn)).Vector).Position.Length;
        }
        Assert.InRange(Miss(10) / Miss(1), 9, 105);
        Assert.InRange(Miss(0.001), 0, 2e-6);
    }

    [Fact]
    public void Slow_thrust_along_the_velocity_lowers_the_circular_speed_by_as_much()
    {
        var span = Hours(240, new Maneuver { After = TimeSpan.Zero, DeltaV = [0.02, 0, 0], Duration = TimeSpan.FromDays(10) });
        double axis = KeplerianState.From(End(Circular, span with { ForceModel = MoonAlone })).SemiMajorAxis;
        Assert.Equal(Circular.VY - 0.02, Math.Sqrt(Body.Moon.GM / axis), 1e-8);
    }

    [Fact]
    public void A_start_within_a_burn_flies_the_rest_of_it()
    {
        var burn = Timed with { After = null, Epoch = Frozen.Epoch.AddSeconds(3600), Duration = TimeSpan.FromHours(4) };
        Expect.Near(End(Frozen, Hours(8, burn)).Vector, End(End(Frozen, Hours(2, burn)), Hours(6, burn)).Vector, 2e-9, 3e-13);
    }

    [Fact]
    public void Axes_and_apsides_may_be_about_the_other_primary()
    {
        var burn = Timed with { After = null, AtEvent = OrbitEventKind.Periapsis };
        var aboutEarth = End(Frozen.Convert("Earth"), Hours(40, burn with { Center = "Moon" }));
        Expect.Near(End(Frozen, Hours(40, burn)).Vector, aboutEarth.Convert("Moon").Vector, 0.005, 5e-7);
    }

    [Fact]
    public void The_potential_offset_covers_the_path_after_a_burn()
    {
        var escape = Timed with { DeltaV = [0.6, 0, 0] };
        double after = End(End(Frozen, Hours(3, escape)), Hours(60)).PotentialOffset!.Value;
        Assert.NotEqual(after, End(Frozen, Hours(63)).PotentialOffset!.Value, 1e-3);
        double before = End(Frozen, Hours(3)).PotentialOffset!.Value;
        Assert.Equal(Math.Max(after, before), End(Frozen, Hours(63, escape)).PotentialOffset!.Value, 1e-10);
    }

    [Theory]
    [InlineData("Icrf", "DeltaVX", "DeltaVY", "DeltaVZ")]
    [InlineData("Vnc", "AlongV", "AlongN", "AlongC")]
    public void Artemis_I_follows_NASAs_ephemeris_through_three_burns(string frame, params string[] columns)
    {
        // Assert.All would count a skip for want of the file as a failure.
        foreach (var row in Repository.Reference("artemis-burns.csv"))
        {
            OrbitState[] flown = [.. OrbitFile.Read(Repository.RealFile($"artemis/{row.Text("File")}"))];
            OrbitState At(string column) => flown.First(state => state.Epoch == Epoch.Parse(row.Text(column)));
            var burn = new Maneuver { Epoch = row.Epoch, DeltaV = [.. columns.Select(column => row[column])], Frame = frame };
            var end = End(At("BeforeEpoch"), new() { Until = At("AfterEpoch").Epoch, Maneuvers = [burn] });
            Expect.Near(At("AfterEpoch").Vector, end.Vector, 1e-3, 1e-6);
        }
    }

    [Fact]
    public void The_case_has_every_burn_in_any_order_whatever_the_span()
    {
        string Id(double hours, params Maneuver[] burns) =>
            MonteCarlo.Run(Frozen, new() { SampleCount = 8, Propagation = Hours(hours, burns) }).First().CaseId;
        var later = Timed with { After = TimeSpan.FromHours(5) };
        Assert.Equal(Id(8, Timed, later), Id(4, later, Timed with { After = null, Epoch = Frozen.Epoch.AddSeconds(3 * 3600) }));
        Assert.Distinct(
        [
            Id(8), Id(8, Timed), Id(8, later), Id(8, Timed with { Frame = "Rtn" }), Id(8, Timed with { Frame = "Tnw" }),
            Id(8, Timed with { Center = "Earth" }), Id(8, Timed with { Duration = TimeSpan.FromSeconds(1) }),
            Id(8, Timed with { MagnitudeSigma = 1e-6 }), Id(8, Timed with { TransverseSigma = 1e-6 }),
        ]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(-8)]
    public void A_burn_outside_the_span_gives_a_warning(double hours)
    {
        List<string> warnings = [];
        var end = Propagator.Propagate(Frozen, Hours(hours, Timed), new() { Warning = warnings.Add }).Last();
        Assert.Contains("outside the span", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Equal(End(Frozen, Hours(hours)).Vector, end.Vector);
    }

    [Fact]
    public void Burns_that_cannot_be_flown_fail_before_the_first_output()
    {
        static void Fails(string id, OrbitState state, PropagationOptions span) =>
            Expect.Fault(id, () => Propagator.Propagate(state, span));
        var atApsis = Timed with { After = null, AtEvent = OrbitEventKind.Periapsis };
        Fails("OverlappingBurns", Frozen, Hours(8, Timed, Timed));
        Fails("OverlappingBurns", Frozen, Hours(8, Timed, Timed with { After = TimeSpan.FromHours(2), Duration = TimeSpan.FromHours(2) }));
        Fails("OverlappingBurns", Frozen, Hours(40, atApsis with { Center = "Moon" }, atApsis));
        Fails("OverlappingBurns", Frozen, Hours(40, atApsis, Timed with { Duration = TimeSpan.FromHours(30) }));
        Fails("EventNotReached", Frozen, Hours(40, atApsis with { Occurrence = 9 }));
        Fails("EventNotReached", Circular, Hours(40, atApsis) with { ForceModel = MoonAlone });
        Fails("IrreversibleBurn", Frozen, Hours(-40, atApsis));
        Fails("IrreversibleBurn", Frozen, Hours(-8, Timed with { After = TimeSpan.FromHours(-1), DeltaV = [0, 5, 0] }));
        Fails("InvalidSigma", Frozen, Hours(8, Timed with { PointingSigmaDegrees = -1 }));
        Fails("InvalidSigma", Frozen, Hours(8) with { ProcessNoise = -1 });
        Fails("InvalidManeuver", Frozen, Hours(8, Timed with { Epoch = Frozen.Epoch }));
        Fails("UnsupportedFrame", Frozen, Hours(8, Timed with { Frame = "MoonFixed" }));
        Fails("UndefinedAxes", Frozen, Hours(8, Timed with { DeltaV = [0, 0, 0], MagnitudeSigma = 1e-6 }));
        Fails("UndefinedAxes", Frozen, Hours(8, Timed with { DeltaV = [-3, 0, 0], Duration = TimeSpan.FromMinutes(10) }));
        var falling = Circular with { Vector = new(20_000, 0, 0, -0.1, 0, 0) };
        Fails("UndefinedAxes", falling, Hours(8, Timed) with { ForceModel = MoonAlone });
        Fails("UndefinedAxes", falling, Hours(8, Timed with { Duration = TimeSpan.FromMinutes(1) }) with { ForceModel = MoonAlone });
    }

    [Theory]
    [InlineData("Icrf")]
    [InlineData("MoonInertial")]
    public void An_event_knows_which_burns_lie_before_it(string frame)
    {
        var span = Hours(80, new Maneuver { After = TimeSpan.FromHours(30), DeltaV = [0.01, 0, 0] });
        OrbitEvent[] events = [.. OrbitEvents.Find(Frozen.Convert(frame: frame), new() { Propagation = span })];
        Assert.Equal([0, 1], events.Select(found => found.Mark.Coast.Index).Distinct());
        Assert.All(events, found => Assert.Equal(found.ElapsedDays > 1.25 ? 1 : 0, found.Mark.Coast.Index));
    }
}
