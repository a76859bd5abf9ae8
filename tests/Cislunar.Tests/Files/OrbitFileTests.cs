using System.Text;
using Cislunar.Frames;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files;

public sealed class OrbitFileTests
{
    [Theory]
    [MemberData(nameof(SampleNames), MemberType = typeof(TrialFile))]
    public void Every_format_is_found_from_its_content_and_gives_the_same_state(string sample)
    {
        using var file = new TrialFile(Sample(sample));
        var expected = new OrbitState("Probe A", Epoch.Parse("2027-03-04 TDB"), "Moon", [0, 7000.5, 0], [-1.25, 0, 0]);
        Assert.Equal(expected, file.Read()[0].WithCovariance(null));
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [MemberData(nameof(SampleNames), MemberType = typeof(TrialFile))]
    public void Encodings_and_line_endings_change_nothing(string sample)
    {
        string clean = Sample(sample, "Probe A", "Sonde é");
        string[] expected = [.. States(clean).Select(state => $"{state} {state.Covariance}")];
        var savings =
            from encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }
            from mark in new[] { encoding.GetPreamble(), [] }
            from text in new[] { clean.ReplaceLineEndings("\r\n"), clean.ReplaceLineEndings("\r"), clean.TrimEnd(), clean + "\n \n" }
            select mark.Concat(encoding.GetBytes(text)).ToArray();
        foreach (byte[] bytes in savings)
        {
            using var file = new TrialFile(bytes);
            Assert.Equal(expected, file.Read().Select(state => $"{state} {state.Covariance}"));
        }
    }

    [Theory]
    [InlineData("EmptyFile", "")]
    [InlineData("EmptyFile", "\uFEFF\r\n \n")]
    [InlineData("GitLfsPointer", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n")]
    [InlineData("HtmlPage", "\n<!DOCTYPE html>\n<html><body>404</body></html>")]
    [InlineData("NotText", "PK\u0003\u0004 a workbook")]
    [InlineData("UnknownFormat", "1 25544U 98067A\n")]
    [InlineData("UnsupportedMessage", "CCSDS_OMM_VERS = 2.0\n")]
    [InlineData("UnsupportedMessage", "<cdm version='1.0'/>")]
    [InlineData("UnsupportedVersion", "CCSDS_OEM_VERS = 4.0\n")]
    [InlineData("NoStates", "Epoch,X,Y,Z,VX,VY,VZ\n")]
    public void What_holds_no_states_is_called_what_it_is(string id, string text) => Refused(id, null, text);

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using var file = new TrialFile(Sample("state.opm"));
        using (var stream = File.OpenWrite(file.Path))
            stream.SetLength(Limits.TextFileBytes + 1);
        Expect.Fault("LimitExceeded", () => file.Read());
    }

    [Theory]
    [MemberData(nameof(SampleNames), MemberType = typeof(TrialFile))]
    public void A_line_past_the_limit_is_refused(string sample)
    {
        foreach (int length in new[] { Limits.LineLength + 1, 6 * Limits.LineLength })
            Refused("LimitExceeded", null, Sample(sample, "Probe A", new string('a', length)));
    }

    [Theory]
    [MemberData(nameof(SampleNames), MemberType = typeof(TrialFile))]
    public void An_option_never_relabels_what_the_file_says(string sample)
    {
        using var file = new TrialFile(Sample(sample));
        var state = file.Read(new() { Center = "Earth", TimeScale = TimeScale.Utc })[0];
        Assert.Equal(("Moon", Epoch.Parse("2027-03-04 TDB"), 2), (state.Center, state.Epoch, file.Warnings.Count));
    }
}
