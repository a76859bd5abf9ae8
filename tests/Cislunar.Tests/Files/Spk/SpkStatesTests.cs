using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;
using static Cislunar.Tests.Files.Spk.SampleSegment;

namespace Cislunar.Tests.Files.Spk;

public class SpkStatesTests
{
    [Fact]
    public void Later_segments_take_precedence_up_to_their_very_ends()
    {
        using var kernel = new SampleKernel(AtRest(9, 40, 50), AtRest(1, 0, 100), AtRest(2, 30, 60), AtRest(3, 80, 80));
        Assert.Equal([1, 1, 2, 2, 2, 1, 3, 1], kernel.Read(at: [0, 29.9, 30, 45, 60, 60.1, 80, 100]).Select(state => state.X));
        Assert.All(kernel.Read(), state => Assert.Equal(state.Epoch.TdbSeconds switch { >= 30 and <= 60 => 2, 80 => 3, _ => 1 }, state.X));
    }

    [Fact]
    public void Segments_are_found_in_every_summary_record()
    {
        using var kernel = new SampleKernel([.. Enumerable.Range(0, 60).Select(i => AtRest(i, 10 * i, 10 * i + 10))]);
        Assert.Equal([0, 25, 59], kernel.Read(at: [5, 255, 595]).Select(state => state.X));
    }

    [Fact]
    public void Chains_of_centres_are_followed_up_and_down()
    {
        using var kernel = new SampleKernel(
            AtRest(1, 0, 10) with { Center = 501 },
            AtRest(20, 0, 10) with { Target = 501, Center = 5 },
            AtRest(300, 0, 10) with { Target = 599, Center = 5 });
        Assert.Equal(("Io", 1), Place(kernel.At(5)));
        Assert.Equal(("JupiterBarycenter", 21), Place(kernel.At(5, center: "jupiter barycentre")));
        Assert.Equal(("Jupiter", -279), Place(kernel.At(5, center: "599")));
        Assert.Equal(("-7", -21), Place(kernel.At(5, target: "5", center: "-7")));
        Expect.Fault("UnknownTarget", () => kernel.Read("5"));
    }

    [Fact]
    public void Each_state_has_the_centre_of_its_segment_unless_one_is_asked_for()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10), AtRest(2, 10, 20) with { Center = 301 });
        var asGiven = kernel.Read();
        Assert.Equal([("Earth", 1), ("Moon", 2)], asGiven.Select(Place).Distinct());
        Assert.All(asGiven.Zip(kernel.Read(center: "Sun")), pair =>
            Expect.Near(pair.First.Convert("Sun").Vector, pair.Second.Vector, 1e-7, 1e-13));
    }

    [Fact]
    public void A_state_about_a_planet_s_barycentre_can_be_moved_later()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10) with { Center = 5 });
        Expect.Near(kernel.At(5, center: "Earth").Vector, kernel.At(5).Convert("Earth").Vector, 1e-6, 1e-13);
    }

    [Fact]
    public void The_kernel_s_own_bodies_come_before_the_built_in_ones()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10), AtRest(1000, 0, 10) with { Target = 301 });
        Assert.Equal(-999, kernel.At(5, center: "Moon").X);
    }

    [Fact]
    public void The_built_in_ephemeris_never_stands_in_for_the_target()
    {
        using var kernel = new SampleKernel(AtRest(1000, 0, 10) with { Target = 301, Center = 3 });
        Expect.Fault("OutsideEphemeris", () => kernel.At(11, center: "Earth"));
        Expect.Fault("UnknownTarget", () => kernel.At(5, target: "Sun", center: "Moon"));
    }

    [Fact]
    public void A_planet_falls_back_on_its_barycentre_under_that_name_and_with_a_warning()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10) with { Center = 5 });
        List<string> warnings = [];
        Assert.Equal(("JupiterBarycenter", 1), Place(kernel.Read(center: "Jupiter", control: new() { Warning = warnings.Add })[0]));
        Assert.Single(warnings);
        Expect.Fault("UnknownBody", () => kernel.Read(center: "599"));
    }

    [Fact]
    public void No_state_is_given_in_a_gap()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 300), AtRest(2, 900, 1000));
        Assert.Equal(
            [.. Enumerable.Range(0, 76).Select(i => 4.0 * i), .. Enumerable.Range(0, 26).Select(i => 900.0 + 4 * i)],
            kernel.Read().Select(state => state.Epoch.TdbSeconds));
        Expect.Fault("OutsideEphemeris", () => kernel.At(600));
    }

    [Fact]
    public void No_state_is_given_in_a_gap_of_the_centre()
    {
        var centre = AtRest(10, 20, 40) with { Target = 401 };
        using var kernel = new SampleKernel(AtRest(1, 0, 100), centre, AtRest(10, 70, 200) with { Target = 401 });
        double[] times = [.. kernel.Read(center: "Phobos").Select(state => state.Epoch.TdbSeconds)];
        Assert.Equal([20, 40, 70, 100], new[] { times[0], times.Last(time => time < 55), times.First(time => time > 55), times[^1] });
        Expect.Fault("OutsideEphemeris", () => kernel.At(55, center: "Phobos"));
    }

    [Fact]
    public void Covered_epochs_come_out_before_the_error_for_one_that_is_not()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10));
        Epoch[] at = [Epoch.FromTdbSeconds(-1), Epoch.Parse("2000-01-01T11:59:00")];
        using var states = SpkStates.Read(kernel.Path, null, null, at, RunControl.Default).GetEnumerator();
        Assert.True(states.MoveNext());
        Assert.Equal("2000-01-01T11:59:00 UTC", states.Current.Epoch.Text);
        Expect.Fault("OutsideEphemeris", () => states.MoveNext());
    }

    [Fact]
    public void Ends_that_fall_between_nanoseconds_are_rounded_inward()
    {
        using var kernel = new SampleKernel(AtRest(1, 1.0000000004, 2.0000000006));
        var states = kernel.Read();
        Assert.Equal((1.000000001, 2), (states[0].Epoch.TdbSeconds, states[^1].Epoch.TdbSeconds));
    }

    [Fact]
    public void A_kernel_longer_than_the_calendar_gives_the_part_within_it()
    {
        using var kernel = new SampleKernel(AtRest(1, -5e11, 5e11));
        var states = kernel.Read();
        Assert.Equal(("0001", "9999"), (states[0].Epoch.Text[..4], states[^1].Epoch.Text[..4]));
    }

    [Fact]
    public void A_segment_in_the_ecliptic_is_turned_into_ICRF()
    {
        using var kernel = new SampleKernel(Of(13) with { Frame = 17 });
        var epoch = Epoch.FromTdbSeconds(Noon2027);
        var expected = new OrbitState("-7", epoch, "Earth", "Ecliptic", Orbit(Noon2027));
        Assert.Equal("Icrf", kernel.At(Noon2027).Frame);
        Expect.Near(expected.InIcrf().Vector, kernel.At(Noon2027).Vector, 1e-10, 1e-15);
        Expect.Near(expected.Convert("Moon", "Icrf").Vector, kernel.At(Noon2027, center: "Moon").Vector, 1e-9, 1e-15);
    }

    [Theory]
    [InlineData(2, "B1950")]
    [InlineData(13000, "ITRF93")]
    [InlineData(-1234, "SPICE_FRAME_-1234")]
    public void Another_frame_imports_as_given_and_is_refused_by_name_in_a_chain(int frame, string name)
    {
        using var kernel = new SampleKernel(Of(13) with { Frame = frame });
        var state = kernel.At(Noon2027, center: "Earth");
        Assert.Equal((name, Orbit(Noon2027)), (state.Frame, state.Vector));
        Assert.Contains(name, Expect.Fault("UnsupportedFrame", () => kernel.Read(center: "Moon")).Message);
    }

    [Fact]
    public void The_only_spacecraft_is_the_target_and_two_are_listed()
    {
        SampleSegment[] segments = [AtRest(1, 0, 10) with { Target = 301 }, AtRest(2, 0, 10) with { Target = -85 }];
        using SampleKernel one = new(segments), two = new([.. segments, AtRest(3, 0, 10)]);
        Assert.Equal("LRO", one.At(5).Name);
        Assert.Contains("Moon (301), LRO (-85), body -7", Expect.Fault("AmbiguousTarget", () => two.Read()).Message);
        Assert.Contains("LRO (-85)", Expect.Fault("UnknownTarget", () => two.Read("Nobody")).Message);
    }

    [Fact]
    public void Centres_that_point_at_each_other_reach_nothing_else()
    {
        using var kernel = new SampleKernel(AtRest(1, 0, 10) with { Center = 401 }, AtRest(1, 0, 10) with { Target = 401, Center = -7 });
        Expect.Fault("BodyNotInEphemeris", () => kernel.Read(center: "Earth"));
        Expect.Fault("BodyNotInEphemeris", () => kernel.At(5, center: "Earth"));
    }

    [Fact]
    public void The_file_is_not_held_while_it_is_read()
    {
        using var kernel = new SampleKernel(Of(9));
        using var states = SpkStates.Read(kernel.Path, null, null, null, RunControl.Default).GetEnumerator();
        Assert.True(states.MoveNext());
        using var exclusive = File.Open(kernel.Path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
    }

    [Fact]
    public void Kernels_are_recognized_by_their_first_bytes()
    {
        Assert.True(SpkStates.Recognizes("DAF/SPK "u8));
        Assert.True(SpkStates.Recognizes("NAIF/DAF"u8));
        Assert.False(SpkStates.Recognizes("CCSDS_OEM_VERS"u8));
        Assert.False(SpkStates.Recognizes([]));
    }

    private static (string Center, double X) Place(OrbitState state) => (state.Center, state.X);
}
