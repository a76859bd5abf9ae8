using Cislunar.Files;
using Cislunar.Numerics;
using Cislunar.Time;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Tables;

public sealed class ResamplerTests
{
    private static readonly Epoch Start = Epoch.Parse("2027-01-01 TDB");

    [Theory]
    [InlineData("LINEAR", 1, 1)]
    [InlineData("LAGRANGE", 2, 2)]
    [InlineData("LAGRANGE", 5, 5)]
    [InlineData("HERMITE", 3, 3)]
    [InlineData("HERMITE", 4, 5)]
    [InlineData(null, 0, 7)]
    public void The_file_s_method_is_exact_to_its_degree_and_no_further(string? method, int degree, int exactTo)
    {
        double Error(int power, double time)
        {
            Vector6 Motion(double t) => new(Math.Pow(t, power), 0, 0, power * Math.Pow(t, power - 1), 0, 0);
            string keys = method is null ? "" : $"INTERPOLATION = {method}\nINTERPOLATION_DEGREE = {degree}\n";
            return Math.Abs(States(Oem(keys, Seconds(0, 9), Motion), After(time))[0].X - Motion(time).Position.X);
        }
        foreach (double time in new[] { 0.25, 4.5, 7.75 })
        {
            Assert.InRange(Error(exactTo, time), 0, 1e-9);
            Assert.InRange(Error(exactTo + 1, time), 0.01, 1e3);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_long_table_is_followed_in_either_direction_and_epochs_keep_the_order_asked(int direction)
    {
        double[] asked = [.. Seconds(0, 500).Select(i => direction * (i * 7919 % 999 + 0.3) * 60), 0, 0];
        var states = States(Csv(Seconds(0, 1001).Select(i => direction * 60 * i)), After(asked));
        Assert.Equal(asked.Select(Start.AddSeconds), states.Select(state => state.Epoch));
        Assert.All(asked.Zip(states), pair => Expect.Near(Circle(pair.First), pair.Second.Vector, 4e-10, 8e-12));
    }

    [Fact]
    public void Each_segment_is_interpolated_alone_and_the_gap_between_them_is_refused()
    {
        string text = Sample("two-segments.oem");
        var states = States(text, At("2027-03-04T00:00:30 TDB", "2027-03-04T00:02:30 TDB"));
        Expect.Near(new(-37.5, 7000.5, 0, -1.25, 0, 0), states[0].Vector, 1e-12, 1e-14);
        Expect.Near(new(-187.5, 7000.5, 15, -1.25, 0, 0.5), states[1].Vector, 1e-12, 1e-14);
        Refused("OutsideEphemeris", null, text, At("2027-03-04T00:01:30 TDB"));
        Refused("OutsideEphemeris", null, text, At("2027-03-04T00:03:00.005 TDB"));
    }

    [Fact]
    public void A_hole_among_the_rows_is_a_gap() =>
        Refused("OutsideEphemeris", null, Csv([.. Seconds(0, 6), .. Seconds(100, 6)]), After(50));

    [Fact]
    public void Rows_outside_the_useable_span_steady_the_curve_but_are_not_answers()
    {
        string text = Oem("USEABLE_START_TIME = 2027-01-01T00:01:00\n", [0, 60, 120, 180], Circle);
        Expect.Near(Circle(70), States(text, After(70))[0].Vector, 3e-11, 4e-12);
        Refused("OutsideEphemeris", null, text, After(50));
    }

    [Fact]
    public void Two_states_at_one_epoch_are_a_jump_and_the_later_holds_there()
    {
        string text = Oem("", [0, 1, 2], t => new(t, 0, 0, 1, 0, 0)) + Rows([2, 3, 4], t => new(4 - t, 0, 0, -1, 0, 0), ' ');
        Assert.Equal([1, -1, -1], States(text, After(1.5, 2, 2.5)).Select(state => Math.Round(state.VX, 12)));
    }

    [Fact]
    public void Crowded_rows_do_not_magnify_their_rounding()
    {
        string text = Oem("", [-240, 0, 240, 240.5, 241, 480], t => Circle(t) + new Vector6(t == 240.5 ? 1e-3 : 0, 0, 0, 0, 0, 0));
        Expect.Near(Circle(120), States(text, After(120))[0].Vector, 1e-3, 1e-5);
    }

    [Fact]
    public void A_table_too_coarse_for_its_motion_warns()
    {
        using var file = new TrialFile(Csv(Seconds(0, 6).Select(i => 2000 * i)));
        file.Read(After(5000));
        Assert.Single(file.Warnings);
    }

    [Fact]
    public void Shuffled_rows_and_unknown_methods_import_but_are_not_interpolated()
    {
        foreach (var (id, text) in new[]
        {
            ("UnorderedEpochs", Csv([0, 2, 1])),
            ("UnsupportedInterpolation", Oem("INTERPOLATION = PROPAGATE\n", [0, 1, 2], Circle)),
            ("LimitExceeded", Oem("INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 9000\n", [0, 1, 2], Circle)),
        })
        {
            Assert.Equal(3, States(text, new() { Center = "Earth" }).Length);
            Refused(id, null, text, After(0.5));
        }
    }

    private static Vector6 Circle(double time)
    {
        var (sin, cos) = Math.SinCos(time / 1000);
        return new(7000 * cos, 7000 * sin, 0, -7 * sin, 7 * cos, 0);
    }

    private static IEnumerable<double> Seconds(int first, int count) => Enumerable.Range(first, count).Select(second => (double)second);

    private static ImportOptions After(params double[] seconds) => new() { At = [.. seconds.Select(Start.AddSeconds)], Center = "Earth" };

    private static string Csv(IEnumerable<double> times) => "Epoch (TDB),X,Y,Z,VX,VY,VZ\n" + Rows(times, Circle, ',');

    private static string Oem(string keys, IEnumerable<double> times, Func<double, Vector6> motion) =>
        $"CCSDS_OEM_VERS = 3.0\nMETA_START\nCENTER_NAME = EARTH\nREF_FRAME = ICRF\nTIME_SYSTEM = TDB\n{keys}META_STOP\n"
        + Rows(times, motion, ' ');

    private static string Rows(IEnumerable<double> times, Func<double, Vector6> motion, char separator) => string.Concat(
        from time in times
        let values = string.Join(separator, motion(time).ToArray().Select(OdmWriter.Number))
        select $"{Start.AddSeconds(time).Read().Reading}{separator}{values}\n");
}
