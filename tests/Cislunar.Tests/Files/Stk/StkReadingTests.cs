using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Stk;

public sealed class StkReadingTests
{
    private const string Lower = "3660.0 1e6 5e5 4e6 0 0 9e6 0\n    0 0 1 0 0 0 0\n    4 0 0 30 0 0 9";

    [Fact]
    public void Rows_are_metres_and_atomic_seconds_from_the_scenario_s_epoch()
    {
        using var file = new TrialFile(Sample("states.e"));
        var states = file.Read();
        Assert.Equal(("Moon", "Icrf", "2027-03-04T00:01:00 UTC"), (states[1].Center, states[1].Frame, states[1].Epoch.Text));
        Expect.Near(new(-75, 7000.5, 0, -1.25, 0, 0), states[1].Vector, 2e-12, 0);
        Assert.Equal([false, true, false], states.Select(state => state.Covariance is not null));
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_leap_second_is_counted() =>
        Assert.Equal(Epoch.Parse("2016-12-31T23:59:60"), States(Sample("states.e", "3 Mar 2027", "31 Dec 2016"))[0].Epoch);

    [Theory]
    [InlineData("", Lower)]
    [InlineData("CovarianceFormat UT", "3660 1e6 5e5 0 0 0 0 4e6 0 0 0 0 9e6 0 0 30 1 0 0 4 0 9")]
    public void Either_triangle_gives_the_covariance(string keyword, string values)
    {
        var matrix = States(Sample("states.e", "CentralBody", $"{keyword}\nCentralBody", Lower, values))[1].Covariance;
        Assert.Equal([1, 0.5, 9, 3e-5, 4e-6], [matrix[0, 0], matrix[0, 1], matrix[2, 2], matrix[2, 5], matrix[4, 4]], Same);
    }

    [Theory]
    [InlineData("UTCG", "4 Mar 2027 06:00:00.000", "2027-03-04T06:00")]
    [InlineData("TDBG", "4 Mar 2027 06:00:00.000", "2027-03-04T06:00 TDB")]
    [InlineData("ISO-YMD", "2027-03-04T06:00:00.000", "2027-03-04T06:00")]
    [InlineData("JDate", "2461468.75", "2027-03-04T06:00")]
    [InlineData("EpHr", "6", "2027-03-04T06:00")]
    public void Other_time_formats_and_units_are_followed(string format, string time, string epoch)
    {
        var state = Assert.Single(States(
            $"stk.v.11.0\nBEGIN Ephemeris\nScenarioEpoch 4 Mar 2027 00:00:00\nTimeFormat {format}\nDistanceUnit Kilometers\n"
            + $"EphemerisTimePosVelAcc\n{time} 7000 0 0 0 7 0 0 0 0\nEND Ephemeris"));
        Assert.Equal((Epoch.Parse(epoch), 7000, "Earth", "ITRF"), (state.Epoch, state.X, state.Center, state.Frame));
    }

    [Theory]
    [InlineData("Moon", "Fixed", "MOON_ME")]
    [InlineData("Moon", "TrueOfDate", "STK Moon TrueOfDate")]
    [InlineData("Moon", "Inertial", "STK Moon Inertial")]
    [InlineData("Earth", "TrueOfDate", "TOD")]
    [InlineData("Earth", "Inertial", "Icrf")]
    public void A_coordinate_system_is_that_of_the_central_body(string body, string system, string frame) =>
        Assert.Equal(frame, States(Sample("states.e", "Moon", body, "ICRF", system))[0].Frame);

    [Theory]
    [InlineData("CentralBody", "DistanceUnits Kilometers\nCentralBody", "DistanceUnits")]
    [InlineData("Points 3", "Points 4", "says 4")]
    [InlineData("CovarianceTimePosVel", "CovarianceTimePos", "CovarianceTimePos")]
    [InlineData("END Ephemeris", "END Ephemeris\nstk.v.12.0", "follows")]
    public void What_is_not_used_is_named(string old, string replacement, string named)
    {
        using var file = new TrialFile(Sample("states.e", old, replacement));
        Assert.Equal(3, file.Read().Length);
        Assert.Contains(named, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("IncompleteStates", 12, "EphemerisTimePosVel", "EphemerisLLATimePos")]
    [InlineData("InvalidTable", 14, "-75000.0 ", "")]
    [InlineData("InvalidCovariance", 20, "30 0 0 9", "30 0 0 9 9")]
    [InlineData("UnknownUnit", 9, "CentralBody", "DistanceUnit Furlongs\nCentralBody")]
    [InlineData("MissingKey", 4, "ScenarioEpoch", "#")]
    [InlineData("TruncatedFile", 20, "END Ephemeris\n", "")]
    public void A_fault_names_its_line(string id, int line, string old, string replacement) =>
        Refused(id, line, Sample("states.e", old, replacement));

    [Theory]
    [InlineData("anise_test_v12.e", 34, 286.5691508757101)]
    [InlineData("anise_stk_cov.e", 3, 286.5691508757101)]
    [InlineData("orekit_stk_impulsive_maneuver.e", 12, 6999.9999999999553)]
    public void Real_files_are_read_whole(string name, int count, double x)
    {
        using var file = new TrialFile(File.ReadAllBytes(Repository.RealFile($"stk/{name}")));
        var states = file.Read();
        Assert.Equal(count, states.Length);
        Assert.Equal(x, states[0].X, Same);
        Assert.Empty(file.Warnings);
    }

    private static bool Same(double one, double other) => Math.Abs(one - other) <= 1e-15 * Math.Abs(one);
}
