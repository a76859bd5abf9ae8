using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>For a piece that is far from Gaussian. Its children may do best in another chart, and along another direction.</summary>
/// <param name="divergence">The piece's own.</param>
/// <param name="charts">Its curvature in each chart.</param>
internal sealed class ChartsForecast(double divergence, Curvature[] charts) : ISplitForecast
{
    private const int Halvings = 4;

    private static readonly Vector6[] Moves = [.. Matrix6.Identity.SelectMany(axis => new[] { axis, -1 * axis })];

    /// <summary>The direction of most curvature may leave a floor that one a little beside it avoids, so this searches near it.</summary>
    public Vector6 BestDirection()
    {
        // Half as many children again as would do if the piece bent along one direction only.
        double sigma = Math.Pow(2 * MixtureAccuracy.Aim(2) / double.ExpM1(2 * divergence), 0.25) / 1.5;
        int children = Piece.ChildrenFor(sigma);
        var (chart, best, least) = charts
            .Select(one => (Chart: one, Direction: one.BestDirection()))
            .Select(one => (one.Chart, one.Direction, Left: one.Chart.Along(one.Direction)(children)))
            .MinBy(one => double.IsNaN(one.Left) ? double.PositiveInfinity : one.Left);
        for (int halving = 1; halving <= Halvings; halving++)
        {
            foreach (var move in Moves)
            {
                var trial = Matrix6.Unit(best + Math.ScaleB(Piece.Narrowing(children), -halving) * move);
                if (chart.Along(trial)(children) is var left && left < least)
                    (best, least) = (trial, left);
            }
        }
        return best;
    }

    public Func<int, double> Along(Vector6 direction)
    {
        Func<int, double>[] forecasts = [.. charts.Select(chart => chart.Along(direction))];
        return children => forecasts.Aggregate(double.PositiveInfinity, (least, forecast) => double.MinNumber(least, forecast(children)));
    }
}
