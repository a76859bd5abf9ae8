using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Frames;

public class ReferenceFrameTests
{
    private static readonly Vector6 NearEarth = new(7000, 300, 400, -0.2, 6.5, 3.9), NearMoon = new(2000, 300, 400, -0.2, 1.2, 0.9);

    [Fact]
    public void Frames_agree_with_ERFA_and_DE440() => Assert.All(Repository.Reference("frames.csv"), row =>
    {
        var (expected, state) = (row.Vector("Out"), row.State.Convert(frame: row.Text("Frame")));
        double limit = state.Frame is "TrueOfDate" or "Teme" or "EarthFixed" ? 1e-6 : state.Frame is "MoonMeanEarth" ? 5e-9 : 5e-10;
        Expect.Near(expected, state.Vector, limit * expected.Position.Length, limit * expected.Velocity.Length);
    });

    // From ERFA 2.0, and for the Moon from NAIF's moon_de440_220930.tf and pck00011.tpc.
    [Theory]
    [InlineData("TOD", 7002.7466, 257.1187, 381.3530, -0.149791, 6.501210, 3.900234)]
    [InlineData("TEMEOFDATE", 7002.7331, 257.4867, 381.3531, -0.150133, 6.501202, 3.900235)]
    [InlineData("ITRF", -6610.8291, 2317.8874, 417.5360, -2.383912, -6.592535, 3.906540)]
    [InlineData("MOON_ME", 255.4417, 1707.8578, 1126.0423, -1.198651, -0.228298, 0.902351)]
    [InlineData("IAU_MOON", 255.4503, 1707.9115, 1125.9589, -1.198667, -0.228235, 0.902347)]
    public void A_state_under_another_programs_name_keeps_it_and_converts(
        string frame, double x, double y, double z, double vx, double vy, double vz)
    {
        bool lunar = frame.Contains("MOON");
        var state = lunar
            ? new OrbitState("A", Epoch.Parse("2027-03-01 TDB"), "Moon", frame, NearMoon)
            : new OrbitState("A", Epoch.Parse("2027-03-01"), "Earth", frame, NearEarth);
        Assert.Equal(frame, state.Frame);
        Expect.Near(new(x, y, z, vx, vy, vz), state.InIcrf().Vector, lunar ? 2e-4 : 5e-3, lunar ? 2e-6 : 1e-5);
    }

    [Fact]
    public void IAU_EARTH_is_within_a_fifth_of_a_degree_of_the_Earths_axes()
    {
        var state = new OrbitState("A", Epoch.Parse("2010-03-01"), "Earth", "IAU_EARTH", NearEarth);
        Expect.Near(NearEarth, state.Convert(frame: "EarthFixed").Vector, 24, 0.026);
    }

    [Fact]
    public void A_frame_epoch_holds_the_axes_of_date_still()
    {
        var state = States(Sample("state.opm", "EME2000", "TOD\nREF_FRAME_EPOCH = 2020-01-01T00:00:00"))[0];
        Assert.Equal("TOD of 2020-01-01T00:00:00 TDB", state.Frame);
        var then = state with { Frame = "TOD", Epoch = Epoch.Parse("2020-01-01 TDB") };
        Assert.Equal(then.InIcrf().Vector, state.InIcrf().Vector);
    }

    [Theory]
    [InlineData("TrueOfDate", "TOD")]
    [InlineData("MeanOfDate", "MOD_EARTH")]
    [InlineData("Teme", "TEME")]
    [InlineData("EarthFixed", "ITRF")]
    [InlineData("ITRF2014", "ITRF2014")]
    [InlineData("MoonMeanEarth", "MOON_ME")]
    [InlineData("MoonInertial", "Icrf")]
    [InlineData("TOD of 2020-01-01T00:00:00 TDB", "TOD of 2020-01-01T00:00:00 TDB")]
    public void A_message_names_the_frame_so_that_it_reads_back(string frame, string read)
    {
        var state = new OrbitState("A", Epoch.Parse("2027-03-01 TDB"), "Earth", frame, NearEarth);
        Assert.All(["Opm", "Oem", "OemXml"], format =>
        {
            using var file = new Files.TrialFile("");
            var back = States(file.Write(format, state))[0];
            Assert.Equal((read, state.InIcrf().Vector), (back.Frame, back.InIcrf().Vector));
        });
    }
}
