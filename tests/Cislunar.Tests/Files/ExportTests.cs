using System.Globalization;
using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using CsCheck;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files;

public sealed class ExportTests : IDisposable
{
    private readonly TrialFile file = new("old");

    public static TheoryData<string> Formats => ["Oem", "OemXml", "Opm", "OpmXml", "Csv"];

    public void Dispose() => file.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void Export_and_import_are_inverses_in_any_culture(string format)
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = new() { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        var cases =
            from orbits in Property.Orbits.Array[1, format.StartsWith("Opm", StringComparison.Ordinal) ? 1 : 6]
            from scale in Gen.Enum<TimeScale>()
            let foreign = format is "Oem" or "Opm" ? "~" : "嫦娥"
            from name in Gen.OneOf("=1+1", "'=a", "-10", "'a", "A & <B>, \"C\"; [km]", "COMMENT", "#1", foreign)
            from roots in Property.Orbits.Array[6]
            select orbits.OrderBy(orbit => orbit.Epoch).Select((orbit, i) => orbit with
            {
                Name = name,
                Epoch = Epoch.Parse(orbit.Epoch.InScale(scale).ToString()),
                Covariance = i % 2 == 0 ? Covariance.FromRoot([.. roots.Select(root => 1e-7 * root.Vector)]) : null,
            }).ToArray();
        cases.Holds(40, states =>
        {
            Assert.DoesNotContain('\t', file.Write(format, states));
            Assert.Equal(states.Select(Whole), file.Read().Select(Whole));
            Assert.Empty(file.Warnings);
        });
    }

    [Fact]
    public void An_OEM_has_the_mandatory_keys_in_the_standard_s_order() => Assert.Equal(
        "CCSDS_OEM_VERS CREATION_DATE ORIGINATOR META_START OBJECT_NAME OBJECT_ID CENTER_NAME REF_FRAME TIME_SYSTEM START_TIME STOP_TIME "
        + "INTERPOLATION INTERPOLATION_DEGREE META_STOP 2027-01-01T00:00:00",
        string.Join(' ', file.Write("Oem", State(0)).Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ')[0])));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_name_with_a_line_break_adds_no_key(string format)
    {
        const string Name = "a\nCCSDS_OEM_VERS = 2.0\r\nCENTER_NAME = MARS\u0001";
        file.Write(format, State(0) with { Name = Name });
        var state = Assert.Single(file.Read());
        Assert.Equal(("Moon", format == "Csv" ? Name : "a CCSDS_OEM_VERS = 2.0  CENTER_NAME = MARS"), (state.Center, state.Name));
        Assert.Equal(format == "Csv" ? 0 : 1, file.Warnings.Count);
    }

    [Theory]
    [InlineData("=cmd()")]
    [InlineData(" +1")]
    [InlineData("\t@x")]
    public void A_name_like_a_formula_stays_text_in_a_spreadsheet(string name)
    {
        Assert.StartsWith($"\"'{name}\",", file.Write("Csv", State(0) with { Name = name }).Split('\n')[1]);
        Assert.Equal(name, file.Read()[0].Name);
    }

    [Theory]
    [InlineData(new[] { 3, 2, 1, 0 }, new[] { 0, 1, 2, 3 }, 1, 0)]
    [InlineData(new[] { 2, 0, 3, 1 }, new[] { 0, 1, 2, 3 }, 1, 0)]
    [InlineData(new[] { 0, 1, 1, 2 }, new[] { 0, 1, 1, 2 }, 2, 0)]
    [InlineData(new[] { 1, 2, 1, 0 }, new[] { 0, 1, 1, 2 }, 2, 0)]
    [InlineData(new[] { 0, 2, 0, 2 }, new[] { 0, 2, 0, 2 }, 2, 1)]
    public void Epochs_in_any_order_become_segments_that_rise(int[] given, int[] written, int segments, int warnings)
    {
        Assert.Equal(segments, file.Write("Oem", given.Select(State)).AsSpan().Count("META_START"));
        Assert.Equal(written.Select(State), file.Read());
        Assert.Equal(warnings, file.Warnings.Count);
    }

    [Theory]
    [InlineData("Oem")]
    [InlineData("OemXml")]
    public void Imported_segments_stay_apart_even_through_a_change_of_centre(string format)
    {
        file.Write(format, States(Sample("two-segments.oem")).Reverse().Select(state => state.Convert("Earth")));
        Expect.Fault("OutsideEphemeris", () => file.Read(At("2027-03-04T00:01:30 TDB")));
        var before = file.Read(At("2027-03-04T00:00:30 TDB"))[0].Convert("Moon");
        Expect.Near(new(-37.5, 7000.5, 0, -1.25, 0, 0), before.Vector, 8e-10, 1e-11);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_state_keeps_its_segment_through_interpolation_and_elements_but_not_through_a_propagation()
    {
        int Segments(IEnumerable<OrbitState> states) => file.Write("Oem", states).AsSpan().Count("META_START");
        var states = States(Sample("two-segments.oem"), At("2027-03-04T00:00:30 TDB", "2027-03-04T00:02:30 TDB"));
        Assert.Equal(2, Segments(states));
        Assert.Equal(2, Segments(states.Select(state => MGeqoeState.From(state, 1).ToOrbitState())));
        Assert.Equal(1, Segments(states.SelectMany(state => Propagator.Propagate(state, new() { Duration = TimeSpan.FromSeconds(1) }))));
    }

    [Fact]
    public void Rows_that_pad_a_segment_past_a_manoeuvre_stay_padding()
    {
        file.Write("Oem", States(Sample(
            "two-segments.oem",
            "START_TIME = 2027-03-04T00:02:00", "START_TIME = 2027-03-04T00:00:20\nUSEABLE_START_TIME = 2027-03-04T00:01:00",
            "2027-03-04T00:02:00 -150.0 7000.5 0.0", "2027-03-04T00:00:20 -25.0 7000.5 -50.0")));
        var states = file.Read(At("2027-03-04T00:00:30 TDB", "2027-03-04T00:01:30 TDB"));
        Assert.Equal([0, 0.5], states.Select(state => Math.Round(state.VZ, 12)));
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    public void A_kernel_s_segments_stay_apart_where_the_motion_jumps(double after, int segments)
    {
        using var kernel = new SampleKernel(SampleSegment.AtRest(1, 0, 100), SampleSegment.AtRest(after, 100, 200));
        Assert.Equal(segments, file.Write("Oem", kernel.Read()).AsSpan().Count("META_START"));
        Assert.Equal([1, after], file.Read(new() { At = [Epoch.FromTdbSeconds(97), Epoch.FromTdbSeconds(101)] }).Select(state => state.X));
    }

    [Fact]
    public void The_states_of_several_OPMs_make_one_segment()
    {
        var states = Enumerable.Range(0, 3).SelectMany(minute => States(file.Write("Opm", State(minute)))).ToArray();
        Assert.Equal(1, file.Write("Oem", states).AsSpan().Count("META_START"));
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(4, 1)]
    public void CSV_warns_when_it_joins_segments(int count, int warnings)
    {
        file.Write("Csv", States(Sample("two-segments.oem"))[..count]);
        Assert.Equal(warnings, file.Warnings.Count);
    }

    [Fact]
    public void Each_object_has_its_own_segment_and_can_be_chosen()
    {
        OrbitState[] states = [State(0), State(0) with { Name = "B" }, State(1), State(1) with { Name = "B" }];
        file.Write("Oem", states);
        Assert.Single(file.Warnings);
        Assert.Equal([states[1], states[3]], file.Read(new() { Target = "b" }));
        Expect.Fault("UnknownTarget", () => file.Read(new() { Target = "C" }));
    }

    [Fact]
    public void An_OEM_has_one_time_system()
    {
        OrbitState[] states = [State(0), State(1) with { Epoch = Epoch.Parse("2027-01-02 UTC") }];
        Assert.Contains("STOP_TIME = 2027-01-02T00:01:09.18", file.Write("Oem", states));
        Assert.Equal(states, file.Read());
    }

    [Fact]
    public void A_frame_of_our_own_is_converted_and_an_unknown_one_is_kept()
    {
        file.Write("Opm", State(0).Convert(frame: "EarthMoonRotating"));
        Assert.Equal(("Icrf", 1), (file.Read()[0].Frame, file.Warnings.Count));
        Expect.Near(State(0).Vector, file.Read()[0].Vector, 5e-12, 2e-15);
        Assert.Contains("JUPITER BARYCENTER\nREF_FRAME = TOD",
            file.Write("Opm", State(0) with { Center = "JupiterBarycenter", Frame = "TOD" }));
    }

    [Theory]
    [InlineData("TooManyStates", "Opm", 2)]
    [InlineData("NoStates", "Csv", 0)]
    [InlineData("UnknownFormat", "Spk", 1)]
    public void A_refusal_leaves_the_old_file(string id, string format, int count)
    {
        Expect.Fault(id, () => file.Write(format, Enumerable.Range(0, count).Select(State)));
        Assert.Equal("old", File.ReadAllText(file.Path));
    }

    [Fact]
    public void More_covariances_than_are_held_at_once_all_find_their_states()
    {
        var states = Enumerable.Range(0, 5000)
            .Select(i => State(i).WithCovariance(i % 3 > 0 ? Covariance.FromSigmas(i, 1) : null)).ToArray();
        string text = file.Write("Oem", states);
        Assert.Equal(states.Select(Whole), States(text).Select(Whole));
    }

    private static string Whole(OrbitState state) => $"{state} {state.Covariance}";

    private static OrbitState State(int minute) =>
        new("A", Epoch.Parse("2027-01-01 TDB").AddSeconds(60 * minute), "Moon", [7000, minute, 0], [0, 1e-5, 1]);
}
