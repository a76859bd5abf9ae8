using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>How far to predict a mixture, and how large it may grow.</summary>
public sealed record MixtureOptions
{
    /// <summary>The span, the outputs and the model.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>The most components at any one output.</summary>
    public int MaxComponents { get; init; } = 2000;

    /// <summary>A Cartesian covariance in the state's frame, in place of the state's own uncertainty.</summary>
    public Covariance? Covariance { get; init; }
}
