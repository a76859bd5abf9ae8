using System.Globalization;
using System.Text.RegularExpressions;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Tests.Files.Spk;
using Cislunar.Time;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Files.TrialFile;

namespace Cislunar.Tests.Files.Tables;

/// <summary>The truth is a numerical propagation with the Earth's field, the Moon and the Sun, which the estimates lack.</summary>
public sealed partial class InterpolationErrorTests : IDisposable
{
    private static readonly ForceModel Forces = ForceModel.Create(new() { EarthDegree = 4 });
    private static readonly OrbitState Low = new("A", Epoch.Parse("2027-03-01 TDB"), "Earth", [7000, 0, 0], [0, 6.5, 3.9]);

    private readonly TrialFile file = new("");

    public void Dispose() => file.Dispose();

    [Fact]
    public void A_burn_between_two_close_rows_is_named_and_not_crossed()
    {
        File.WriteAllText(file.Path, Sample("burn.oem"));
        var states = file.Read(At("2027-03-01T00:03:30 TDB", "2027-03-01T00:04:30 TDB"));
        Assert.Equal(6.334210, states[0].VY, 1e-6);
        Assert.Equal(6.243340, states[1].VY, 1e-6);
        Assert.Contains("20 m/s between 2027-03-01T00:04:00 TDB and 2027-03-01T00:04:00.001 TDB", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData(1, 620, 0.02, 0)]
    [InlineData(3, 620, 0.02, 0)]
    [InlineData(1, 85, 0.02, 0)]
    [InlineData(1, 25, 0.02, 0)]
    [InlineData(1, 1175, 0.02, 0)]
    [InlineData(1, 600, 0.02, 0)]
    [InlineData(1, 620, 0.003, 0)]
    [InlineData(3, 620, 1, 0)]
    [InlineData(1, 630, 0, 5)]
    public void A_jump_among_even_rows_is_found_and_each_side_is_followed(double version, double at, double speed, double distance)
    {
        var before = Coast(Low, [at])[0];
        var after = before with { Vector = before.Vector + new Vector6(0, 0, distance, 0, speed, 0) };
        OrbitState[] Path(IEnumerable<double> times) =>
            [.. Coast(Low, times.Where(time => time < at)), .. Coast(after, times.Where(time => time >= at).Select(time => time - at))];
        Write(Path(Times(0, 60, 21)), version);
        var truth = Path(Times(7, 20, 60));
        var states = file.Read(new() { At = [.. truth.Select(state => state.Epoch)] });
        Assert.All(truth.Zip(states), pair => Expect.Near(pair.First.Vector, pair.Second.Vector, 0.01, 5e-4));
        Assert.Contains(file.Warnings, warning => warning.Contains("The motion jumps"));
    }

    [Fact]
    public void A_burn_of_several_steps_is_not_reached_across_at_either_end()
    {
        // Far from any body, so that the motion is a line, a parabola and a line.
        static OrbitState After(double time)
        {
            double burnt = Math.Clamp(time - 480, 0, 480), distance = 1e-3 * burnt * (time - 480 - burnt / 2);
            return new("A", Low.Epoch.AddSeconds(time), "Beacon", [1e4 + time, distance, 0], [1, 1e-3 * burnt, 0]);
        }
        Write([.. Times(0, 60, 25).Select(After)], 1);
        OrbitState[] truth = [.. Times(7, 20, 70).Select(After)];
        var states = file.Read(new() { At = [.. truth.Select(state => state.Epoch)] });
        Assert.All(truth.Zip(states), pair => Expect.Near(pair.First.Vector, pair.Second.Vector, 1e-11, 1e-14));
        Assert.Contains("The acceleration jumps", Assert.Single(file.Warnings));
    }

    [Fact]
    public void The_largest_of_the_jumps_in_a_flown_ephemeris_is_named()
    {
        File.Copy(Repository.RealFile("artemis/Post_TLI_Orion_AsFlown_20221213_EPH_OEM.asc"), file.Path, overwrite: true);
        file.Read(At("2022-11-16T14:35:00", "2022-11-24T01:04:00"));
        Assert.Contains(file.Warnings, warning => warning.Contains("260 km between 2022-11-24T01:02:43.643 UTC and"));
    }

    [Theory]
    [InlineData("two-rows.oem", "00:30", "3,044 km")]
    [InlineData("linear.oem", "00:45", "2,954 km")]
    public void The_error_is_estimated_even_with_no_spare_row(string sample, string time, string size)
    {
        File.WriteAllText(file.Path, Sample(sample));
        file.Read(At($"2027-03-01T{time} TDB"));
        Assert.Contains(size, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("Low", "Earth", "Icrf", 60, 1)]
    [InlineData("Low", "Earth", "Icrf", 900, 1)]
    [InlineData("Low", "Earth", "Icrf", 2400, 3)]
    [InlineData("Low", "Earth", "EarthFixed", 120, 3)]
    [InlineData("Low", "Earth", "EarthFixed", 900, 1)]
    [InlineData("ELFO", "Moon", "Icrf", 120, 3)]
    [InlineData("ELFO", "Moon", "Icrf", 3600, 3)]
    [InlineData("ELFO", "Earth", "Icrf", 1200, 1)]
    [InlineData("NRHO", "Moon", "Icrf", 600, 3)]
    [InlineData("NRHO", "Moon", "Icrf", 7200, 3)]
    [InlineData("NRHO", "Earth", "Icrf", 3600, 3)]
    [InlineData("NRHO", "Earth", "Icrf", 14400, 1)]
    public void A_coast_has_no_jump_and_the_warning_has_the_size_of_the_worst_error(
        string orbit, string center, string frame, double step, double version)
    {
        var start = orbit == "Low" ? Low : OrbitPresets.Get(orbit).WithCovariance(null);
        int count = orbit == "NRHO" ? (int)(8 * 86400 / step) : 100;
        OrbitState[] Path(double first, int length) =>
            [.. Coast(start, Times(first, step, length)).Select(state => state.Convert(center, frame))];
        Write(Path(0, count + 1), version);
        var truth = Path(step / 2, count);
        double worst = truth.Zip(file.Read(new() { At = [.. truth.Select(state => state.Epoch)] }), (a, b) => a.Vector - b.Vector)
            .Max(error => error.Position.Length);
        if (worst < 0.3)
            Assert.Empty(file.Warnings);
        else
            Assert.InRange(KilometresIn(Assert.Single(file.Warnings)) / worst, 0.5, 2);
    }

    [Fact]
    public void A_kernel_s_table_is_judged_too()
    {
        var rows = Coast(Low, [0, 3600]);
        double[] times = [.. rows.Select(row => row.Epoch.TdbSeconds)];
        double[] table = SampleSegment.Table(times, time => rows[Array.IndexOf(times, time)].Vector);
        File.WriteAllBytes(file.Path, SampleKernel.Bytes(bigEndian: false, new SampleSegment(13, times[0], times[1], [.. table, 1, 2])));
        file.Read(At("2027-03-01T00:30 TDB"));
        Assert.Contains("off by 3,0", Assert.Single(file.Warnings));
    }

    private static IEnumerable<double> Times(double first, double step, int count) =>
        Enumerable.Range(0, count).Select(i => first + i * step);

    private static OrbitState[] Coast(OrbitState start, IEnumerable<double> seconds) => !seconds.Any() ? [] :
    [
        .. Propagator.Propagate(
            start with { Duration = null },
            new() { ForceModel = Forces, Formulation = Formulation.Cartesian, At = [.. seconds.Select(start.Epoch.AddSeconds)] }),
    ];

    private static double KilometresIn(string warning) => double.Parse(Kilometres().Match(warning).Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=off by )\S+")]
    private static partial Regex Kilometres();

    /// <summary>Version 1 asks for Lagrange's method, and version 3 for Hermite's.</summary>
    private void Write(OrbitState[] states, double version) =>
        OrbitFile.Write(file.Path, states, new ExportOptions { Format = "Oem", Overwrite = true, Version = version }, null);
}
