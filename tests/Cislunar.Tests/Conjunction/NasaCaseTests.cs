using Cislunar.Conjunctions;
using Cislunar.Files;

namespace Cislunar.Tests.Conjunctions;

/// <summary>The messages of NASA's CARA, against its own values in collision.csv.</summary>
public class NasaCaseTests
{
    private static readonly Dictionary<string, ReferenceRow> Rows =
        Repository.Reference("collision.csv").ToDictionary(row => row.Text("File"));

    public static TheoryData<string> Files => [.. Rows.Keys];

    public static TheoryData<string> FilesWithRates => [.. Rows.Keys.Where(file => Rows[file].Text("Nc3D") != "")];

    /// <remarks>Alfano's states are rounded in the messages.</remarks>
    [Theory]
    [MemberData(nameof(Files))]
    public void The_planar_integral_agrees_down_to_the_smallest_values(string file)
    {
        var (row, found) = (Rows[file], Measure(file, "Planar").Result);
        Assert.Equal(1, found.MissDistance / row["MissDistanceKm"], 1e-10);
        Assert.Equal(1, found.RelativeSpeed / row["RelativeSpeedKmS"], 1e-10);
        Assert.Equal(1, found.Probability / row["Pc2D"], file.StartsWith('A') ? 1e-3 : 1e-7);
    }

    [Theory]
    [MemberData(nameof(FilesWithRates))]
    public void The_rate_and_Auto_agree_and_Planar_warns_where_it_is_far_off(string file)
    {
        var row = Rows[file];
        Assert.Equal(1, Measure(file, "Rate").Result.Probability / row["Nc3D"], 0.002);
        Assert.Equal(1, Measure(file, "Auto").Result.Probability / row["Nc3D"], 0.005);

        double error = Math.Abs(row["Pc2D"] / row["Nc3D"] - 1);
        if (error > 0.1 || row["RelativeSpeedKmS"] > 0.1)
        {
            Assert.Equal(error > 0.1, Measure(file, "Planar").Warnings.Any(warning => warning.Contains("does not hold")));
            Assert.Equal(error > 0.1 ? "Rate" : "Planar", Measure(file, "Auto").Result.Method);
        }
    }

    [Theory]
    [MemberData(nameof(FilesWithRates))]
    public void Sampling_agrees_within_four_standard_errors(string file)
    {
        var (row, found) = (Rows[file], Measure(file, "MonteCarlo", samples: 4000).Result);
        double reach = row["MonteCarlo"] > found.Probability ? found.High.Value - found.Probability : found.Probability - found.Low.Value;
        double error = double.Hypot(reach, (row["MonteCarloHigh"] - row["MonteCarloLow"]) / 2) / 1.96;
        Assert.Equal(row["MonteCarlo"], found.Probability, 4 * error);
    }

    [Fact]
    public void Auto_gives_the_truth_of_Alfanos_first_case_with_no_window()
    {
        var found = CollisionProbability.Measure(Read("AlfanoTestCase01.cdm"));
        Assert.Equal(0.21687, found.Probability, 3e-4);
        Assert.Equal(0.14675, found.PlanarProbability.Value, 1e-5);
    }

    [Theory]
    [InlineData("Rate", 2e-4)]
    [InlineData("MonteCarlo", 0.011)]
    public void Those_that_start_inside_are_what_a_longer_window_adds(string method, double tolerance)
    {
        var (found, warnings) = Measure("AlfanoTestCase09.cdm", method);
        double added = Rows["AlfanoTestCase10.cdm"]["MonteCarlo"] - Rows["AlfanoTestCase09.cdm"]["MonteCarlo"];
        Assert.Equal(added, found.StartsInsideProbability.Value, tolerance);
        Assert.Contains("already within", Assert.Single(warnings));
    }

    [Fact]
    public void An_indefinite_covariance_is_named()
    {
        Assert.Contains("of 6001 is indefinite", Measure("AlfanoTestCase06.cdm", "Rate").Warnings[0]);
        var conjunction = Read("OmitronTestCase_Test07_NonPDCovariance.cdm");
        Assert.Contains("of SECONDARY", Expect.Fault("InvalidCovariance", () => CollisionProbability.Measure(conjunction)).Message);
    }

    private static Conjunction Read(string file) => ConjunctionFile.Read(Repository.RealFile($"cdm/{file}")).Single();

    private static (CollisionProbability Result, List<string> Warnings) Measure(string file, string method, int samples = 10_000)
    {
        var (row, conjunction) = (Rows[file], Read(file));
        return Meetings.Measure(conjunction, new()
        {
            Method = method,
            HardBodyRadius = conjunction.HardBodyRadius is null ? row["HardBodyRadiusKm"] : null,
            Window = row.Text("WindowSeconds") == "" ? null : TimeSpan.FromSeconds(row["WindowSeconds"]),
            SampleCount = samples,
        });
    }
}
