using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What a report does with every orbit.</summary>
/// <param name="Runs">One for each seed, alike in all else.</param>
/// <param name="Sets">The coordinates to test.</param>
/// <param name="Alpha">The significance level.</param>
internal sealed record StudyPlan(IReadOnlyList<MonteCarloOptions> Runs, IReadOnlyList<CoordinateSet> Sets, double Alpha);
