using Cislunar.Conjunctions;
using Cislunar.Files;
using Cislunar.Time;

namespace Cislunar.Tests.Files.Ccsds;

public class CdmReadingTests
{
    [Theory]
    [InlineData("crossing.cdm")]
    [InlineData("cdm.xml")]
    public void Each_covariance_is_in_metres_along_its_own_objects_axes(string sample)
    {
        var (read, warnings) = Read(TrialFile.Sample(sample));
        var conjunction = Assert.Single(read);
        Assert.Empty(warnings);
        Assert.Equal(Epoch.Parse("2027-03-01T12:00:00.25"), conjunction.Epoch);
        Assert.Equal((0.012, "crossing-1"), (conjunction.HardBodyRadius, conjunction.MessageId));
        Assert.Equal(0.03, conjunction.MissDistance, 1e-12);
        Assert.Equal(7.546 * Math.Sqrt(2), conjunction.RelativeSpeed, 1e-14);

        // The first moves along y, and the second along z.
        Assert.Equal(0.2 * 0.2, conjunction.Primary.Covariance[1, 1], 1e-17);
        Assert.Equal(0.1 * 0.1, conjunction.Secondary.Covariance[2, 2], 1e-17);
        Assert.Equal(-0.9 * 0.1 * 1e-4, conjunction.Secondary.Covariance[3, 2], 1e-20);
    }

    [Theory]
    [InlineData("COMMENT HBR = 12", 0.012)]
    [InlineData("COMMENT = hbr: 0.012 [km]", 0.012)]
    [InlineData("COMMENT HBR = 1.2e1 m", 0.012)]
    [InlineData("COMMENT Combined HBR = 12 [m]", 0.012)]
    [InlineData("COMMENT EFFECTIVE_HBR = 12 [m]", 0.012)]
    [InlineData("COMMENT Combined hard-body radius (HBR): 12 m", 0.012)]
    [InlineData("COMMENT HARD_BODY_RADIUS [km] = 0.012", 0.012)]
    [InlineData("COMMENT Primary HBR = 8\nCOMMENT Secondary HBR = 4", 0.012)]
    [InlineData("COMMENT HBR = 12\nCOMMENT Operator Hard Body Radius = 10.0 [m]", 0.012)]
    [InlineData("COMMENT No HBR is known", null)]
    public void The_radius_is_read_from_its_comment(string comment, double? radius)
    {
        var (read, warnings) = Read(TrialFile.Sample("crossing.cdm", "COMMENT HBR = 12 [m]", comment));
        Assert.Equal(radius, read[0].HardBodyRadius);
        Assert.Empty(warnings);
    }

    [Fact]
    public void The_radii_that_both_operators_give_are_summed()
    {
        string own = "COMMENT Operator Hard Body Radius = 3.5 [m]";
        Assert.Equal(0.007, Read(TrialFile.Sample("crossing.cdm", "HBR = 12 [m]", "", "MANEUVERABLE = NO", own)).Read[0].HardBodyRadius);
    }

    [Fact]
    public void The_radii_of_version_2_are_summed() => Assert.Equal(
        0.007,
        Read(TrialFile.Sample("crossing.cdm", "VERS = 1.0", "VERS = 2.0", "MANEUVERABLE = NO", "HBR = 3.5 [m]")).Read[0].HardBodyRadius);

    [Theory]
    [InlineData("HBR = 12 [m]", "HBR = 12 [ft]", "HBR comments")]
    [InlineData("HBR = 12 [m]", "HBR = 12\nCOMMENT HBR = 5", "HBR comments")]
    [InlineData("HBR = 12 [m]", "Operator Hard Body Radius = 10.0 [m]", "HBR comments")]
    [InlineData("OBJECT = OBJECT2", "COMMENT HBR = 3\nOBJECT = OBJECT2", "this one is not used")]
    [InlineData("MANEUVERABLE = NO", "ORBIT_CENTRE = MOON", "Is ORBIT_CENTER meant?")]
    [InlineData("MANEUVERABLE = NO", "CENTER_NAME = MOON", "Is ORBIT_CENTER meant?")]
    [InlineData("X = 7000.030000", "X = 7000.300000", "MISS_DISTANCE is 30 m")]
    [InlineData("= CALCULATED", "= DEFAULT", "Surveyor is a default")]
    public void What_could_change_the_answer_is_not_passed_over(string text, string replacement, string warning) =>
        Assert.Contains(Read(TrialFile.Sample("crossing.cdm", text, replacement)).Warnings, each => each.Contains(warning));

    [Theory]
    [InlineData("MissingKey", "CT_T = 1.000000e+04 [m**2]", "CT_T = NaN [m**2]")]
    [InlineData("MissingKey", "OBJECT2", "OBJECT3")]
    [InlineData("UnknownUnit", "CR_R = 9.000000e+02 [m**2]", "CR_R = 9e-4 [km**2]")]
    [InlineData("UnsupportedFrame", "EME2000", "MARS_FIXED")]
    [InlineData("UnsupportedMessage", "CCSDS_CDM", "CCSDS_OPM")]
    [InlineData("UnknownFormat", "CCSDS_CDM_VERS", "VERSION")]
    [InlineData("TruncatedFile", "1.600000e-03 [m**2/s**2]\n", "1.60")]
    public void A_damaged_message_is_refused(string id, string text, string replacement) =>
        Expect.Fault(id, () => Read(TrialFile.Sample("crossing.cdm", text, replacement)));

    [Fact]
    public void A_file_may_hold_several_messages()
    {
        string kvn = TrialFile.Sample("crossing.cdm"), xml = TrialFile.Sample("cdm.xml").Split('\n', 2)[1];
        string lunar = kvn.Replace("MANEUVERABLE = NO", "ORBIT_CENTER = MOON");
        Assert.Equal(["Earth", "Moon"], Read(kvn + lunar).Read.Select(each => each.Primary.Center));
        Assert.Equal(2, Read($"<ndm>{xml}{xml}</ndm>").Read.Length);
    }

    [Fact]
    public void The_standards_example_is_the_same_in_both_syntaxes()
    {
        static Conjunction Real(string name) => ConjunctionFile.Read(Repository.RealFile($"cdm/orekit_CDMExample{name}")).Single();
        var (kvn, xml) = (Real("1.txt"), Real("1.xml"));
        Assert.Equal((kvn.Primary.Covariance, kvn.Secondary.Vector), (xml.Primary.Covariance, xml.Secondary.Vector));
        Assert.Equal("ITRF", Real("_issue1458.xml").Primary.Frame);
    }

    private static (Conjunction[] Read, List<string> Warnings) Read(string text)
    {
        using var file = new TrialFile(text);
        return ([.. ConjunctionFile.Read(file.Path, new() { Warning = file.Warnings.Add })], file.Warnings);
    }
}
