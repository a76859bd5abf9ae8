using Cislunar.Numerics;
using Cislunar.Orbits;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Orbits;

public class LocalAxesTests
{
    // The state is on +y and moves along -x. The variances are 1, 4 and 9 in the named axes.
    [Theory]
    [InlineData("UVW", 4, 1, 9)]
    [InlineData("RSW_ROTATING", 4, 1, 9)]
    [InlineData("VNB", 1, 9, 4)]
    [InlineData("VNC_INERTIAL", 1, 9, 4)]
    [InlineData("TNW", 1, 4, 9)]
    [InlineData("NTW_ROTATING", 4, 1, 9)]
    [InlineData("LVLH", 1, 9, 4)]
    public void A_messages_covariance_is_read_in_any_local_axes(string name, double x, double y, double z)
    {
        var covariance = States(Sample("two-segments.oem", "RTN", name))[0].Covariance;
        Expect.Near(new(x, y, z, 0, 0, 0), new(covariance[0, 0], covariance[1, 1], covariance[2, 2], 0, 0, 0), 2e-14, 0);
    }

    [Fact]
    public void In_rotating_axes_a_position_error_brings_a_velocity_error()
    {
        var still = States(Sample("two-segments.oem", "RTN", "RSW_INERTIAL"))[0];
        var turning = States(Sample("two-segments.oem", "RTN", "RSW_ROTATING"))[0];

        // A point that keeps its place 1 km further out moves faster along -x, by the rate of the axes.
        Assert.Equal(still.VX / still.Y, turning.Covariance[1, 3] - still.Covariance[1, 3], 1e-18);
    }

    [Fact]
    public void The_axes_are_right_handed_and_turn_at_the_rate_that_they_state() => Assert.All(LocalAxes.All, local =>
    {
        var state = new Vector6(7000, 300, 400, 2, 6.5, 3.9);
        var rate = new Vector6(state.Velocity, -398600.435507 / state.Position.LengthSquared * state.Position.Unit);
        var (axes, spin) = local.TurningAt(state, "Earth").Value;
        var change = (local.At(state + 0.01 * rate).X - local.At(state - 0.01 * rate).X) / 0.02;
        Assert.InRange((change - spin.Cross(axes.X)).Length, 0, 2e-13);
        Assert.InRange((axes.X.Cross(axes.Y) - axes.Z).Length, 0, 1e-15);
    });

    [Fact]
    public void The_axes_of_a_state_in_a_turning_frame_follow_its_inertial_velocity()
    {
        var state = States(Sample("two-segments.oem", "EME2000", "MOON_ME", "RTN", "VNC"))[0].InIcrf();
        var along = state.Vector.Velocity.Unit;
        Assert.Equal(1, state.Covariance.Transform(error => new(along.Dot(error.Position), 0, 0, 0, 0, 0))[0, 0], 1e-14);
    }

    [Fact]
    public void A_radial_state_has_no_axes() => Expect.Fault("UndefinedAxes", () => LocalAxes.Rtn.At(new(1, 2, 3, 0.1, 0.2, 0.3)));
}
