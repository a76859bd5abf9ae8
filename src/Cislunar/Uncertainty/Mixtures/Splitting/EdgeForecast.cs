using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>For a piece that has lost a few points. Splitting toward them leaves the loss to children of little weight.</summary>
/// <param name="toward">A unit vector.</param>
/// <param name="share">The weight of the lost points.</param>
internal sealed class EdgeForecast(Vector6 toward, double share) : ISplitForecast
{
    public Vector6 BestDirection() => toward;

    public Func<int, double> Along(Vector6 direction) => children => MixtureAccuracy.Uncovered
        * (Math.Abs(Matrix6.Dot(direction, toward)) < 0.9 ? 1 : share + (1 - share) * Math.Pow(Piece.Narrowing(children), 2));
}
