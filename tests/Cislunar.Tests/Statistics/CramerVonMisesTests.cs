using Cislunar.Statistics;
using MathNet.Numerics;

namespace Cislunar.Tests.Statistics;

public class CramerVonMisesTests
{
    // Anderson and Darling's points of the limiting distribution, to three decimals.
    [Theory]
    [InlineData(0.347, 0.10)]
    [InlineData(0.461, 0.05)]
    [InlineData(0.743, 0.01)]
    [InlineData(1.168, 0.001)]
    public void The_p_value_crosses_each_level_at_its_published_critical_value(double critical, double level) =>
        Assert.InRange(level, CramerVonMises.PValue(critical + 0.0005), CramerVonMises.PValue(critical - 0.0005));

    [Theory]
    [InlineData(0.004)]
    [InlineData(0.02)]
    [InlineData(0.2)]
    [InlineData(2)]
    public void The_p_value_is_the_complement_of_the_Bessel_series_for_the_distribution(double x)
    {
        double sum = 0;
        for (int k = 0; k < 12; k++)
        {
            double y = 4 * k + 1, q = y * y / (16 * x), weight = SpecialFunctions.Gamma(k + 0.5) / SpecialFunctions.Gamma(k + 1);
            sum += q > 300 ? 0 : weight * Math.Sqrt(y) * Math.Exp(-q) * SpecialFunctions.BesselK(0.25, q);
        }
        Assert.Equal(1 - sum / Math.Sqrt(x * Math.Pow(Math.PI, 3)), CramerVonMises.PValue(x), 2e-14);
    }

    // Laplace's method on the first span gives 2 exp(-π²x/2) / √(π³x) times 1 - 5/(8π²x), with an error of order 1/x².
    [Theory]
    [InlineData(10)]
    [InlineData(50)]
    [InlineData(140)]
    public void The_far_tail_keeps_its_digits(double x)
    {
        double expansion = 2 * Math.Exp(-Math.PI * Math.PI * x / 2) / Math.Sqrt(Math.Pow(Math.PI, 3) * x)
            * (1 - 5 / (8 * Math.PI * Math.PI * x));
        Assert.Equal(1, CramerVonMises.PValue(x) / expansion, 0.05 / (x * x));
    }

    [Fact]
    public void The_p_value_runs_from_one_to_zero() => Assert.Equal((1, 0), (CramerVonMises.PValue(1e-5), CramerVonMises.PValue(3e6)));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1000, 1)]
    [InlineData(1000, 40)]
    [InlineData(1000, 1e-15)]
    public void The_statistic_is_the_plain_sum_however_the_values_crowd(int count, double power)
    {
        var random = new Random(1);
        double[] values = [.. Enumerable.Range(0, count).Select(_ => Math.Pow(random.NextDouble(), power))];
        double plain = 1 / (12.0 * count) + values.Order().Select((value, i) => Math.Pow(value - (2 * i + 1) / (2.0 * count), 2)).Sum();
        Assert.Equal(plain, CramerVonMises.Statistic(values), 5e-13);
    }
}
