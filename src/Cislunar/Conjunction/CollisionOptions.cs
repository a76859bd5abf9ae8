using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>How to find the probability of a collision.</summary>
public sealed record CollisionOptions
{
    internal const string Auto = nameof(Auto), Planar = nameof(Planar), Rate = nameof(Rate), MonteCarlo = nameof(MonteCarlo);

    /// <summary>Auto, Planar, Rate or MonteCarlo.</summary>
    public string Method { get; init; } = Auto;

    /// <summary>The sum of the objects' radii in km, in place of the conjunction's own.</summary>
    public double? HardBodyRadius { get; init; }

    /// <summary>How long to count collisions on each side of the closest approach. By default, over the one encounter.</summary>
    public TimeSpan? Window { get; init; }

    /// <summary>The samples of each object, where they are drawn.</summary>
    public int SampleCount { get; init; } = MonteCarloOptions.DefaultSampleCount;

    /// <summary>Fixes the draws. Each object gets streams of its own from it.</summary>
    public int Seed { get; init; } = MonteCarloOptions.DefaultSeed;

    internal static IReadOnlyList<string> Methods { get; } = [Auto, Planar, Rate, MonteCarlo];

    /// <summary>The same options, with the method as it is spelt here.</summary>
    internal CollisionOptions Checked()
    {
        if (HardBodyRadius is { } radius)
            Conjunction.RequireRadius(radius);
        if (Window <= TimeSpan.Zero)
            throw new CislunarException(InvalidWindow, $"The window is {Window}. Give a positive time, which counts on each side.");
        if (SampleCount < 1)
            throw new CislunarException(TooFewSamples, Invariant($"A run of {SampleCount} samples is empty. Give 1 or more."));
        Limits.Require(SampleCount, Limits.Samples, "samples", "Use fewer.");
        return this with
        {
            Method = Methods.FirstOrDefault(name => name.Equals(Method, StringComparison.OrdinalIgnoreCase))
                ?? throw new CislunarException(UnknownMethod, $"There is no method named '{Method}'. Use {string.Join(", ", Methods)}."),
        };
    }
}
