using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>For a component that is far from Gaussian. Its children may do best in another coordinate system.</summary>
/// <param name="divergence">The component's own.</param>
/// <param name="curvatures">Its curvature in each coordinate system.</param>
internal sealed class BestSystemForecast(double divergence, Curvature[] curvatures) : ISplitForecast
{
    private const int Halvings = 4;

    private static readonly Vector6[] Moves = [.. Matrix6.Identity.SelectMany(axis => new[] { axis, -1 * axis })];

    /// <summary>The direction of most curvature may leave a floor that one a little beside it avoids, so this searches near it.</summary>
    public Vector6 BestDirection()
    {
        // Half as many children again as would do if the component bent along one direction only.
        double sigma = Math.Pow(2 * MixtureAccuracy.Aim(2) / double.ExpM1(2 * divergence), 0.25) / 1.5;
        int children = InitialComponent.ChildrenFor(sigma);
        var (curvature, best, least) = curvatures
            .Select(one => (Curvature: one, Direction: one.BestDirection()))
            .Select(one => (one.Curvature, one.Direction, Left: one.Curvature.Along(one.Direction)(children)))
            .MinBy(one => double.IsNaN(one.Left) ? double.PositiveInfinity : one.Left);
        for (int halving = 1; halving <= Halvings; halving++)
        {
            foreach (var move in Moves)
            {
                var trial = Matrix6.Unit(best + Math.ScaleB(InitialComponent.Narrowing(children), -halving) * move);
                if (curvature.Along(trial)(children) is var left && left < least)
                    (best, least) = (trial, left);
            }
        }
        return best;
    }

    public Func<int, double> Along(Vector6 direction)
    {
        Func<int, double>[] forecasts = [.. curvatures.Select(curvature => curvature.Along(direction))];
        return children => forecasts.Aggregate(double.PositiveInfinity, (least, forecast) => double.MinNumber(least, forecast(children)));
    }
}
