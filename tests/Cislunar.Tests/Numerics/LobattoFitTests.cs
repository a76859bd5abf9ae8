using Cislunar.Numerics;

namespace Cislunar.Tests.Numerics;

public class LobattoFitTests
{
    [Theory]
    [InlineData(-0.999)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void The_zero_of_a_steady_function_is_found_to_rounding(double zero)
    {
        var fit = Of(x => Math.Exp(0.12 * (x - zero)) - 1);
        Assert.Equal((1, 1), (fit.Good, fit.Steady));
        Assert.Equal(zero, fit.Zero().Value, 1e-13);
    }

    [Fact]
    public void A_dip_through_zero_is_neither_steady_nor_clear_and_a_kink_is_no_good()
    {
        LobattoFit<Scalar> dip = Of(x => x * x - 1e-6), above = Of(x => x * x + 2);
        Assert.Equal((1, 0, 0), (dip.Good, dip.Steady, dip.Clear));
        Assert.Equal(0.25 - 1e-6, dip.ValueAt(-0.5, 0), 1e-15);
        Assert.Equal((1, 0), (above.Clear, Of(x => Math.Abs(x - 0.1)).Good));
    }

    private static LobattoFit<Scalar> Of(Func<double, double> function)
    {
        var fit = new LobattoFit<Scalar>();
        fit.Fit([.. Enumerable.Range(0, LobattoNodes.Count).Select(node => (Scalar)function(new LobattoNodes(-1, 1)[node]))], 1);
        return fit;
    }
}
