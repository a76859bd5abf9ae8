using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>The uncertainty that a case starts from. Threads share it.</summary>
/// <param name="nominal">The state that it lies about, in ICRF axes.</param>
internal abstract class InitialDistribution(OrbitState nominal)
{
    public const string WhyFlat =
        "Its samples began in fewer than six dimensions, so they are singular. Give every direction some uncertainty.";

    public OrbitState Nominal => nominal;

    /// <summary>Whether it spans fewer than six dimensions.</summary>
    public abstract bool IsFlat { get; }

    /// <summary>The given samples if the options have any, and otherwise the state's uncertainty in its own coordinates.</summary>
    public static InitialDistribution Of(IState state, MonteCarloOptions options, RunControl control) => options.InitialSample is { } rows
        ? new GivenSamples(state.ToOrbitState(), rows, control)
        : state is GaussianMixture mixture && options.Covariance is null ? new MixtureDistribution(mixture)
        : GaussianDistribution.Of(Gaussian.From(state, options.Covariance), control);

    /// <summary>The position and velocity of one sample, in ICRF axes.</summary>
    public abstract Vector6 Sample(int seed, int index);

    public abstract void AddTo(Fingerprint fingerprint, CancellationToken cancellation);
}
