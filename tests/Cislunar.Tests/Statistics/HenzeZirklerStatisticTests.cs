using Cislunar.Statistics;
using CsCheck;

namespace Cislunar.Tests.Statistics;

public class HenzeZirklerStatisticTests
{
    [Fact]
    public void Statistic_and_p_value_agree_with_pingouin()
    {
        var rows = Repository.Reference("henze-zirkler.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var sample = Repository.ReferenceMatrix($"samples/{row.Text("Sample")}.csv");
            double[][] columns = [.. sample.Cast<double>().Index().GroupBy(cell => cell.Index % sample.GetLength(1), cell => cell.Item)
                .Select(column => column.ToArray())];
            Assert.Equal(row["Statistic"], Clouds.Statistic(columns), 6e-11);
            Assert.Equal(1, Clouds.PValue(columns) / row["PValue"], 3e-10);
        }
    }

    [Theory]
    [InlineData("gaussian", 3, 1)]
    [InlineData("gaussian", 8, 6)]
    [InlineData("gaussian", 64, 2)]
    [InlineData("gaussian", 1025, 5)]
    [InlineData("gaussian", 2049, 6)]
    [InlineData("gaussian", 4000, 1)]
    [InlineData("gaussian", 4000, 2)]
    [InlineData("gaussian", 10_000, 6)]
    [InlineData("heavy tails", 2500, 6)]
    [InlineData("heavy tails", 2100, 40)]
    [InlineData("cauchy", 2500, 6)]
    [InlineData("bent", 2500, 6)]
    [InlineData("curve", 3000, 6)]
    [InlineData("curve", 4000, 3)]
    [InlineData("outlier", 2500, 1)]
    [InlineData("outlier", 2500, 6)]
    [InlineData("far cluster", 4000, 6)]
    [InlineData("repeated row", 5000, 6)]
    [InlineData("counts", 3000, 4)]
    [InlineData("flat at first", 2500, 7)]
    public void Every_vector_width_agrees_with_the_plain_double_loop(string shape, int count, int dimensions)
    {
        var cloud = Clouds.Shaped(shape, count, dimensions);
        double expected = PlainStatistic.Of(cloud);
        foreach (int bits in new[] { 128, 256, 512 })
            Assert.Equal(expected, HenzeZirklerStatistic.Compute(Clouds.Flatten(cloud), count, dimensions, RunControl.Default, bits), 1e-5);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(2100)]
    public void In_a_hundred_dimensions_the_last_digits_that_decide_the_test_are_right(int count)
    {
        var cloud = Clouds.Gaussian(count, 100);
        Assert.Equal(PlainStatistic.Of(cloud), Clouds.Statistic(cloud), 5e-16);
    }

    [Fact]
    public void The_statistic_is_affine_invariant()
    {
        var cases = Gen.Select(Gen.Int[20, 3000], Gen.Int[1, 8], Gen.Int[1, 1_000_000], Gen.Double[-100, 100]);
        var random = new PCG(1, 1);
        for (int trial = 0; trial < 40; trial++)
        {
            var (count, dimensions, seed, decades) = cases.Generate(random, null, out _);
            double[][] cloud = Clouds.Gaussian(count, dimensions, seed), map = Clouds.Gaussian(dimensions + 1, dimensions, seed + 1);
            double Mapped(double[] weights, int i) =>
                Math.Pow(10, decades) * (1000 * weights[^1] + Enumerable.Range(0, dimensions).Sum(k => weights[k] * cloud[k][i]));
            double[][] image = [.. map.Select(weights => Enumerable.Range(0, count).Select(i => Mapped(weights, i)).ToArray())];
            Assert.Equal(Clouds.Statistic(cloud), Clouds.Statistic(image), 1e-5);
        }
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(4e307)]
    public void Values_at_the_ends_of_the_range_of_doubles_give_the_same_statistic(double scale)
    {
        var cloud = Clouds.Gaussian(200, 3);
        double[][] scaled = [.. cloud.Select(column => column.Select(value => scale * value).ToArray())];
        Assert.Equal(Clouds.Statistic(cloud), Clouds.Statistic(scaled), 7e-14);
    }

    [Fact]
    public void A_cloud_at_the_Moon_that_is_thousands_of_kilometres_long_and_a_centimetre_thin_keeps_its_statistic()
    {
        var x = Clouds.Gaussian(10_000, 3);
        double[] Axis(double centre, double along, double across, double up) =>
            [.. x[0].Select((_, i) => centre + (3000 * along * x[0][i] + 1e-5 * (across * x[1][i] + up * x[2][i])))];
        double[][] thin = [Axis(400_000, 0.6, 0.8, 0), Axis(-100_000, -0.64, 0.48, 0.6), Axis(40_000, 0.48, -0.36, 0.8)];
        Assert.Equal(Clouds.Statistic(x), Clouds.Statistic(thin), 1e-5);
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("heavy tails")]
    public void The_statistic_has_the_same_bits_for_any_number_of_threads(string shape)
    {
        var cloud = Clouds.Shaped(shape, 5000, 6);
        double serial = Clouds.Statistic(cloud, new RunControl { ThrottleLimit = 1 });
        Assert.All([2, 3, 64], threads => Assert.Equal(serial, Clouds.Statistic(cloud, new RunControl { ThrottleLimit = threads })));
    }

    [Fact]
    public void Values_past_the_sample_in_a_longer_array_are_neither_read_nor_written()
    {
        var cloud = Clouds.Gaussian(101, 3);
        double[] padded = [.. Clouds.Flatten(cloud), double.NaN, 7];
        Assert.Equal(Clouds.Statistic(cloud), HenzeZirklerStatistic.Compute(padded, 101, 3, RunControl.Default));
        Assert.Equal([double.NaN, 7], padded[^2..]);
    }

    [Fact]
    public void A_test_allocates_far_less_managed_memory_than_its_sample_takes()
    {
        var control = new RunControl { ThrottleLimit = 1 };
        double[] first = Clouds.Flatten(Clouds.Gaussian(10_000, 6)), second = [.. first];
        HenzeZirklerStatistic.Compute(first, 10_000, 6, control);
        long before = GC.GetAllocatedBytesForCurrentThread();
        HenzeZirklerStatistic.Compute(second, 10_000, 6, control);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 85_000);
    }

    [Fact]
    public void Progress_rises_to_one()
    {
        List<double> shares = [];
        Clouds.Statistic(Clouds.Gaussian(3000, 6), new RunControl { ThrottleLimit = 1, Progress = shares.Add });
        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[0], 0, 0.1);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void Cancellation_stops_a_test_under_way()
    {
        using var source = new CancellationTokenSource();
        var control = new RunControl { ThrottleLimit = 1, Cancellation = source.Token, Progress = _ => source.Cancel() };
        Assert.Throws<OperationCanceledException>(() => Clouds.Statistic(Clouds.Gaussian(3000, 6), control));
    }

    [Fact]
    public void The_estimate_of_time_grows_with_the_sample()
    {
        // The work differs by a factor of 10⁸, which no noise in the measurement can undo.
        var small = HenzeZirklerStatistic.EstimateTime(1000, 6, threads: 1);
        Assert.InRange(small, TimeSpan.FromTicks(1), HenzeZirklerStatistic.EstimateTime(10_000_000, 6, threads: 1));
    }
}
