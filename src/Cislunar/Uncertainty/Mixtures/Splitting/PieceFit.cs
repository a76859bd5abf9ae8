using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>What has become of a piece at one output.</summary>
/// <param name="Piece">Where it started.</param>
/// <param name="Component">Its Gaussian in the chart that suits it best. Null if it has lost a point.</param>
/// <param name="Divergence">An estimate of that Gaussian's Kullback–Leibler divergence from the piece's true density.</param>
/// <param name="Forecast">What a split would do. Null if none is worth making.</param>
internal sealed record PieceFit(Piece Piece, MixtureComponent? Component, double Divergence, ISplitForecast? Forecast)
{
    /// <summary>The weight of its points that have hit a body, and the first of those impacts.</summary>
    public (double Share, Impact First)? Hit { get; init; }
}
