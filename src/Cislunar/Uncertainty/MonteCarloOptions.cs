using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>What to sample, and how to propagate it.</summary>
public sealed record MonteCarloOptions
{
    /// <summary>The smallest positive seed whose 10,000 standard draws have a Henze–Zirkler p-value between 0.25 and 0.75.</summary>
    internal const int DefaultSeed = 4;

    /// <summary>The span, the outputs and the model.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>The number of samples to draw.</summary>
    public int SampleCount { get; init; } = 10_000;

    /// <summary>Fixes the draws. The default is a seed whose draws are typical.</summary>
    public int Seed { get; init; } = DefaultSeed;

    /// <summary>A Cartesian covariance in the state's frame, in place of the state's own.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>N×6 Cartesian states about the state's centre and in its frame, in place of draws.</summary>
    public double[,]? InitialSample { get; init; }
}
