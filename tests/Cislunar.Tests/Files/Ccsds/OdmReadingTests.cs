using Cislunar.Frames;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Ccsds;

public sealed class OdmReadingTests
{
    private const string Oem = "two-segments.oem";

    public static TheoryData<string> Messages => [Oem, "oem.xml", "state.opm", "opm.xml"];

    // The state is on +y and moves along -x, so R is y, T is -x and N is z.
    [Theory]
    [MemberData(nameof(Messages))]
    public void An_RTN_covariance_is_turned_block_by_block_for_the_state_of_its_epoch(string sample)
    {
        var states = States(Sample(sample));
        var expected = new double[6, 6];
        (expected[0, 0], expected[1, 1], expected[2, 2], expected[3, 3], expected[4, 4], expected[5, 5]) = (4, 1, 9, 4e-6, 1e-6, 9e-6);
        (expected[0, 1], expected[1, 0], expected[1, 4], expected[4, 1]) = (-0.5, -0.5, 1e-4, 1e-4);
        for (int i = 0; i < 36; i++)
        {
            var (row, column) = Math.DivRem(i, 6);
            double size = Math.Sqrt(expected[row, row] * expected[column, column]);
            Assert.Equal(expected[row, column], states[0].Covariance[row, column], 4e-15 * size);
        }
        Assert.All(states[1..], state => Assert.Null(state.Covariance));
    }

    [Theory]
    [InlineData("MJ2000Eq", "ICRF")]
    [InlineData("MJ2000Ec", "ECLIPJ2000")]
    public void GMAT_s_names_for_the_Moon_and_its_axes_are_known(string gmat, string frame) =>
        Assert.Equal(
            States(Sample(Oem, "EME2000", frame)).Select(state => $"{state} {state.Covariance}"),
            States(Sample(Oem, "MOON", "Luna", "EME2000", gmat)).Select(state => $"{state} {state.Covariance}"));

    [Fact]
    public void A_covariance_in_the_ecliptic_is_turned_as_a_state_is()
    {
        var given = States(Sample(Oem, "COV_REF_FRAME = RTN\n", ""))[0];
        var expected = (given with { Frame = "Ecliptic" }).Convert(frame: "Icrf").Covariance;
        Assert.Equal(expected, States(Sample(Oem, "RTN", "ECLIPJ2000"))[0].Covariance, (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Theory]
    [InlineData("RTN", "B1950")]
    [InlineData("EME2000", "IAU_MARS")]
    [InlineData("-1.25 0.0 0.0\n", "0.0 1.0 0.0\n")]
    [InlineData("EPOCH = 2027-03-04T00:00:00", "EPOCH = 2027-03-04T00:00:30")]
    public void A_covariance_that_fits_no_state_is_left_out_with_a_warning(string from, string to)
    {
        using var file = new TrialFile(Sample(Oem, from, to));
        Assert.All(file.Read(), state => Assert.Null(state.Covariance));
        Assert.Contains("line 20:", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_covariance_between_states_comes_with_the_state_interpolated_there()
    {
        string text = Sample(Oem, "EPOCH = 2027-03-04T00:00:00\nCOV_REF_FRAME = RTN", "EPOCH = 2027-03-04T00:00:30");
        Assert.Equal(4, States(text, At("2027-03-04T00:00:30 TDB"))[0].Covariance[1, 1]);
    }

    [Theory]
    [InlineData("InvalidCovariance", 28, "COVARIANCE_STOP", "1 2 3 4 5 6 7\nCOVARIANCE_STOP")]
    [InlineData("InvalidCovariance", 20, "EPOCH = 2027-03-04T00:00:00\nCOV_REF_FRAME = RTN\n", "")]
    [InlineData("InvalidCovariance", 23, "0.5 4.0", "0.5")]
    [InlineData("NotANumber", 23, "0.5 4.0", "0.5 four")]
    [InlineData("NotANumber", 16, "0.0 7000.5", "NaN 7000.5")]
    [InlineData("NotFinite", 16, "0.0 7000.5", "1e200 7000.5")]
    [InlineData("UnknownUnit", 16, "0.0 7000.5", "0.0 [ft] 7000.5")]
    [InlineData("InvalidMessage", 16, "0.0 7000.5", "7000.5")]
    [InlineData("InvalidEpoch", 17, "2027-063", "2027-366")]
    [InlineData("UnknownTimeScale", 11, "TDB", "TCB")]
    [InlineData("MissingKey", 6, "CENTER_NAME = MOON\n", "")]
    [InlineData("DuplicateKey", 10, "REF_FRAME = EME2000", "CENTER_NAME = EARTH")]
    [InlineData("TruncatedFile", 43, "30.0 -1.25 0.0 0.5\n", "30.0 -1.2")]
    public void A_fault_in_an_OEM_names_its_line(string id, int line, string from, string to) => Refused(id, line, Sample(Oem, from, to));

    [Theory]
    [InlineData(Oem, "META_STOP")]
    [InlineData(Oem, "0.5 4.0")]
    [InlineData(Oem, "COVARIANCE_STOP")]
    [InlineData("oem.xml", "</body>")]
    [InlineData("opm.xml", "00.5")]
    public void A_message_that_stops_inside_a_section_is_truncated(string sample, string cutBefore) =>
        Refused("TruncatedFile", null, Sample(sample).Split(cutBefore)[0]);

    [Fact]
    public void An_OEM_cut_between_lines_warns_and_one_cut_in_its_last_number_is_refused()
    {
        string start = Sample(Oem).Split("2027-063")[0];
        using var file = new TrialFile(start);
        Assert.Single(file.Read());
        Assert.Contains("line 16:", Assert.Single(file.Warnings));
        Refused("TruncatedFile", 17, start + "2027-03-04T00:00:30 1.000000 2.000000 3.000000 4.000000 5.000000 6.1");
    }

    [Fact]
    public void Metres_in_brackets_are_converted() =>
        Assert.Equal(7000.5, States(Sample("state.opm", "7000.5 [km]", "7000500 [m]"))[0].Y);

    [Theory]
    [InlineData("state.opm", "MASS = 120.0 [kg]", "MAN_DV_1 = 0.1\nMAN_DV_1 = 0.2")]
    [InlineData("opm.xml", "</data>", "<maneuverParameters><MAN_DV_1>0.1</MAN_DV_1></maneuverParameters></data>")]
    public void Manoeuvres_that_are_incomplete_are_not_applied_and_one_warning_says_so(string sample, string from, string to)
    {
        using var file = new TrialFile(Sample(sample, from, to));
        Assert.Equal((-1.25, 1), (file.Read()[0].VX, file.Warnings.Count));
    }

    [Fact]
    public void Several_messages_in_one_file_are_all_read()
    {
        Assert.Equal([true, true, false, false, false],
            States(Sample("state.opm") + Sample(Oem)).Select(state => state.Covariance is not null));
        string Body(string sample) => Sample(sample).Split("?>")[1];
        Assert.Equal(3, States($"<ndm xmlns='urn:ccsds:schema:ndmxml'>{Body("oem.xml")}{Body("opm.xml")}</ndm>").Length);
    }

    [Fact]
    public void No_DTD_is_read()
    {
        using var other = new TrialFile("Name from elsewhere");
        string dtd = $"?><!DOCTYPE oem [<!ENTITY name SYSTEM '{new Uri(other.Path)}'>]>";
        Refused("DtdProhibited", null, Sample("oem.xml", "?>", dtd, "Probe A", "&name;"));
    }

    [Fact]
    public void XML_may_be_64_deep_and_no_deeper()
    {
        static string Nested(int depth) =>
            Sample("oem.xml", "<body>",
                string.Concat(Enumerable.Repeat("<a>", depth - 1).Concat(Enumerable.Repeat("</a>", depth - 1))) + "<body>");
        Assert.Equal(2, States(Nested(64)).Length);
        Refused("LimitExceeded", 7, Nested(65));
    }

    [Theory]
    [InlineData("MARS BARYCENTER", "Mars")]
    [InlineData("JUPITER BARYCENTER", "Jupiter")]
    [InlineData("EARTH BARYCENTER", "EarthMoonBarycenter")]
    [InlineData("SOLAR SYSTEM BARYCENTER", "SolarSystemBarycenter")]
    public void A_state_about_a_barycentre_can_be_moved_and_moved_back(string center, string body)
    {
        var state = States(Sample("state.opm", "MOON", center))[0];
        var moved = state.Convert("Earth");
        Expect.Near(state.Vector + BodyStates.Get(body, "Earth", state.Epoch).Vector, moved.Vector, 0, 0);
        Expect.Near(moved.Vector, moved.Convert(body).Convert("Earth").Vector, 1e-6, 2e-14);
    }

    [Theory]
    [InlineData("JUPITER", "UnsupportedCenter")]
    [InlineData("SATURN", "UnsupportedCenter")]
    [InlineData("EROS", "UnknownBody")]
    public void A_state_about_a_body_that_the_ephemeris_lacks_imports_but_is_not_moved(string center, string id)
    {
        var state = States(Sample("state.opm", "MOON", center))[0];
        Assert.Equal(center, state.Center, ignoreCase: true);
        Expect.Fault(id, () => state.Convert("Earth"));
    }
}
