using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>What to sample, and how to propagate it.</summary>
public sealed record MonteCarloOptions
{
    /// <summary>The smallest positive seed whose 10,000 standard draws have a Henze–Zirkler p-value between 0.25 and 0.75.</summary>
    internal const int DefaultSeed = 4;

    internal const int DefaultSampleCount = 10_000;

    /// <summary>The span, the outputs and the model.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>The number of samples to draw.</summary>
    public int SampleCount { get; init; } = DefaultSampleCount;

    /// <summary>Fixes the draws. The default is a seed whose draws are typical.</summary>
    public int Seed { get; init; } = DefaultSeed;

    /// <summary>One run for each, in place of <see cref="Seed"/>.</summary>
    public IReadOnlyList<int>? Seeds { get; init => field = ValueList.Of(value); }

    /// <summary>A Cartesian covariance in the state's frame, in place of the state's own.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>N×6 Cartesian states about the state's centre and in its frame, in place of draws.</summary>
    public double[,]? InitialSample { get; init; }

    /// <summary>The samples of each run, whether given or drawn.</summary>
    internal int Count => InitialSample?.GetLength(0) ?? SampleCount;

    internal bool HasDraws => InitialSample is null || Propagation.HasRandomInputs;

    /// <summary>The seed of each run. Given samples make one run, unless they draw errors on the way.</summary>
    internal IReadOnlyList<int> RunSeeds => HasDraws && Seeds is not null ? Seeds : [Seed];

    /// <summary>The memory that one ensemble holds.</summary>
    internal long EnsembleBytes => 6L * sizeof(double) * Count;
}
