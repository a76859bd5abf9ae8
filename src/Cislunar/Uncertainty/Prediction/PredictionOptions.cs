using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>How to predict a Gaussian, and in which coordinates.</summary>
public sealed record PredictionOptions
{
    /// <summary>The span, the outputs and the model.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>Linear, Unscented or both.</summary>
    public IReadOnlyList<string> Methods { get; init => field = ValueList.Of(value); } = ValueList.Of([PredictionMethod.Unscented.Name]);

    /// <summary>The coordinate sets, or "All".</summary>
    public IReadOnlyList<string> Coordinates { get; init => field = ValueList.Of(value); } = ValueList.Of(["Cartesian", "MGeqoe"]);
}
