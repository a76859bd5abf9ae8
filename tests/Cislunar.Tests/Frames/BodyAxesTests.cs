using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Tests.Frames;

public class BodyAxesTests
{
    [Fact]
    public void The_Earth_stays_within_the_librations_of_the_Moons_x_axis() => Assert.All(Enumerable.Range(1971, 89), year =>
    {
        var earth = BodyStates.Get("Earth", "Moon", Epoch.Parse($"{year}-03-01")).Convert(frame: "MoonFixed").Vector.Position.Unit;
        Assert.InRange(double.RadiansToDegrees(Math.Acos(earth.X)), 0, 11);
    });

    [Fact]
    public void A_MoonFixed_velocity_is_the_rate_of_the_MoonFixed_position()
    {
        var epoch = Epoch.Parse("2031-05-17");
        OrbitState Earth(double seconds) => BodyStates.Get("Earth", "Moon", epoch.AddSeconds(seconds)).Convert(frame: "MoonFixed");
        Assert.InRange(((Earth(30).Vector.Position - Earth(-30).Vector.Position) / 60 - Earth(0).Vector.Velocity).Length, 0, 2e-8);
    }
}
