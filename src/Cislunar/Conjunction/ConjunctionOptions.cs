using Cislunar.Propagation;

namespace Cislunar.Conjunctions;

/// <summary>What to search for close approaches.</summary>
public sealed record ConjunctionOptions
{
    /// <summary>The span, which starts at the primary's epoch, and the model. Any burns are the primary's.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>The largest miss distance to report, in km. By default every closest approach is.</summary>
    public double Distance { get; init; } = double.PositiveInfinity;
}
