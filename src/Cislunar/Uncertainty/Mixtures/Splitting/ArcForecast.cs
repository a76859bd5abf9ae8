using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>
/// For a piece that reaches round its orbit. Its error is periodic in the longitude, so second derivatives say nothing of it, and no
/// split helps until each child covers a short arc.
/// </summary>
/// <param name="along">The unit vector of the draws that moves the longitude most.</param>
/// <param name="arc">The piece's <see cref="MixtureComponent.Arc"/>.</param>
/// <param name="divergence">The piece's own.</param>
internal sealed class ArcForecast(Vector6 along, double arc, double divergence) : ISplitForecast
{
    /// <summary>From this arc on, second derivatives are no guide.</summary>
    public const double LeastArc = 1.5;

    /// <summary>The arc at which a parabola leaves as much of a twice-a-turn term as a whole turn does.</summary>
    private const double Saturation = 0.6;

    public int LeastChildren => Piece.ChildrenFor(0.8 * MixtureComponent.LongArc / arc) | 1;

    public Vector6 BestDirection() => along;

    public Func<int, double> Along(Vector6 direction) => children =>
    {
        double cosine = Matrix6.Dot(direction, along), sigma = Piece.Narrowing(children);
        double left = arc / Saturation * Math.Sqrt(1 - (1 - sigma * sigma) * cosine * cosine);
        return divergence * Math.Min(1, Math.Pow(left, 4));
    };
}
