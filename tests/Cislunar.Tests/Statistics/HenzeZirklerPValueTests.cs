using Cislunar.Statistics;

namespace Cislunar.Tests.Statistics;

public class HenzeZirklerPValueTests
{
    [Fact]
    public void The_five_percent_point_for_ten_thousand_states_is_1_01987()
    {
        Assert.True(HenzeZirklerStatistic.PValue(1.019865, 10_000, 6) > 0.05);
        Assert.True(HenzeZirklerStatistic.PValue(1.019875, 10_000, 6) < 0.05);
    }

    [Fact]
    public void A_p_value_far_below_the_rounding_of_one_is_kept() =>
        Assert.InRange(HenzeZirklerStatistic.PValue(1.3, 10_000, 6), 1e-300, 1e-30);

    [Fact]
    public void The_p_value_falls_from_one_to_zero_in_every_dimension()
    {
        double[] statistics = [-1e-9, 0, 1e-300, 0.5, 1 - 1e-13, 1, 1 + 1e-13, 2, 1e7];
        for (int dimensions = 1; dimensions <= Limits.Dimensions; dimensions++)
        {
            foreach (int count in new[] { dimensions + 2, 10_000, Limits.Samples })
            {
                double[] values = [.. statistics.Select(statistic => HenzeZirklerStatistic.PValue(statistic, count, dimensions))];
                Assert.All(values, value => Assert.InRange(value, 0, 1));
                Assert.Equal(values.OrderDescending(), values);
                Assert.Equal(1, values[0]);
                Assert.InRange(values[^1], 0, 1e-50);
            }
        }
    }

    [Fact]
    public void A_variance_of_1e_minus_27_still_gives_the_p_value_a_slope() =>
        Assert.InRange(HenzeZirklerStatistic.PValue(1 + 1e-14, 10_000, 100), 0.01, 0.49);

    [Theory]
    [InlineData(200, 2, 2000)]
    [InlineData(2500, 6, 500)]
    public void Gaussian_data_is_rejected_about_one_time_in_twenty(int count, int dimensions, int seeds)
    {
        int rejected = Enumerable.Range(1, seeds).Count(seed => Clouds.PValue(Clouds.Gaussian(count, dimensions, seed)) < 0.05);
        double threeSigma = 3 * Math.Sqrt(seeds * 0.05 * 0.95);
        Assert.Equal(0.05 * seeds, rejected, threeSigma);
    }

    [Fact]
    public void Gently_bent_data_is_rejected()
    {
        var cloud = Clouds.Gaussian(10_000, 6);
        cloud[1] = [.. cloud[1].Zip(cloud[0], (across, along) => across + 0.3 * along * along)];
        Assert.InRange(Clouds.PValue(cloud), 0, 1e-6);
    }
}
