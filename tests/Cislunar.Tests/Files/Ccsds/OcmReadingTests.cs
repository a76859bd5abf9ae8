using Cislunar.Files;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Ccsds;

public sealed class OcmReadingTests
{
    private const string Lower = "3600 1 0.5 4 0 0 9 0 0 0 1e-6 0 0 0 0 4e-6 0 0 3e-5 0 0 9e-6";
    private const string Second = "3780 2 0 2 0 0 2 0 0 0 1e-6 0 0 0 0 1e-6 0 0 0 0 0 1e-6\n";

    [Fact]
    public void Each_trajectory_is_a_segment_and_takes_the_covariances_of_its_span()
    {
        string text = Sample("states.ocm");
        Assert.Equal([1, null, null, 2], States(text).Select(state => state.Covariance?[0, 0]));
        Assert.Equal(15, States(text, At("2027-03-04T00:02:30 TDB"))[0].Z, 1e-12);
        Refused("OutsideEphemeris", null, text, At("2027-03-04T00:01:30 TDB"));
        Assert.Equal(States(text)[..2], States(Sample("ocm.xml")));
    }

    [Theory]
    [InlineData("LTM", Lower)]
    [InlineData("UTM", "3600 1 0.5 0 0 0 0 4 0 0 0 0 9 0 0 3e-5 1e-6 0 0 4e-6 0 9e-6")]
    [InlineData("FULL", "3600 1 0.5 0 0 0 0 0.5 4 0 0 0 0 0 0 9 0 0 3e-5 0 0 0 1e-6 0 0 0 0 0 0 4e-6 0 0 0 3e-5 0 0 9e-6")]
    [InlineData("UTMWCC", "3600 1 0.5 0 0 0 0 0.25 4 0 0 0 0 0 0 9 0 0 3e-5 0 0 0 1e-6 0 0 0 0 0 0 4e-6 0 0 0 0.003 0 0 9e-6")]
    public void Every_ordering_gives_the_same_covariance(string ordering, string row)
    {
        var matrix = States(Sample("states.ocm", "LTM", ordering, Lower, row, Second, ""))[0].Covariance;
        Assert.Equal([1, 0.5, 9, 3e-5, 4e-6], [matrix[0, 0], matrix[1, 0], matrix[2, 2], matrix[5, 2], matrix[4, 4]]);
    }

    [Fact]
    public void What_is_left_out_has_the_standard_s_default()
    {
        var state = States(Sample("states.ocm", "CENTER_NAME = MOON\n", "", "TIME_SYSTEM = TDB\n", "", "COV_REF_FRAME = ICRF3\n", ""))[0];
        Assert.Equal(("Earth", Epoch.Parse("2027-03-04")), (state.Center, state.Epoch));

        // In TNW, T is -x and N is -y.
        Assert.Equal((1, 0.5, 4), (state.Covariance[0, 0], state.Covariance[0, 1], state.Covariance[1, 1]));
        Assert.Equal(0.003, States(Sample("states.ocm", "[km, km,", "[km, m,", "3600 0 7000.5", "3600 0 3"))[0].Y);
    }

    [Theory]
    [InlineData("TRAJ_REF_FRAME", "TRAJ_REF_FRAM", 4, "line 13: The standard has no key 'TRAJ_REF_FRAM'")]
    [InlineData("PHYS_", "MAN_", 4, "manoeuvres")]
    [InlineData("COV_ORDERING = LTM", "COV_TYPE = KEPLERIAN", 4, "KEPLERIAN")]
    [InlineData("CARTPVA", "EQUINOCTIAL", 2, "EQUINOCTIAL")]
    public void What_is_not_used_is_named(string old, string replacement, int count, string named)
    {
        using var file = new TrialFile(Sample("states.ocm", old, replacement, Second, ""));
        Assert.Equal(count, file.Read().Length);
        Assert.Contains(named, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("states.ocm", "PHYS_", "MAN_")]
    [InlineData("ocm.xml", "</data>", "<man><MAN_ID>1</MAN_ID><manLine>3700 0.001 0 0</manLine></man></data>")]
    public void Manoeuvres_are_warned_of_before_the_first_state_though_they_follow_the_last(string sample, string old, string replacement)
    {
        using var file = new TrialFile(Sample(sample, old, replacement));
        _ = OrbitFile.Read(file.Path, control: new() { Warning = file.Warnings.Add }).First();
        Assert.Contains("manoeuvres", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("InvalidMessage", 17, "-75 ", "")]
    [InlineData("InvalidCovariance", 31, " 9e-6", "")]
    [InlineData("UnknownTimeScale", 7, "TDB", "UT1")]
    [InlineData("TruncatedFile", 32, "COV_STOP\n", "")]
    public void A_fault_names_its_line(string id, int line, string old, string replacement) =>
        Refused(id, line, Sample("states.ocm", old, replacement));

    [Theory]
    [InlineData("orekit_OCMExample1.txt", 4, "1998-12-18T14:36:35.1172 UTC")]
    [InlineData("orekit_OCMExample3.txt", 4, "1998-12-18T14:36:35.1172 UTC")]
    [InlineData("orekit_OCMExample5ITRF.txt", 49, "2017-04-12T22:31:43.121856 UTC")]
    public void Real_files_are_read_whole(string name, int count, string last)
    {
        var states = States(File.ReadAllText(Repository.RealFile($"ocm/{name}")));
        Assert.Equal((count, last), (states.Length, states[^1].Epoch.Text));
    }
}
