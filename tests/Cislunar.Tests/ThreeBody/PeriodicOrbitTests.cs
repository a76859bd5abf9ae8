using System.Globalization;
using System.Text.RegularExpressions;
using Cislunar.Propagation;
using Cislunar.ThreeBody;

namespace Cislunar.Tests.ThreeBody;

public class PeriodicOrbitTests
{
    public static TheoryData<string> Families => [.. OrbitFamily.All.Select(family => family.Name)];

    [Theory]
    [InlineData("L2HaloSouth", 1.5111055, 1.02202108, -0.18209649, -0.10325542, 5e-8)]
    // The resonant periods barely change along their families, so seven decimals of period fix only five of the state.
    [InlineData("Resonant41", 6.2788159, 0.24485549, 0, 2.02042522, 1e-5)]
    [InlineData("Resonant31", 6.2608913, -0.77047012, 0.17, 0.05810260, 1e-5)]
    public void A_presets_orbit_is_in_its_family(string family, double period, double x, double z, double vy, double tolerance)
    {
        var orbit = PeriodicOrbit.WithPeriod(family, period).MinBy(found => Math.Abs(found.X - x));
        Expect.Near(new(x, 0, z, 0, vy, 0), orbit.Vector, tolerance, tolerance);
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Orbits_across_a_family_close_and_are_found_again_by_their_Jacobi_constants(string family)
    {
        var flow = new ThreeBodyFlow(default);
        var (shortest, longest) = PeriodRange(family);
        foreach (double share in new[] { 0.1, 0.5, 0.9 })
        {
            double period = double.Lerp(shortest, longest, share);
            foreach (var orbit in PeriodicOrbit.WithPeriod(family, period))
            {
                Assert.Equal(period, orbit.Period, 7e-12);
                Expect.Near(orbit.Vector, flow.After(orbit.Vector, orbit.Period), 4e-10, 6e-8);
                Assert.True(flow.Clearance(orbit.Vector, orbit.Period) > 0);
                var again = PeriodicOrbit.WithJacobiConstant(family, orbit.JacobiConstant).MinBy(found => Math.Abs(found.X - orbit.X));
                Expect.Near(orbit.Vector, again.Vector, 9e-12, 7e-11);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void The_range_in_the_error_is_that_of_the_family(string family)
    {
        var (shortest, longest) = PeriodRange(family);
        Assert.NotEmpty(PeriodicOrbit.WithPeriod(family, shortest));
        Assert.NotEmpty(PeriodicOrbit.WithPeriod(family, longest));
        Expect.Fault("OutsideFamily", () => PeriodicOrbit.WithPeriod(family, shortest - 1e-9));
        Expect.Fault("OutsideFamily", () => PeriodicOrbit.WithPeriod(family, longest + 1e-9));
    }

    [Fact]
    public void The_L2_halos_end_at_the_Moons_surface()
    {
        var last = PeriodicOrbit.WithPeriod("L2HaloNorth", PeriodRange("L2HaloNorth").Shortest).Single();
        Assert.Equal(0, new ThreeBodyFlow(default).Clearance(last.Vector, last.Period), 4e-9);
    }

    /// <summary>The value is from a 32-digit extrapolation integrator, started at apogee.</summary>
    [Fact]
    public void A_low_perigee_does_not_spoil_the_stability_index() =>
        Assert.Equal(5.91327465, PeriodicOrbit.WithPeriod("Resonant31", 6.274126665437693).Single(o => o.X > 0).StabilityIndex, 2e-8);

    [Fact]
    public void Both_sides_of_a_fold_are_given()
    {
        var orbits = PeriodicOrbit.WithJacobiConstant("L2HaloNorth", 3.03);
        Assert.Equal(2, orbits.Count);
        Assert.All(orbits, orbit => Assert.Equal(3.03, orbit.JacobiConstant, 1e-13));
        Assert.True(orbits[0].Period > orbits[1].Period + 0.5);
    }

    [Fact]
    public void A_cancelled_search_stops() => Assert.Throws<OperationCanceledException>(
        () => PeriodicOrbit.WithPeriod("L1Lyapunov", 3, new() { Cancellation = new(canceled: true) }));

    private static (double Shortest, double Longest) PeriodRange(string family)
    {
        var numbers = Regex.Matches(Expect.Fault("OutsideFamily", () => PeriodicOrbit.WithPeriod(family, 99)).Message, @"\d+\.\d+");
        return (double.Parse(numbers[0].Value, CultureInfo.InvariantCulture), double.Parse(numbers[1].Value, CultureInfo.InvariantCulture));
    }
}
