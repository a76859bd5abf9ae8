using System.Text.RegularExpressions;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Horizons;

public sealed partial class HorizonsReadingTests
{
    private const string Table = "horizons.txt";

    [Fact]
    public void An_unlabelled_table_reads_as_a_labelled_one() =>
        Assert.Equal(States(Sample(Table)), States(Label().Replace(Sample(Table), " ")));

    [Theory]
    [InlineData("KM-D", 1, 1 / 86400.0)]
    [InlineData("AU-D", 149597870.7, 149597870.7 / 86400)]
    public void Units_become_km_and_seconds(string units, double length, double speed) =>
        Expect.Near(new(0, 7000.5 * length, 0, -1.25 * speed, 0, 0), States(Sample(Table, "KM-S", units))[0].Vector, 0, 1e-15 * speed);

    [Theory]
    [InlineData("Ecliptic of J2000.0")]
    [InlineData("ICRF/J2000.0\nCoordinate systm: Ecliptic and Mean Equinox of Reference Epoch")]
    public void The_ecliptic_is_turned_into_ICRF(string frame)
    {
        var state = States(Sample(Table, "ICRF", frame))[0];
        Assert.Equal("Icrf", state.Frame);
        Expect.Near(new(0, 7000.5 * 0.917482062069182, 7000.5 * 0.397777155931914, -1.25, 0, 0), state.Vector, 2e-11, 0);
    }

    [Fact]
    public void Another_plane_or_a_site_on_the_surface_is_not_mistaken_for_the_usual_one()
    {
        var state = States(Sample(Table, "ICRF", "ICRF/J2000.0\nCoordinate systm: Body Mean Equator", "BODY CENTER", "Apollo 11"))[0];
        Assert.Equal(("Apollo 11 on Moon", "ICRF/J2000.0, Body Mean Equator"), (state.Center, state.Frame));
    }

    [Fact]
    public void An_older_table_in_a_body_s_equator_names_only_its_plane() => Assert.Equal(
        "Body Mean Equator", States(Sample(Table, "Reference frame : ICRF", "Coordinate systm: Body Mean Equator"))[0].Frame);

    [Theory]
    [InlineData("JDCT ,   ,")]
    [InlineData("JDTDB   Calendar Date (TDB),")]
    [InlineData("JDTDB, Calendar Date (TDB),")]
    public void Each_way_of_heading_the_dates_finds_the_same_columns(string dates) => Assert.Equal(
        States(Sample("horizons-csv.txt")),
        States(Sample(
            "horizons-csv.txt",
            "JDTDB, Calendar Date (TDB), delta-T,", dates, " 69.185400,", "", "VZ,", "VZ, LT, RG, RR,", "E+00,\n", "E+00, 7, 8, 9,\n")));

    [Fact]
    public void A_table_in_UT_is_read_as_UTC() =>
        Assert.Equal(Epoch.Parse("2027-03-04T00:01:00 UTC"),
            States(Sample("horizons-csv.txt", "JDTDB", "JDUT ", "(TDB)", "(UT )"))[1].Epoch);

    [Theory]
    [InlineData("IncompleteStates", "VEC_TABLE", "   VX    VY    VZ\n", "")]
    [InlineData("LightTimeCorrected", "VEC_CORR", "GEOMETRIC", "LT+S CORRECTED")]
    [InlineData("NotAVectorTable", "EPHEM_TYPE", "cartesian states", "osculating elements")]
    [InlineData("NotANumber", "line 17", "7.000500E+03 Z", "n.a. Z")]
    [InlineData("InvalidTable", "line 20", "2461468.500694444", "2461469.500694444")]
    public void A_table_without_true_states_is_refused_with_what_to_change(string id, string named, string from, string to) =>
        Assert.Contains(named, Refused(id, null, Sample(Table, from, to)).Message);

    [Theory]
    [InlineData(Table)]
    [InlineData("horizons-csv.txt")]
    [InlineData("horizons.json")]
    public void A_table_cut_anywhere_before_its_end_mark_is_truncated(string sample)
    {
        string text = Sample(sample);
        for (int end = text.IndexOf("Center body", StringComparison.Ordinal); !text[..end].Contains("$$EOE"); end++)
            Refused("TruncatedFile", null, text[..end]);
    }

    [Fact]
    public void An_edited_table_is_refused_for_the_edit_and_not_for_a_setting()
    {
        string text = Sample("horizons-csv.txt");
        Refused("MissingKey", 1, text[text.IndexOf("$$SOE", StringComparison.Ordinal)..]);
        Refused("InvalidTable", 12, text.Replace(',', ';'));
    }

    [Fact]
    public void No_break_spaces_from_a_web_page_change_nothing() =>
        Assert.Equal(States(Sample(Table)), States(Sample(Table, " ", "\u00A0")));

    [Fact]
    public void A_refusal_by_the_API_is_passed_on() => Assert.Contains(
        "No such object", Refused("HorizonsError", null, """{"signature":{"source":"Horizons"},"error":"No such object"}""").Message);

    [Theory]
    [InlineData("No ephemeris for target \"Probe A (spacecraft)\" prior to A.D. 2027-MAR-01 00:01:09.1850 TDB", "00:01:09.1850 TDB")]
    [InlineData("Multiple major-bodies match string \"P*\"\n\n  -901  A\n  -902  B\n\n Number of matches = 2.\n****", "-901 A | -902 B")]
    public void A_complaint_is_passed_on_whole(string reply, string part)
    {
        Assert.Contains(part, Refused("NoStates", null, $"API SOURCE: NASA/JPL Horizons API\n\n{reply}\n").Message);
        string json = System.Text.Json.JsonSerializer.Serialize(new { signature = new { source = "Horizons" }, error = reply });
        Assert.Contains(part, Refused("HorizonsError", null, json).Message);
    }

    [Fact]
    public void A_JSON_string_may_be_longer_than_a_line() =>
        Assert.Equal(2, States(Sample("horizons.json", "$$SOE", "$$SOE" + string.Concat(Enumerable.Repeat(@"\n", 1 << 20)))).Length);

    [GeneratedRegex(" (X |Y |Z |VX|VY|VZ|LT|RG|RR)=")]
    private static partial Regex Label();
}
