using Cislunar.Numerics;
using Cislunar.Statistics;

namespace Cislunar.Tests.Statistics;

public class KernelFeaturesTests
{
    [Fact]
    public void The_products_of_the_features_sum_to_the_kernel()
    {
        const double BetaSquared = 0.3;
        Vector6 a = new(0.3, -0.5, 0.1, 1.0, 0.2, -0.4), b = new(-0.2, 0.4, 0.6, 0.5, 0.1, 0.3), gap = a - b;
        double[] Features(Vector6 point) => new KernelFeatures(BetaSquared, 14).Means(new(point.ToArray(), 1, 6));
        double kernel = Math.Exp(-BetaSquared * (gap.Position.LengthSquared + gap.Velocity.LengthSquared) / 2);
        Assert.Equal(kernel, ColumnMath.Dot(Features(a), Features(b)), 1e-8);
    }

    /// <summary>
    /// For y = w + ε (w₂² − 1) e₁, the characteristic function changes by ε t₁t₂² exp(−t²/2), whose mean square is known.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_slight_bend_has_the_kernel_distance_of_the_closed_form_and_a_linear_map_has_none(int seed)
    {
        const double BetaSquared = 4, Bend = 0.01;
        double[] Departure(int half, double bend)
        {
            var draws = QuasiRandomDraws.Points(2 * seed + half, 8192);
            Vector6 Image(Vector6 w) => new(w[0] + bend * (w[1] * w[1] - 1), 5 * w[1] + w[3], w[2] - 7, w[3], 1e-3 * w[4] + w[5], w[5]);
            return new PairedDeparture(draws, new(BetaSquared, 6), RunControl.Default)
                .Of(SingleStates.Tabulate(draws.Length, i => Image(draws[i])), RunControl.Default);
        }

        double variance = BetaSquared / (1 + 2 * BetaSquared);
        double expected = Bend * Bend * 3 * Math.Pow(variance, 3) * Math.Pow(1 + 2 * BetaSquared, -3);
        Assert.Equal(1, ColumnMath.Dot(Departure(0, Bend), Departure(1, Bend)) / expected, 0.05);
        Assert.Equal(0, ColumnMath.Dot(Departure(0, 0), Departure(1, 0)), 1e-26);
    }
}
