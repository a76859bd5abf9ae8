using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Tests.Orbits;

public class KeplerianStateTests
{
    private static readonly Epoch Start = Epoch.Parse("2027-03-01");

    // Vallado, Fundamentals of Astrodynamics and Applications, example 2-5, to its printed digits.
    [Fact]
    public void The_elements_are_those_of_the_textbook()
    {
        var one = KeplerianState.From(new("A", Start, "Earth", [6524.834, 6862.875, 6448.296], [4.901327, 5.533756, -1.976341]));
        Assert.Equal(36127.343, one.SemiMajorAxis, 0.02);
        Assert.Equal(0.832853, one.Eccentricity, 1e-6);
        Assert.Equal(
            [87.870, 227.898, 53.38, 92.335],
            [one.InclinationDegrees, one.AscendingNodeDegrees, one.ArgumentOfPeriapsisDegrees, one.TrueAnomalyDegrees],
            (a, b) => Math.Abs(a - b) < 0.006);
    }

    [Theory]
    [InlineData(7000, 0, 0, 0, 0, 90)]
    [InlineData(7000, 0, 50, 20, 0, 70)]
    [InlineData(9000, 0.2, 0, 0, 50, 40)]
    [InlineData(9000, 0.2, 180, 0, 10, 40)]
    [InlineData(-9000, 2, 50, 20, 30, 40)]
    public void An_angle_that_is_not_defined_is_zero_and_the_next_takes_it_up(
        double a, double e, double inclination, double node, double periapsis, double anomaly)
    {
        double[] angles = [inclination, 20, 30, 40];
        var one = KeplerianState.From(OrbitState.FromKeplerian("A", Start, "Earth", [a, e, .. angles.Select(double.DegreesToRadians)]));
        Assert.Equal(
            [inclination, node, periapsis, anomaly],
            [one.InclinationDegrees, one.AscendingNodeDegrees, one.ArgumentOfPeriapsisDegrees, one.TrueAnomalyDegrees],
            (x, y) => Math.Abs(x - y) < 1e-12);
        Assert.Equal((e < 1, e < 1), (one.PeriodDays is not null, one.ApoapsisAltitude is not null));
        Assert.Equal(a * (1 - e) - 6378.1366, one.PeriapsisAltitude.Value, 4e-11);
    }

    [Fact]
    public void A_parabola_comes_back_from_its_elements()
    {
        var state = new OrbitState("A", Start, "Earth", [7000, 0, 0], [0, Math.Sqrt(2 * 398600.435507 / 7000), 0]);
        var one = KeplerianState.From(state);
        var back = OrbitState.FromKeplerian("A", Start, "Earth", [one.SemiMajorAxis, one.Eccentricity, 0, 0, 0, one.TrueAnomalyDegrees]);
        Expect.Near(state.Vector, back.Vector, 1e-11, 1e-14);
    }

    [Fact]
    public void A_radial_state_has_none() =>
        Expect.Fault("SingularElements", () => KeplerianState.From(new("A", Start, "Earth", [7000, 0, 0], [1, 0, 0])));

    [Theory]
    [InlineData(0, 2)]
    [InlineData(0.6, -3)]
    [InlineData(0.999, 0.05)]
    [InlineData(1.001, -0.05)]
    [InlineData(3, 5)]
    public void Keplers_equation_is_solved_both_ways(double e, double eccentric)
    {
        double mean = e < 1 ? eccentric - e * Math.Sin(eccentric) : e * Math.Sinh(eccentric) - eccentric;
        double half = e < 1 ? Math.Tan(eccentric / 2) : Math.Tanh(eccentric / 2);
        double anomaly = 2 * Math.Atan(Math.Sqrt((1 + e) / Math.Abs(1 - e)) * half);
        Assert.Equal(anomaly, Anomalies.TrueFromMean(mean, e), 1e-12);
        Assert.Equal(mean, Anomalies.MeanFromTrue(anomaly, e), 1e-12 * Math.Abs(mean));
    }
}
