using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>For a component with a few points that have hit a body. A split toward them leaves that to light children.</summary>
/// <param name="toward">A unit vector.</param>
/// <param name="share">The weight of those points.</param>
internal sealed class ImpactForecast(Vector6 toward, double share) : ISplitForecast
{
    public Vector6 BestDirection() => toward;

    public Func<int, double> Along(Vector6 direction) => children => MixtureAccuracy.Uncovered
        * (Math.Abs(Matrix6.Dot(direction, toward)) < 0.9 ? 1 : share + (1 - share) * Math.Pow(InitialComponent.Narrowing(children), 2));
}
