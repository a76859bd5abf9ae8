using System.Buffers;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Orbits;

public class OrbitStateTests
{
    private static readonly OrbitState Halo = OrbitPresets.Get("NRHO");

    public static TheoryData<string> Frames => [.. ReferenceFrame.All.Select(frame => frame.Name)];

    private static bool TurnsDaily(string frame) => frame is "EarthFixed" or "IAU_EARTH";

    [Theory]
    [MemberData(nameof(Frames))]
    public void Conversions_invert_with_the_covariance(string frame) => Property.Orbits.Holds(50, orbit =>
    {
        var state = orbit.WithCovariance(Covariance.FromSigmas(2, 3e-5));
        var back = state.Convert(state.Center == "Earth" ? "Moon" : "Earth", frame).Convert(state.Center, "Icrf");

        // Seen from the turning Earth, the Moon moves at 28 km/s, and rounding grows alike.
        double speed = TurnsDaily(frame) ? 10 : 1;
        Expect.Near(state.Vector, back.Vector, 1e-9, 1e-14 * speed);
        Assert.All(Enumerable.Range(0, 6), k => Expect.Near(state.Covariance.Root[k], back.Covariance.Root[k], 1e-14, 2e-19 * speed));
    });

    [Theory]
    [MemberData(nameof(Frames))]
    public void The_velocity_is_the_rate_of_the_position_in_that_frame(string frame)
    {
        var start = Halo.Convert("Earth", frame);

        // The Moon's angle is thousands of radians, and rounds to a millimetre here, so the difference is wide and of fourth order.
        double step = TurnsDaily(frame) ? 100 : 1000;
        double[] times = [-step, -2 * step, step, 2 * step];
        var path = Propagator.Propagate(start, new() { At = [.. times.Select(start.Epoch.AddSeconds)] }).ToArray();
        var rate = (8 * (path[2].Vector - path[0].Vector) - (path[3].Vector - path[1].Vector)).Position / (12 * step);

        Assert.All(path, state => Assert.Equal(frame, state.Frame));

        // By convention, velocities in the Earth's frames leave out precession and nutation.
        double limit = TurnsDaily(frame) || ReferenceFrame.Named(frame).IsOfDate ? 1e-5 : 1e-9;
        Assert.InRange((rate - start.Vector.Velocity).Length, 0, limit);
    }

    [Fact]
    public void The_moon_stays_on_the_rotating_x_axis() => Property.Epochs.Holds(50, epoch =>
    {
        var moon = BodyStates.Get("Moon", "Earth", epoch).Convert(frame: "EarthMoonRotating");
        Assert.True(moon.X > 0);
        Expect.Near(new(moon.X, 0, 0, moon.VX, 0, 0), moon.Vector, 4e-10, 3e-15);
    });

    [Fact]
    public void The_barycentre_stays_within_an_arcminute_of_the_ecliptic() => Property.Epochs.Holds(50, epoch =>
        Assert.InRange(Math.Abs(BodyStates.Get("EarthMoonBarycenter", "Sun", epoch).Convert(frame: "Ecliptic").Z), 0, 1.5e8 * 2.9e-4));

    [Fact]
    public void A_position_error_shows_as_a_velocity_error_in_a_rotating_frame()
    {
        var state = Halo.WithCovariance(Covariance.FromSigmas(1, 0));
        double spin = ReferenceFrame.EarthMoonRotating.At(state.Epoch).Spin.Length;
        Assert.Equal(spin, state.Convert(frame: "EarthMoonRotating").Covariance[1, 3], spin * 4e-7);
    }

    [Fact]
    public void A_new_centre_drops_the_offset() => Assert.Null((Halo with { PotentialOffset = 1 }).Convert("Earth").PotentialOffset);

    [Fact]
    public void A_frame_that_is_not_known_is_kept_but_not_converted()
    {
        var state = new OrbitState("A", Halo.Epoch, "earth", [7000, 0, 0], [0, 7.5, 0], "B1950");
        Assert.Equal(("Earth", "B1950"), (state.Center, state.Frame));
        Expect.Fault("UnsupportedFrame", () => state.Convert(frame: "Icrf"));
    }

    [Fact]
    public void A_nan_is_refused() =>
        Expect.Fault("NotFinite", () => new OrbitState("A", default(Epoch), "Earth", "Icrf", new Vector6(1, 2, double.NaN, 4, 5, 6)));
}
