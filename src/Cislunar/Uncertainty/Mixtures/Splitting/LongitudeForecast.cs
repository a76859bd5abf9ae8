using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>
/// For a component that reaches round its orbit. Its error is periodic in the longitude, so second derivatives say nothing of it, and no
/// split helps until each child covers a short arc.
/// </summary>
/// <param name="along">The unit vector of the draws that moves the longitude most.</param>
/// <param name="longitudeSigma">The component's <see cref="MixtureComponent.LongitudeSigma"/>.</param>
/// <param name="divergence">The component's own.</param>
internal sealed class LongitudeForecast(Vector6 along, double longitudeSigma, double divergence) : ISplitForecast
{
    /// <summary>From this sigma on, second derivatives are no guide.</summary>
    public const double LeastSigma = 1.5;

    /// <summary>The sigma at which a parabola leaves as much of a twice-a-turn term as it does over a whole turn.</summary>
    private const double Saturation = 0.6;

    public int LeastChildren => InitialComponent.ChildrenFor(0.8 * MixtureComponent.WideLongitudeSigma / longitudeSigma) | 1;

    public Vector6 BestDirection() => along;

    public Func<int, double> Along(Vector6 direction) => children =>
    {
        double cosine = Matrix6.Dot(direction, along), sigma = InitialComponent.Narrowing(children);
        double left = longitudeSigma / Saturation * Math.Sqrt(1 - (1 - sigma * sigma) * cosine * cosine);
        return divergence * Math.Min(1, Math.Pow(left, 4));
    };
}
