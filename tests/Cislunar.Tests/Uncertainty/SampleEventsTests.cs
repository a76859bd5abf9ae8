using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class SampleEventsTests
{
    private static readonly Epoch Start = Epoch.Parse("2027-03-01");

    private static readonly Dictionary<string, OrbitState> Orbits = new()
    {
        ["Frozen"] = OrbitPresets.Get("ELFO"),
        ["Low"] = Uncertain(OrbitState.FromKeplerian("Low", Start, "Moon", [1850, 0.002, 0.5, 0, 0, 1]), 0.5, 1e-4, hours: 6),
        ["Backward"] = Uncertain(OrbitState.FromKeplerian("Back", Start, "Earth", [9000, 0.1, 0.5, 0, 0, 1]), 5, 1e-3, hours: -5),
        ["Flyby"] = Uncertain(new OrbitState("Flyby", Start, "Moon", [20_000, 3650, 0], [-1.2, 0, 0.01]).Convert("Earth"), 200, 1e-3, 8),
    };

    [Theory]
    [InlineData("Frozen", Formulation.MGeqoe)]
    [InlineData("Low", Formulation.MGeqoe)]
    [InlineData("Low", Formulation.Cartesian)]
    [InlineData("Backward", Formulation.MGeqoe)]
    [InlineData("Flyby", Formulation.MGeqoe)]
    [InlineData("Flyby", Formulation.Cartesian)]
    public void Each_sample_has_the_events_that_it_has_alone(string name, Formulation formulation)
    {
        var (orbit, samples) = (Orbits[name], new MonteCarloOptions { SampleCount = 270, Seed = 11 });
        var options = new EventOptions { Bodies = ["Earth", "Moon"], Propagation = new() { Formulation = formulation } };
        var found = ExpectAsAlone(orbit, options, samples);
        if (name == "Flyby")
            Assert.InRange(found.Count(one => one.Event == "Impact"), 10, 260);
    }

    /// <summary>The orbit's plane is turned until it just touches the shadow, so eclipses range from none to a few steps long.</summary>
    [Fact]
    public void Grazing_eclipses_are_found_in_just_the_samples_that_have_them()
    {
        var sun = BodyStates.Get("Sun", "Moon", Start).Vector.Position.Unit;
        var side = sun.Cross(new(0, 0, 1)).Unit;
        OrbitState Tilted(double angle) => Uncertain(
            new("Graze", Start, "Moon", "Icrf", new(3000 * side, 1.28 * (Math.Sin(angle) * sun.Cross(side) - Math.Cos(angle) * sun))), 0.3,
            1e-5, 2);
        var options = new EventOptions { Kinds = [OrbitEventKind.Eclipse], Bodies = ["Moon"] };
        var (dark, light) = (0.0, 1.5);
        for (double middle = 0.75; light - dark > 1e-7; middle = (dark + light) / 2)
            (dark, light) = OrbitEvents.Find(Tilted(middle), options).Any() ? (middle, light) : (dark, middle);

        var found = ExpectAsAlone(Tilted(dark), options, new() { SampleCount = 500 });
        Assert.InRange(found.Length / 2, 150, 350);
        Assert.InRange(found.Chunk(2).Min(pair => pair[1].Epoch.SecondsSince(pair[0].Epoch)), 0, 10);
    }

    [Theory]
    [InlineData(Formulation.MGeqoe, 1e-13)]
    [InlineData(Formulation.Cartesian, 1e-13)]
    [InlineData(Formulation.Cartesian, 1e-9)]
    public void A_circular_orbit_has_no_apsides_and_one_warning(Formulation formulation, double tolerance)
    {
        var kepler = ForceModel.Create(new() { GM = new Dictionary<string, double> { ["Earth"] = 0, ["Sun"] = 0 } });
        var span = Predictions.Days(1) with { ForceModel = kepler, Formulation = formulation, Tolerance = tolerance };
        List<string> warnings = [];
        int Apsides(double e) => OrbitEvents.Find(
            OrbitState.FromKeplerian("A", Start, "Moon", [2000, e, Math.PI / 6, 0, 0, 0]),
            new() { Kinds = [OrbitEventKind.Periapsis, OrbitEventKind.Apoapsis], Propagation = span },
            new() { Warning = warnings.Add }).Count();

        Assert.Equal((0, 21), (Apsides(0), Apsides(1e7 * tolerance)));
        Assert.Contains("circular", Assert.Single(warnings));
    }

    [Fact]
    public void The_B_plane_of_Artemis_II_is_the_published_one()
    {
        string path = Repository.RealFile("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc");
        var state = OrbitFile.Read(path, new() { At = [Epoch.Parse("2026-04-06T23:01:51.319")] }).Single().Convert("Moon");
        var (t, r) = new BodyRelativeState(Body.Moon, Body.Moon.GM, state.Epoch, state.Vector, ReferenceFrame.Icrf).BPlane().Value;
        Assert.Equal(-12359.639, t, 2e-3);
        Assert.Equal(5294.319, r, 2e-3);
    }

    [Fact]
    public void An_event_lies_over_the_point_that_its_state_has_in_the_axes_of_maps() => Assert.All(OrbitEvents.Find(Orbits["Low"]), one =>
    {
        var (x, y, z) = one.Convert(one.Body, one.Body == "Moon" ? "MoonMeanEarth" : "EarthFixed").Vector.Position;
        var (latitude, longitude) =
            (double.DegreesToRadians(one.LatitudeDegrees.Value), double.DegreesToRadians(one.LongitudeDegrees.Value));
        var direction =
            new Vector3d(Math.Cos(latitude) * Math.Cos(longitude), Math.Cos(latitude) * Math.Sin(longitude), Math.Sin(latitude));
        Assert.InRange(((Body.Named(one.Body).Radius + one.Altitude) * direction - new Vector3d(x, y, z)).Length, 0, 3e-11);
        Assert.InRange(one.LongitudeDegrees.Value, 0, 360);
        Assert.Equal((null, null), (one.BT, one.Sample));
    });

    private static OrbitEvent[] ExpectAsAlone(OrbitState orbit, EventOptions options, MonteCarloOptions samples)
    {
        OrbitEvent[] found = [.. SampleEvents.Find(orbit, options, samples)];
        OrbitEvent[] alone =
            [.. MonteCarlo.Run(orbit, samples)
                .First().GetStates().SelectMany(one => OrbitEvents.Find(one.WithDuration(orbit.Duration), options))];
        Assert.Equal(alone.Select(one => (one.Event, one.Body)), found.Select(one => (one.Event, one.Body)));
        Assert.Equal(found.Select(one => one.Sample).Order(), found.Select(one => one.Sample));
        Assert.All(alone.Zip(found), pair =>
        {
            Assert.Equal(0, pair.Second.Epoch.SecondsSince(pair.First.Epoch), 2e-6);
            Assert.InRange((pair.First.Vector - pair.Second.Vector).Position.Length, 0, 5e-6);
        });
        return found;
    }

    private static OrbitState Uncertain(OrbitState state, double position, double velocity, double hours) =>
        state.WithCovariance(Covariance.FromSigmas(position, velocity)).WithDuration(TimeSpan.FromHours(hours));
}
