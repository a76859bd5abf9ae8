using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Tests.Orbits;

public class BodyStatesTests
{
    [Fact]
    public void Bodies_are_where_spice_puts_them() => Assert.All(Repository.Reference("bodies.csv"), row =>
    {
        var expected = row.State.Vector;
        var actual = BodyStates.Get(row.Text("Body"), row.Text("Center"), row.Epoch).Vector;
        Expect.Near(expected, actual, Math.Max(4e-9, 4e-15 * expected.Position.Length), 8e-14);
    });

    [Theory]
    [InlineData("1970-01-01 TDB")]
    [InlineData("2060-01-01 TDB")]
    public void The_ends_of_the_ephemeris_are_inside_it(string end) =>
        Assert.InRange(BodyStates.Get("Moon", "Earth", Epoch.Parse(end)).Vector.Position.Length, 356_000, 407_000);

    [Fact]
    public void An_epoch_past_the_end_is_refused_with_the_span() => Assert.Contains(
        "1970-01-01 to 2060-01-01", Expect.Fault(
            "OutsideEphemeris", () => BodyStates.Get("Moon", "Earth", Epoch.Parse("2071-03-01"))).Message);
}
