using Cislunar.Time;

namespace Cislunar.Conjunctions;

/// <summary>The chance that two objects collide in one conjunction, and how it was found.</summary>
public sealed record CollisionProbability
{
    internal CollisionProbability(Conjunction conjunction, double radius, string method, double probability) =>
        (Conjunction, HardBodyRadius, Method, Probability) = (conjunction, radius, method, probability);

    /// <inheritdoc cref="Conjunction.Name"/>
    public string Name => Conjunction.Name;

    /// <inheritdoc cref="Conjunction.SecondaryName"/>
    public string SecondaryName => Conjunction.SecondaryName;

    /// <inheritdoc cref="Conjunction.Epoch"/>
    public Epoch Epoch => Conjunction.Epoch;

    /// <inheritdoc cref="Conjunction.MissDistance"/>
    public double MissDistance => Conjunction.MissDistance;

    /// <inheritdoc cref="Conjunction.RelativeSpeed"/>
    public double RelativeSpeed => Conjunction.RelativeSpeed;

    /// <summary>The sum of the objects' radii, in km.</summary>
    public double HardBodyRadius { get; }

    /// <summary>That they come within the radius during the window. Where no sample hits, it is the bound <see cref="High"/>.</summary>
    public double Probability { get; }

    /// <summary>Planar, Rate or MonteCarlo.</summary>
    public string Method { get; }

    /// <summary>The lower end of the 95% interval, if it was sampled.</summary>
    public double? Low { get; internal init; }

    /// <summary>The upper end.</summary>
    public double? High { get; internal init; }

    /// <summary>Why Auto took this method. Null if the method was given.</summary>
    public string? Reason { get; internal init; }

    /// <summary>What the planar formula gives, right or wrong. Null where there is no encounter plane.</summary>
    public double? PlanarProbability { get; internal init; }

    /// <summary>The chance that they are within the radius as the window opens, which <see cref="Probability"/> leaves out.</summary>
    public double? StartsInsideProbability { get; internal init; }

    /// <summary>When the count of collisions starts. The planar formula has no window.</summary>
    public Epoch? WindowStart { get; internal init; }

    /// <summary>When it ends.</summary>
    public Epoch? WindowEnd { get; internal init; }

    /// <summary>The Gaussians that the rate was summed over, of both objects together.</summary>
    public int? ComponentCount { get; internal init; }

    /// <summary>The samples of each object.</summary>
    public int? SampleCount { get; internal init; }

    /// <summary>The pairs of samples that were compared.</summary>
    public long? PairCount { get; internal init; }

    /// <summary>Those of them that collide.</summary>
    public long? HitCount { get; internal init; }

    /// <summary>The seed of the draws.</summary>
    public int? Seed { get; internal init; }

    /// <summary>What was measured.</summary>
    public Conjunction Conjunction { get; }

    /// <summary>Whether no sample hit, so that <see cref="Probability"/> is only an upper bound.</summary>
    internal bool IsBound => HitCount == 0;

    internal CollisionOptions Options { get; init; } = new();

    /// <summary>The probability by one method, or by the cheapest whose assumptions hold.</summary>
    public static CollisionProbability Measure(Conjunction conjunction, CollisionOptions? options = null, RunControl? control = null)
    {
        ArgumentNullException.ThrowIfNull(conjunction);
        return new CollisionAssessment(conjunction, (options ?? new()).Checked(), control ?? RunControl.Default).Measure();
    }

    /// <summary>One line with the names, the probability and the method.</summary>
    public override string ToString() =>
        Invariant($"{Name} at {Epoch.ToString(decimals: 3)}: {(IsBound ? "below " : "")}{Probability:G4} by {Method}");
}
