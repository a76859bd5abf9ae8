using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>The Gaussian fit of a propagated component at one output.</summary>
/// <param name="Initial">Where it started.</param>
/// <param name="Component">Its Gaussian in its best coordinate system. Null if a point has hit a body or has no state.</param>
/// <param name="Divergence">An estimate of that Gaussian's Kullback–Leibler divergence from the component's true density.</param>
/// <param name="Forecast">What a split would do. Null if none is worth making.</param>
internal sealed record ComponentFit(InitialComponent Initial, MixtureComponent? Component, double Divergence, ISplitForecast? Forecast)
{
    /// <summary>The weight of its points that have hit a body, and the first of those impacts.</summary>
    public (double Share, Impact First)? Hit { get; init; }
}
