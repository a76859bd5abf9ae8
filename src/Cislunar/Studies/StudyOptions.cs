using Cislunar.Uncertainty;

namespace Cislunar.Studies;

/// <summary>Monte Carlo runs, and the tests to make of them.</summary>
public sealed record StudyOptions
{
    /// <summary>The samples, the seeds, the span and the model.</summary>
    public MonteCarloOptions MonteCarlo { get; init; } = new();

    /// <summary>The coordinate sets to test, or "All". By default a report tests all, and a cluster run Cartesian and MGeqoe.</summary>
    public IReadOnlyList<string>? Coordinates { get; init => field = ValueList.Of(value); }

    /// <summary>The significance level.</summary>
    public double Alpha { get; init; } = HenzeZirklerTest.DefaultAlpha;
}
