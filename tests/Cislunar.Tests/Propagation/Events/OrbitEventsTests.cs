using System.Globalization;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using static Cislunar.Propagation.OrbitEventKind;

namespace Cislunar.Tests.Propagation.Events;

public class OrbitEventsTests
{
    private const OrbitEventKind Impact = OrbitEventKind.Impact;

    public static MatrixTheoryData<OrbitEventKind, Formulation> Cases =>
        new(Enum.GetValues<OrbitEventKind>(), Enum.GetValues<Formulation>());

    [Theory]
    [MemberData(nameof(Cases))]
    public void Event_times_agree_with_SciPy(OrbitEventKind kind, Formulation formulation)
    {
        double[] expected =
            [.. Row(kind).Text("ElapsedSeconds").Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        var events = Find(Row(kind).State, new() { Kinds = [kind], Propagation = new() { Formulation = formulation } });
        Assert.Equal(expected, events.Select(Seconds), (a, b) => Math.Abs(a - b) <= 0.004);
        Assert.Equal(
            expected.Select((_, i) => kind != Eclipse ? kind.ToString() : i % 2 == 0 ? "EclipseEntry" : "EclipseExit"),
            events.Select(found => found.Event));
        Assert.All(events, found => Assert.Equal(Row(kind).Text("Center"), found.Body));
    }

    [Theory]
    [InlineData(Formulation.MGeqoe)]
    [InlineData(Formulation.Cartesian)]
    public void A_backward_run_meets_the_same_events_under_the_same_names_in_reverse(Formulation formulation)
    {
        var start = Row(Eclipse).State;
        var options = new PropagationOptions { Formulation = formulation };
        var forward = Find(start, new() { Bodies = ["Earth", "Moon"], Propagation = options });
        var end = Propagator.Propagate(start, options).Last();
        var backward = Find(end, new() { Bodies = ["Earth", "Moon"], Propagation = options with { Until = start.Epoch } }).Reverse();

        Assert.Equal(6, forward.DistinctBy(found => (found.Event, found.Body)).Count());
        Assert.Equal(forward.OrderBy(found => found.Epoch), forward);
        Assert.Equal(
            forward, backward, (a, b) => (a.Event, a.Body) == (b.Event, b.Body) && Math.Abs(a.Epoch.SecondsSince(b.Epoch)) < 1e-6);
    }

    [Fact]
    public void A_backward_run_finds_where_the_path_left_the_surface()
    {
        var falling = Row(Impact).State;
        var rising = falling with { Vector = new(falling.Vector.Position, -falling.Vector.Velocity) };
        var impact = Assert.Single(Find(rising, new() { Kinds = [Impact], Propagation = new() { Duration = TimeSpan.FromDays(-1) } }));
        Assert.InRange(Seconds(impact), -17_000, -15_000);
        Assert.Equal(Body.Moon.Radius, impact.Distance, 2e-7);
    }

    [Theory]
    [InlineData("Icrf")]
    [InlineData("EarthMoonRotating")]
    public void Events_of_the_other_body_are_the_same_and_keep_the_centre_and_frame_that_came_in(string frame)
    {
        var start = Row(Eclipse).State;
        var aboutMoon = Find(start, new());
        var aboutEarth = Find(start.Convert("Earth", frame), new() { Bodies = ["moon"] });
        Assert.Equal(aboutMoon.Select(found => found.Event), aboutEarth.Select(found => found.Event));
        Assert.All(aboutEarth, found => Assert.Equal(("Moon", "Earth", frame), (found.Body, found.Center, found.Frame)));

        // The Moon of the ephemeris feels more than three point masses, which moves the two paths apart by a decimetre.
        Assert.All(aboutMoon.Zip(aboutEarth), pair => Expect.Near(pair.First.Vector, Scan.About(Body.Moon, pair.Second), 9e-4, 7e-7));
    }

    [Fact]
    public void By_default_apsides_are_of_the_centre_and_eclipses_and_impacts_of_either_body()
    {
        var events = Find(Row(Eclipse).State.Convert("Earth"), new());
        Assert.Equal(
            [("Apoapsis", "Earth"), ("EclipseEntry", "Moon"), ("EclipseExit", "Moon"), ("Periapsis", "Earth")],
            events.Select(found => (found.Event, found.Body)).Distinct().Order());
        Assert.Equal("Moon", Assert.Single(Find(Row(Impact).State.Convert("Earth"), new() { Kinds = [Impact] })).Body);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_start_on_an_apsis_is_not_an_event(int direction)
    {
        double period = 2 * Math.PI * Math.Sqrt(Math.Pow(9000, 3) / Body.Earth.GM);
        for (int node = 0; node < 12; node++)
        {
            var elements = new KeplerianElements(9000, 0.1, 1, node, 0.7 * node, node % 2 * Math.PI);
            var start = elements.ToOrbitState("On an apsis", Row(Eclipse).Epoch, Body.Earth, ReferenceFrame.Icrf);
            var span = new PropagationOptions { Duration = TimeSpan.FromSeconds(direction * 0.75 * period) };
            var only = Assert.Single(Find(start, new() { Kinds = [Periapsis, Apoapsis], Propagation = span }));
            Assert.Equal(node % 2 == 0 ? "Apoapsis" : "Periapsis", only.Event);
            Assert.Equal(direction * period / 2, Seconds(only), 0.1);
        }
    }

    [Fact]
    public void A_search_from_an_event_finds_the_next_in_either_direction()
    {
        var events = Find(Row(Eclipse).State, new());
        for (int i = 1; i < events.Length - 1; i++)
        {
            foreach (int direction in new[] { 1, -1 })
            {
                var next = Find(events[i], new() { Propagation = new() { Duration = TimeSpan.FromHours(3 * direction) } })[0];
                Assert.Equal(events[i + direction].Event, next.Event);
                Assert.Equal(0, next.Epoch.SecondsSince(events[i + direction].Epoch), 1e-6);
            }
        }
    }

    [Fact]
    public void States_propagated_from_an_event_are_not_events() =>
        Assert.All(
            Propagator.Propagate(Find(Row(Eclipse).State, new())[0], new() { Duration = TimeSpan.FromHours(1), Steps = 2 }),
            state => Assert.IsType<OrbitState>(state));

    [Fact]
    public void A_start_in_shadow_gives_a_warning_and_no_invented_entry()
    {
        var inShadow = Propagator.Propagate(Row(Eclipse).State, new() { Duration = TimeSpan.FromSeconds(6000) }).Last();
        List<string> warnings = [];
        var events = Find(inShadow.WithDuration(TimeSpan.FromHours(1)), new() { Kinds = [Eclipse] }, warnings);
        Assert.Equal("EclipseExit", Assert.Single(events).Event);
        Assert.Single(warnings);
    }

    [Fact]
    public void An_impact_that_was_not_asked_for_ends_the_search_with_a_warning()
    {
        List<string> warnings = [];
        Assert.Equal("Impact", Find(Row(Impact).State, new() { Kinds = [Periapsis, Impact] }, warnings).Single().Event);
        Assert.Empty(warnings);
        Assert.Empty(Find(Row(Impact).State, new() { Kinds = [Periapsis] }, warnings));
        Assert.Empty(Find(Row(Impact).State, new() { Kinds = [Impact], Bodies = ["Earth"] }, warnings));
        Assert.Equal(2, warnings.Count);
    }

    [Fact]
    public void Events_follow_the_force_model_and_eclipses_need_no_pull_of_the_Sun()
    {
        var heavier = ForceModel.Create(new() { Bodies = [], GM = new Dictionary<string, double> { ["Moon"] = 5000 } });
        var options = new PropagationOptions { ForceModel = heavier, Steps = 2000 };
        var events = Find(Row(Eclipse).State, new() { Kinds = [Eclipse], Propagation = options });
        Assert.InRange(Math.Abs(Seconds(events[0]) - 4757.385), 30, 1000);
        OrbitState[] outputs = [.. Propagator.Propagate(Row(Eclipse).State, options)];
        Scan.Agrees(events, outputs, state => Scan.LimbGap(Body.Moon, state), "EclipseExit", "EclipseEntry");
    }

    [Fact]
    public void The_events_can_be_read_twice_and_an_empty_span_has_none()
    {
        var events = OrbitEvents.Find(OrbitPresets.Get("ELFO"));
        Assert.NotEmpty(events);
        Assert.Equal(events.ToList(), events.ToList());
        Assert.Empty(Find(OrbitPresets.Get("ELFO").WithDuration(TimeSpan.Zero), new()));
    }

    [Fact]
    public void Bad_input_fails_before_any_event_is_read()
    {
        var start = OrbitPresets.Get("ELFO");
        Expect.Fault("UnsupportedBody", () => OrbitEvents.Find(start, new() { Bodies = ["Sun"] }));
        Expect.Fault("UnknownEventKind", () => OrbitEvents.Find(start, new() { Kinds = [] }));
        Expect.Fault("UnknownEventKind", () => OrbitEvents.Find(start, new() { Kinds = [(OrbitEventKind)9] }));
        Expect.Fault("NoDuration", () => OrbitEvents.Find(start.WithDuration(null)));
        Expect.Fault("OutsideEphemeris", () => OrbitEvents.Find(start.WithDuration(TimeSpan.FromDays(20_000))));
    }

    private static ReferenceRow Row(OrbitEventKind kind) => Repository.Reference("events.csv").Single(row => row.Text("Kind") == $"{kind}");

    private static double Seconds(OrbitEvent found) => found.ElapsedDays.Value * 86400;

    private static OrbitEvent[] Find(OrbitState state, EventOptions options, List<string> warnings = null) =>
        [.. OrbitEvents.Find(state, options, new() { Warning = warnings is null ? null : warnings.Add })];
}
