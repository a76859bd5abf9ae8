using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>Says what splitting a piece would do at one output, before any child is propagated.</summary>
internal interface ISplitForecast
{
    /// <summary>The unit vector of the piece's draws that is best to split along.</summary>
    Vector6 BestDirection();

    /// <summary>The children's mean divergence, as a function of their number.</summary>
    Func<int, double> Along(Vector6 direction);
}

/// <summary>For a piece that has lost a few points. Splitting toward them leaves the loss to children of little weight.</summary>
/// <param name="toward">A unit vector.</param>
/// <param name="share">The weight of the lost points.</param>
internal sealed class EdgeForecast(Vector6 toward, double share) : ISplitForecast
{
    public Vector6 BestDirection() => toward;

    public Func<int, double> Along(Vector6 direction) => children => MixtureAccuracy.Uncovered
        * (Math.Abs(Matrix6.Dot(direction, toward)) < 0.9 ? 1 : share + (1 - share) * Math.Pow(Piece.Narrowing(children), 2));
}
