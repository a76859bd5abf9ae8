using System.Globalization;
using Cislunar.Statistics;

namespace Cislunar.Tests.Statistics;

public class UntestableSampleTests
{
    [Theory]
    [InlineData(0, 6, "TooFewSamples")]
    [InlineData(7, 6, "TooFewSamples")]
    [InlineData(2, 1, "TooFewSamples")]
    [InlineData(10, 0, "TooFewSamples")]
    [InlineData(1000, 101, "LimitExceeded")]
    [InlineData(10_000_001, 6, "LimitExceeded")]
    public void A_sample_of_the_wrong_size_is_refused_before_it_is_read(int count, int dimensions, string id) =>
        Assert.Equal(id, Assert.Throws<CislunarException>(() => HenzeZirklerStatistic.Compute([], count, dimensions, new())).Id);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void The_first_row_that_is_not_finite_is_named(double value)
    {
        var cloud = Clouds.Gaussian(3000, 4);
        cloud[0][2999] = cloud[2][1233] = cloud[3][2000] = value;
        var error = Refusal(cloud);
        Assert.Equal("NonFiniteSample", error.Id);
        Assert.Contains("1234", error.Message);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.1, 0)]
    [InlineData(400_000.1, 0)]
    [InlineData(400_000.1, 1e-10)]
    [InlineData(double.MaxValue, 0)]
    public void A_column_that_is_constant_up_to_rounding_is_refused(double value, double spread)
    {
        var cloud = Clouds.Gaussian(3000, 3);
        cloud[1] = [.. cloud[1].Select(draw => value + spread * draw)];
        Assert.Equal("SingularSample", Refusal(cloud).Id);
    }

    [Theory]
    [InlineData(10, 0, "R")]
    [InlineData(100_000, 0, "R")]
    [InlineData(3000, 400_000, "R")]
    [InlineData(3000, 100_000, "G15")]
    public void A_column_that_depends_on_others_up_to_rounding_is_refused(int count, double centre, string format)
    {
        // The dependent column is small, so only the rounding of the large columns shows that it adds nothing.
        double Stored(double value) => double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        var x = Clouds.Gaussian(count, 2);
        double[][] cloud =
        [
            [.. x[0].Select(value => Stored(centre + value))],
            [.. x[1].Select(value => Stored(centre + value))],
            [.. x[0].Zip(x[1], (a, b) => Stored(0.3 * a - 0.7 * b))],
        ];
        Assert.Equal("SingularSample", Refusal(cloud).Id);
    }

    [Fact]
    public void A_repeated_column_is_refused()
    {
        var x = Clouds.Gaussian(100, 2);
        Assert.Equal("SingularSample", Refusal([x[0], x[1], x[0]]).Id);
    }

    private static CislunarException Refusal(double[][] cloud) => Assert.Throws<CislunarException>(() => Clouds.Statistic(cloud));
}
