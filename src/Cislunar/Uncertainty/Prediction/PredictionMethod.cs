using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>A way to predict a Gaussian.</summary>
/// <param name="Name">What users call it.</param>
/// <param name="Start">Starts it from a Gaussian along one timeline.</param>
internal sealed record PredictionMethod(string Name, Func<Gaussian, PropagationPlan, Timeline, CancellationToken, Predictor> Start)
{
    public static PredictionMethod Linear { get; } =
        new(nameof(Linear), (initial, plan, timeline, cancellation) => new LinearPredictor(initial, plan, timeline, cancellation));

    public static PredictionMethod Unscented { get; } =
        new(nameof(Unscented), (initial, plan, timeline, cancellation) => new UnscentedPredictor(initial, plan, timeline, cancellation));

    public static IReadOnlyList<PredictionMethod> All { get; } = [Linear, Unscented];

    public static PredictionMethod Named(string name) =>
        All.FirstOrDefault(method => method.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new CislunarException(UnknownMethodOfGaussian, $"No Gaussian is predicted by '{name}'. Use {string.Join(" or ", All)}.");

    public override string ToString() => Name;
}
