using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Ccsds;

public sealed class UnknownKeyTests
{
    [Theory]
    [InlineData("Units: m, m/s", true)]
    [InlineData("All positions are in meters", true)]
    [InlineData("Units are in kg and m^2", false)]
    [InlineData("State after a burn of 2 m/s", false)]
    public void A_comment_that_gives_other_units_is_named(string comment, bool isNamed)
    {
        using var file = new TrialFile(Sample("state.opm", "ORIGINATOR", $"COMMENT {comment}\nORIGINATOR"));
        file.Read();
        Assert.Equal(isNamed, file.Warnings.Exists(warning => warning.Contains(comment)));
    }

    [Theory]
    [InlineData("state.opm", "\nCX_X", "\nCOV_REF_FRAM = RTN\nCX_X", "COV_REF_FRAM")]
    [InlineData("two-segments.oem", "META_STOP", "USABLE_STOP_TIME = 2027-01-01\nMETA_STOP", "USABLE_STOP_TIME")]
    [InlineData("two-segments.oem", "ORIGINATOR", "UNITS = m\nORIGINATOR", "UNITS")]
    [InlineData("oem.xml", "</metadata>", "<TIME_ZONE>CET</TIME_ZONE></metadata>", "TIME_ZONE")]
    [InlineData("opm.xml", "</covarianceMatrix>", "<COV_FRAME>RTN</COV_FRAME></covarianceMatrix>", "COV_FRAME")]
    [InlineData("opm.xml", "</data>", "<COV_REF_FRAME>RTN</COV_REF_FRAME></data>", "COV_REF_FRAME")]
    public void A_key_that_the_standard_lacks_is_named_once_with_its_line(string sample, string from, string to, string key)
    {
        using TrialFile plain = new(Sample(sample)), edited = new(Sample(sample, from, to));
        Assert.Equal(plain.Read(), edited.Read());
        Assert.DoesNotContain(plain.Warnings, warning => warning.Contains("no key"));
        string[] lines = File.ReadAllLines(edited.Path);
        int line = 1 + Array.FindIndex(lines, text => text.Contains(to.Trim().Split('\n')[0]));
        Assert.Single(edited.Warnings, warning => warning.Contains($"line {line}: The standard has no key '{key}'"));
    }
}
