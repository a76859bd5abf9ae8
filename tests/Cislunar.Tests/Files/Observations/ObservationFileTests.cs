using Cislunar.Estimation;
using Cislunar.Files;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Observations;

public class ObservationFileTests
{
    private const string Mpc = "astrometry.txt", Psv = "astrometry.psv", Xml = "astrometry.xml", Csv = "astrometry.csv";

    private static readonly IReadOnlyList<Site> Sites = SiteFile.Read(SamplePath("obscodes.txt"));

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(Mpc)]
    [InlineData(Mpc, "     Stage1   C2027", "Stage1   C2027")]
    [InlineData(Mpc, "2027 03 01.12500 ", "2461465.625      ", "K270301:0900005  ", "M061465.375005787")]
    [InlineData(Mpc, "2027 03 01.12500 ", "K270301.125      ", "14 49 50.40 -00 30 36.0", "14 49.84    -00 30.6   ")]
    [InlineData(Mpc, "COD 071", "Dear all,\n#     Stage1   C2027 03 01.12400 14 49 50.40 -00 30 36.0          17.1 GV     071")]
    [InlineData(Mpc, "ACK Sent", "We saw it")]
    [InlineData(Mpc, "COD 071", "/*   Stage1   C2027 03 01.12400 14 49 50.40 -00 30 36.0          17.1 GV     071 */")]
    [InlineData(Psv)]
    [InlineData(Xml)]
    [InlineData(Xml, "<ades ", "<ades xmlns=\"urn:ades\" ")]
    [InlineData(Csv)]
    [InlineData(Csv, ",", ";", ".", ",", "071", "71")]
    [InlineData(Csv, ",", "\t", "RightAscensionDegrees", "RA (J2000)", "DeclinationDegrees", "Dec [°]", "Epoch", "DATE-OBS")]
    [InlineData(Csv, "Degrees", "", "222.46,-0.51", "14:49:50.4,-00:30:36", "359.9995,24.92", "23h59m59.88s,+24°55'12\"")]
    [InlineData(Csv, "RightAscensionDegrees", "ra_hours", "222.46", "14.830666666667", "359.9995", "23.999966666667", "7.0425", "0.4695")]
    [InlineData(Csv, "Epoch", "Date,Time", "01T", "01,", "Name,", "Observed in March, with RA and Dec\nObject,")]
    [InlineData(Csv, "Epoch", "Date,UT", "01T", "01,")]
    [InlineData(Csv, "Epoch", "Date,UTC", "01T", "01,")]
    [InlineData(Csv, "Epoch", "DATE-OBS,UTC", "01T", "01,")]
    [InlineData(Csv, "Epoch", "Date,Equinox,UTC", "Stage1,", "Stage1,2027-02-28,J2000.0,")]
    [InlineData(Csv, "Name,", "# RA and Dec in degrees, J2000; apparent magnitudes; times in UTC\nName,", "Degrees", "")]
    [InlineData(Csv, "Epoch", "UT Date,Time (UT)", "01T", "01,")]
    [InlineData(Csv, "Epoch", "DATE-OBS,EXPTIME,DATE-AVG", "Stage1,", "Stage1,2027-03-01T02:59:45,30,")]
    [InlineData(Csv, "Degrees", "", "SigmaArcseconds", "SigmaArcseconds\n,UTC,deg,deg,,arcsec")]
    public void Every_form_gives_the_same_rows(string sample, params string[] replacements)
    {
        var rows = Read(Sample(sample, replacements));
        Assert.Empty(warnings);
        Assert.Equal(["Stage1 071", "Stage1 X01", "Stage1 X01"], rows.Select(row => $"{row.Name} {row.Site}"));
        (string Time, double East, double North)[] expected =
            [("03:00", 222.46, -0.51), ("06:00", 359.9995, 24.92), ("09:00:00.5", 7.0425, 89.5)];
        foreach (var (row, (time, east, north)) in rows.Zip(expected))
        {
            Assert.Equal(0, row.Epoch.SecondsSince(Epoch.Parse($"2027-03-01T{time}")), 1e-4);
            Assert.Equal(east, row.RightAscensionDegrees, 1e-10);
            Assert.Equal(north, row.DeclinationDegrees, 1e-10);
        }
    }

    [Theory]
    [InlineData(Psv)]
    [InlineData(Xml)]
    public void Ades_gives_an_error_ellipse_and_the_error_of_the_time(string sample)
    {
        var rows = Read(Sample(sample));
        Assert.Equal(rows[0].WithSigmas(0.3, 0.4, -0.2).WithTimeSigma(0.1), rows[0]);
        Assert.Equal(Math.Sqrt(0.125), rows[0].SigmaArcseconds!.Value, 1e-15);
        Assert.Null(rows[1].SigmaArcseconds);
    }

    [Fact]
    public void A_table_may_name_the_unit_of_its_sigma_and_its_time_scale()
    {
        var row = Read(Sample(Csv, "SigmaArcseconds", "sigma (mas)", "Epoch", "Epoch (TAI)"))[0];
        Assert.Equal(0.00035, row.SigmaArcseconds!.Value, 1e-18);
        Assert.Equal(Epoch.Parse("2027-03-01T02:59:23"), row.Epoch);
    }

    [Theory]
    [InlineData("""
             Stage1   V2027 03 01.12500 14 49 50.40 -00 30 36.0          17.1 GV     247
             Stage1   v2027 03 01.12500 1 237.76096  -38.11385   1250                247
        """)]
    [InlineData("stn|sys|ctr|pos1|pos2|pos3|obsTime|ra|dec\n247|WGS84|399|237.76096|-38.11385|1250|2027-03-01T03:00Z|1|2")]
    [InlineData("Epoch,RA,Dec,Longitude,Latitude,Altitude (m)\n2027-03-01T03:00,1,2,-122.23904,-38.11385,1250")]
    public void A_row_may_give_its_own_site(string text)
    {
        var site = Assert.Single(Read(text, [])).Site;
        Assert.Equal((237.76096, -38.11385, 1.25), (Math.Round(site.LongitudeDegrees, 9), site.LatitudeDegrees, site.Altitude));
    }

    [Theory]
    [InlineData("excluded", Mpc, "36.0          17.1", "36.0         x17.1")]
    [InlineData("excluded", Mpc, " C2027 03 01.125", " X2027 03 01.125")]
    [InlineData("spacecraft", Mpc, " C2027 03 01.125", " S2027 03 01.125")]
    [InlineData("deprecated", Psv, "remarks", "deprecated", "trail of 5\", faint", "X")]
    [InlineData("radar", Psv, "stn |obsTime               |ra       |dec ", "trx|obsTime|delay|rmsDelay")]
    [InlineData("radar", Xml, "<optical>\n", "<radar>\n", "      </optical>", "</radar>")]
    public void Rows_that_cannot_be_used_are_left_out_with_a_warning(string word, string sample, params string[] replacements)
    {
        Assert.Equal(["X01", "X01"], Read(Sample(sample, replacements)).Select(row => row.Site.Code));
        Assert.Contains(word, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(Mpc, "OBS A.", "#time offset 2\nOBS A.")]
    [InlineData(Csv, "SigmaArcseconds", "centroid_error_px")]
    public void What_could_change_the_answer_and_is_not_used_is_named(string sample, params string[] replacements)
    {
        Assert.Equal(3, Read(Sample(sample, replacements)).Count);
        Assert.Contains(replacements[1].Split('\n')[0], Assert.Single(warnings));
    }

    [Theory]
    [InlineData("Stage1|071|2027-03-01T02:00:00Z|222.4|-0.5", "80-column")]
    [InlineData("Stage1   C2027-03-01.12400 14 49 50.40 -00 30 36.0          17.1 GV     071", "80-column")]
    [InlineData("/* Poor seeing", "No */")]
    public void No_observation_among_MPC_lines_is_left_out_in_silence(string line, string words)
    {
        Assert.Equal(3, Read($"{Sample(Mpc)}{line}\n").Count);
        Assert.Contains("line 7: ", Assert.Single(warnings));
        Assert.Contains(words, warnings[0]);
    }

    [Theory]
    [InlineData("# units: radians\n", "", "", 0.5 * 180 / Math.PI, 0.25 * 180 / Math.PI)]
    [InlineData("", ",Units", ",rad", 0.5 * 180 / Math.PI, 0.25 * 180 / Math.PI)]
    [InlineData("# units: hours, degrees, arcsec\n", "", "", 7.5, 0.25)]
    public void A_comment_or_a_column_may_give_the_units(string above, string headings, string cells, double east, double north)
    {
        var row = Assert.Single(Read($"{above}Epoch,RA,Dec,Site{headings}\n2027-03-01T03:00,0.5,0.25,071{cells}"));
        Assert.Equal((east, north), (row.RightAscensionDegrees, row.DeclinationDegrees));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("deg, mas", "Sigma", 0.3)]
    [InlineData("deg", "Sigma", 300)]
    [InlineData("deg, mas", "Sigma (arcsec)", 300)]
    public void A_small_unit_in_a_comment_is_that_of_sigmas_without_their_own(string units, string heading, double arcseconds)
    {
        var row = Assert.Single(Read($"# units: {units}\nEpoch,RA,Dec,Site,{heading}\n2027-03-01T03:00,0.5,0.25,071,300"));
        Assert.Equal(arcseconds, row.SigmaArcseconds.Value, 1e-12);
    }

    [Theory]
    [InlineData("# RA in hours\n", "", "", "another unit")]
    [InlineData("# equinox 2027.2\n", "", "", "another frame")]
    [InlineData("# apparent places\n", "", "", "another frame")]
    [InlineData("# times are local\n", "", "", "another time scale")]
    [InlineData("# all times EST\n", "", "", "another time scale")]
    [InlineData("", ",AM/PM", ",PM", "'AM/PM' may give the time")]
    [InlineData("", ",UTC offset", ",-7", "'UTC offset' may give the time")]
    [InlineData("", ",Time offset (s)", ",2", "'Time offset (s)' may give the time")]
    [InlineData("", ",mag,err", ",17.1,0.02", "'err' is not read")]
    public void A_comment_or_a_column_that_may_change_a_row_is_named(string above, string headings, string cells, string words)
    {
        var row = Assert.Single(Read($"{above}Date,Time,RA,Dec,Site{headings}\n2027-03-01,03:00,14.8,0.25,071{cells}"));
        Assert.Equal((Epoch.Parse("2027-03-01T03:00"), 14.8, null), (row.Epoch, row.RightAscensionDegrees, row.SigmaArcseconds));
        Assert.Contains(words, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("AmbiguousAngle", "ra_h,ra_m,ra_s,dec_deg,dec_m,dec_s", "14,49,50.4,24,55,12")]
    [InlineData("AmbiguousAngle", "RA,Dec,Units", "1.5,0.5,deg or rad")]
    [InlineData("NotANumber", "RA,Dec,delta", "14.8,,0.002")]
    [InlineData("UnsupportedFrame", "RA,Dec,Equinox", "14.8,0.25,2027.2")]
    [InlineData("UnsupportedFrame", "RA,Dec,Frame", "14.8,0.25,CIRS")]
    public void An_angle_is_never_guessed(string id, string headings, string cells) =>
        Expect.Fault(id, () => Read($"Epoch,Site,{headings}\n2027-03-01T03:00,071,{cells}"));

    [Fact]
    public void A_workbook_s_observations_are_found_behind_notes_and_a_second_night_is_named()
    {
        object[][] night = [["Epoch", "RA", "Dec", "Site"], [new DateTime(2027, 3, 1, 3, 0, 0), 222.46, -0.51, "X01"]];
        using var file = new TrialFile(Packed.Workbook([["Notes"]], night, night));
        Assert.Equal(-0.51, Assert.Single(ObservationFile.Read(file.Path, Sites, new() { Warning = warnings.Add })).DeclinationDegrees);
        Assert.Contains("'S3'", Assert.Single(warnings));
    }

    [Fact]
    public void A_time_that_may_be_the_start_of_an_exposure_brings_a_warning()
    {
        Read(Sample(Csv, "Epoch", "EXPTIME,DATE-OBS", "Stage1,", "Stage1,30,"));
        Assert.Contains("add half the exposure", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("InvalidObservation", 4, Mpc, "          17.1 GV     071", " 17.1 GV 071")]
    [InlineData("InvalidObservation", 4, Mpc, "14 49 50.40", "14 69 50.40")]
    [InlineData("InvalidObservation", 4, Mpc, "14 49 50.40", "25 49 50.40")]
    [InlineData("InvalidObservation", 5, Mpc, " C2027 03 01.125", " V2027 03 01.125")]
    [InlineData("InvalidObservation", 4, Mpc, "2027 03 01.125", "2027-03-01.125")]
    [InlineData("InvalidEpoch", 4, Mpc, "03 01.125", "02 30.125")]
    [InlineData("InvalidObservation", 11, Psv, "89.5", "98.5")]
    [InlineData("InvalidObservation", 6, Psv, "|0.3  |", "|-0.3 |")]
    [InlineData("NotANumber", 10, Psv, "359.9995", "")]
    [InlineData("InvalidTable", 10, Psv, "359.9995", "359.9995|17")]
    [InlineData("TruncatedFile", 16, Xml, "</ades>", "")]
    [InlineData("UnknownFormat", 2, Xml, "ades", "oem")]
    [InlineData("AmbiguousAngle", 2, Csv, "222.46", "14:49:50.4")]
    [InlineData("MissingColumn", 1, Csv, "DeclinationDegrees", "North")]
    [InlineData("MissingColumn", 1, Csv, "Epoch", "When")]
    [InlineData("UnsupportedFrame", 1, Csv, "Degrees", " (apparent)")]
    [InlineData("UnsupportedFrame", 3, Csv, "Name,", "# frame: TEME\nName,")]
    public void A_fault_names_its_line(string id, int line, string sample, params string[] replacements) =>
        Assert.Contains($", line {line}:", Expect.Fault(id, () => Read(Sample(sample, replacements))).Message);

    [Fact]
    public void Unknown_sites_are_all_named_with_where_the_list_is_published()
    {
        string message = Expect.Fault("UnknownSite", () => Read(Sample(Mpc, "GV     071", "GV     250", "X01", "Z99"))).Message;
        Assert.Contains("'250', 'Z99'", message);
        Assert.Contains("minorplanetcenter.net/iau/lists/ObsCodes.html", message);

        // The way out is a list only for those who gave none.
        Assert.Equal("UnknownSite", Expect.Fault("UnknownSite", () => Read(Sample(Mpc), [])).Topic);
        Assert.Equal("UnknownSiteInList", Expect.Fault("UnknownSite", () => Read(Sample(Mpc, "X01", "Z99"))).Topic);
    }

    [Fact]
    public void A_lone_site_serves_rows_that_name_none_and_never_takes_the_place_of_several()
    {
        Site unnamed = new(10, 20), home = new(10, 20, 0, "Home");
        string anonymous = Sample(Csv, "071", "", "X01", ""), oneCode = Sample(Csv, "071", "X01");
        Assert.All(Read(anonymous, [home]), row => Assert.Equal(home, row.Site));
        Assert.All(Read(oneCode, [unnamed]), row => Assert.Equal(new(10, 20, 0, "X01"), row.Site));
        Expect.Fault("MissingSite", () => Read(anonymous));
        Expect.Fault("UnknownSite", () => Read(oneCode, [home]));
        Expect.Fault("UnknownSite", () => Read(Sample(Csv), [unnamed]));
        Assert.Equal(20, Read(oneCode, [.. Sites, new(10, 20, 0, "x01")])[0].Site.LatitudeDegrees);
    }

    [Fact]
    public void The_list_of_codes_gives_the_places_of_its_parallax_constants_as_text_and_as_a_web_page()
    {
        Assert.Equal(["North Ridge", "Geocentric", "3 Hills & a Valley"], Sites.Select(site => site.Name));
        foreach (var (site, (east, cos, sin)) in Sites.Zip(new[] { (24.5, 0.75, 0.6595), (0, 0, 0), (300.5, 0.846, -0.532) }))
        {
            var expected = new Cislunar.Numerics.Vector3d(cos * double.CosPi(east / 180), cos * double.SinPi(east / 180), sin);
            Assert.InRange((site.Position - 6378.137 * expected).Length, 0, 1e-11);
        }
        using var page = new TrialFile($"<html><body><pre>\n{Sample("obscodes.txt")}</pre></body></html>");
        Assert.Equal(Sites, SiteFile.Read(page.Path));
        Expect.Fault("InvalidSiteFile", () => SiteFile.Read(SamplePath(Csv)));
    }

    private IReadOnlyList<Observation> Read(string text, IEnumerable<Site> sites = null)
    {
        using var file = new TrialFile(text);
        return ObservationFile.Read(file.Path, sites ?? Sites, new() { Warning = warnings.Add });
    }
}
