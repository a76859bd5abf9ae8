using System.Globalization;
using System.Text.Json;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.ThreeBody;

namespace Cislunar.Tests.ThreeBody;

/// <summary>JPL's three-body catalogue. Each row is recovered from its period, or else it passes below a surface.</summary>
public class CatalogueTests
{
    [Theory]
    [InlineData(5, "DistantRetrograde", 10)]
    [InlineData(8, "L1HaloNorth", 3)]
    [InlineData(9, "L1HaloSouth", 3)]
    [InlineData(10, "L1Lyapunov", 10)]
    [InlineData(13, "L2HaloNorth", 8)]
    [InlineData(14, "L2HaloSouth", 8)]
    [InlineData(15, "L2Lyapunov", 10)]
    [InlineData(38, "Resonant31", 10)]
    [InlineData(41, "Resonant41", 10)]
    public void A_sample_of_each_family_is_recovered(int label, string family, int aboveSurfaces) =>
        Assert.Equal(aboveSurfaces, Table("sample_42_families.csv").Where(row => row[0] == label).Count(row => Check(family, row[1..])));

    [Theory]
    [InlineData("jpl_L1_lyapunov_8_webexport.csv", "L1Lyapunov", 8)]
    [InlineData("jpl_L2_halo_S_10_webexport.csv", "L2HaloSouth", 0)]
    public void A_web_export_is_recovered(string file, string family, int aboveSurfaces) =>
        Assert.Equal(aboveSurfaces, Table(file).Count(row => Check(family, [.. row[1..9], row[10]])));

    [Fact]
    public void The_whole_southern_L2_halo_family_is_recovered()
    {
        using var answer = JsonDocument.Parse(File.ReadAllText(Repository.RealFile("periodic/jpl_L2_halo_S_api.json")));
        var rows = answer.RootElement.GetProperty("data").EnumerateArray().Select(row => Numbers(row.EnumerateArray().Select(c => $"{c}")));

        // One row lies just past the bifurcation, on the northern side.
        Assert.InRange(rows.Count(row => Check(row[2] > 0 ? "L2HaloNorth" : "L2HaloSouth", row)), 1200, 1535);
    }

    private static double[] Numbers(IEnumerable<string> cells) =>
        [.. cells.Select(cell => double.Parse(cell.Trim('"'), CultureInfo.InvariantCulture))];

    private static IEnumerable<double[]> Table(string file) =>
        File.ReadAllLines(Repository.RealFile($"periodic/{file}")).Skip(1).Select(line => Numbers(line.Split(',')));

    /// <summary>Takes the state, Jacobi constant, period and stability index, and says whether the orbit is above the surfaces.</summary>
    private static bool Check(string family, double[] row)
    {
        var (state, jacobi, period, stability) = (Vector6.From(i => row[i]), row[6], row[7], row[8]);
        var flow = new ThreeBodyFlow(default);
        if (flow.Clearance(state, period / 2) < 0)
        {
            if (Record.Exception(() => Assert.DoesNotContain(PeriodicOrbit.WithPeriod(family, period), IsRow)) is { } fault)
                Assert.Equal("OutsideFamily", Assert.IsType<CislunarException>(fault).Id);
            return false;
        }

        // The catalogue gives the smallest L1 Lyapunov orbits at their other crossing.
        var orbit = Assert.Single(PeriodicOrbit.WithPeriod(family, period), IsRow);
        bool otherCrossing = family == "L1Lyapunov" && state.Velocity.Y < 0;
        Expect.Near(otherCrossing ? flow.After(state, period / 2) : state, orbit.Vector, 3e-9, 3e-8);

        // From a perigee this low, the error in the catalogue's own state moves the index by 0.3%, even in 32-digit arithmetic.
        Assert.Equal(1, orbit.StabilityIndex / stability, state.Velocity.Length > 9 ? 4e-3 : 1e-4);
        return true;

        bool IsRow(PeriodicOrbit found) => Math.Abs(found.JacobiConstant - jacobi) < 1e-8;
    }
}
