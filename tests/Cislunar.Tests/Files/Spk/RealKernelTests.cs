using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Tests.Files.Spk;

public class RealKernelTests
{
    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Repository.Reference("spk.csv").Length)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void States_agree_with_SPICE(int index)
    {
        var row = Repository.Reference("spk.csv")[index];
        var expected = row.State.Vector;
        var state = Read(row.Text("File"), row.Text("Target"), row.Text("Center"), row.Epoch).Single();
        Expect.Near(expected, state.Vector, Math.Max(1e-7, 1e-13 * expected.Position.Length), 4e-10);
    }

    [Theory]
    [InlineData("MoonTransfer.bsp", null, "-123456789", "Earth", 57 + 63 + 47 + 1000 + 104 - 4)]
    [InlineData("gmat-hermite.bsp", null, "-10000001", "Earth", 123)]
    [InlineData("gmat-hermite-big-endian.bsp", null, "-10000001", "Earth", 123)]
    [InlineData("earth_sun_moon_tess.bsp", null, "TESS", "SolarSystemBarycenter", 1000)]
    [InlineData("spkw09_ex.bsp", null, "403", "Mars", 800)]
    [InlineData("spkw21_ex.bsp", null, "Voyager 2", "JupiterBarycenter", 101)]
    [InlineData("vgr2_jup230.bsp", null, "Voyager 2", "JupiterBarycenter", 101)]
    [InlineData("de430-2015-03-02.bsp", "moon", "Moon", "EarthMoonBarycenter", 101)]
    [InlineData("jup310-2015-03-02.bsp", "IO", "Io", "JupiterBarycenter", 101)]
    public void Every_kernel_gives_states_across_its_span(string file, string? target, string name, string center, int count)
    {
        var states = Read(file, target);
        Assert.Equal(count, states.Length);
        Assert.All(states, state =>
            Assert.Equal((name, NaifNames.Find(center), "Icrf"), (state.Name, NaifNames.Find(state.Center), state.Frame)));
        Assert.Equal(states.Select(state => state.Epoch).Order().Distinct(), states.Select(state => state.Epoch));
    }

    [Fact]
    public void The_Moon_of_DE430_is_within_metres_of_the_built_in_one() =>
        Assert.All(
            Read("de430-2015-03-02.bsp", "Moon", "Earth"),
            state => Expect.Near(BodyStates.Get("Moon", "Earth", state.Epoch).Vector, state.Vector, 0.01, 3e-8));

    [Fact]
    public void The_segment_in_a_short_last_record_is_read() =>
        Assert.All(Read("de430-2015-03-02.bsp", "299"), state => Assert.Equal(default, state.Vector));

    [Fact]
    public void Io_keeps_its_known_distance_and_speed_about_Jupiter() =>
        Assert.All(Read("jup310-2015-03-02.bsp", "Io", "Jupiter"), state =>
        {
            Assert.InRange(state.Vector.Position.Length, 419_500, 424_000);
            Assert.InRange(state.Vector.Velocity.Length, 17.2, 17.45);
        });

    [Fact]
    public void A_kernel_of_many_bodies_lists_them() =>
        Assert.Contains("Europa (502)", Expect.Fault("AmbiguousTarget", () => Read("jup310-2015-03-02.bsp")).Message);

    private static OrbitState[] Read(string file, string target = null, string center = null, Epoch? at = null) =>
        [.. SpkStates.Read(Repository.RealFile("spk/" + file), target, center, at is { } epoch ? [epoch] : null, RunControl.Default)];
}
