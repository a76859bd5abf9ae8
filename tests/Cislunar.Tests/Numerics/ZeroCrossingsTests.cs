using Cislunar.Numerics;

namespace Cislunar.Tests.Numerics;

public class ZeroCrossingsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_dip_of_a_hundred_thousandth_of_the_span_is_found_wherever_it_lies(int direction)
    {
        for (double centre = 0.25; centre < 1000; centre += 3.25)
        {
            var found = Crossings(t => Math.Cos(5e-6) - Math.Cos((t - centre) / 1000), direction > 0 ? [0, 500, 1000] : [1000, 500, 0]);
            Assert.Equal(direction > 0 ? [false, true] : [true, false], found.Select(crossing => crossing.Rises));
            Assert.All(found, crossing => Assert.Equal(centre + (crossing.Rises ? 0.005 : -0.005), crossing.Time, 1e-6));
        }
    }

    [Fact]
    public void Three_crossings_between_two_nodes_are_all_found() =>
        Assert.Equal(
            [400, 401, 402],
            Crossings(t => (t - 400) * (t - 401) * (t - 402) / 1e9, [0, 1000]).Select(crossing => Math.Round(crossing.Time, 5)));

    [Fact]
    public void A_crossing_where_two_spans_meet_is_found_once() => Assert.Single(Crossings(t => Math.Sin(t - 1), [0, 1, 2]));

    [Fact]
    public void A_function_that_only_touches_zero_or_stays_there_has_no_crossing()
    {
        Assert.Empty(Crossings(t => (t - 0.3) * (t - 0.3), [0, 1]));
        Assert.Empty(Crossings(_ => 0, [0, 1]));
    }

    [Fact]
    public void A_function_that_one_fit_cannot_follow_is_fitted_in_parts() =>
        Assert.Equal(2 * 10, Crossings(t => 0.999 + Math.Cos(t), [0, 63]).Count);

    private static List<(double Time, bool Rises)> Crossings(Func<double, double> function, double[] ends)
    {
        List<(double, bool)> found = [];
        var crossings = new ZeroCrossings(function, ends[0], (time, rises) => found.Add((time, rises)));
        Array.ForEach(ends[1..], crossings.Advance);
        return found;
    }
}
