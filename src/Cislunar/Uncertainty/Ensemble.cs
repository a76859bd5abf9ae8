using System.Buffers;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The samples of a Monte Carlo run at one time, in ICRF axes.</summary>
public sealed class Ensemble
{
    internal Ensemble(PropagationPlan plan, Epoch epoch, InitialDistribution population, Cloud cloud, OrbitState? nominal)
    {
        (Name, Epoch, Center, PotentialOffset) = (plan.Start.Name, epoch, plan.Center.Name, plan.Offset);
        ElapsedDays = plan.SecondsTo(epoch) / Durations.SecondsPerDay;
        (BackwardSpanDays, ForwardSpanDays) = (plan.SpanDays(-1), plan.SpanDays(1));
        (Seed, ImpactCount, IsFlat) = (population.Seed, population.Count - cloud.Count, population.IsFlat);
        (Nominal, Cloud, Primaries) = (nominal, cloud, plan.PrimariesAt(epoch));
    }

    /// <summary>An ensemble that was saved, from all its parts.</summary>
    internal Ensemble(
        string name,
        Epoch epoch,
        double elapsedDays,
        string center,
        int? seed,
        int impactCount,
        double potentialOffset,
        OrbitState? nominal,
        Cloud cloud,
        bool isFlat,
        Primaries primaries)
    {
        (Name, Epoch, ElapsedDays, Center, Seed, ImpactCount) = (name, epoch, elapsedDays, center, seed, impactCount);
        (PotentialOffset, Nominal, Cloud, IsFlat, Primaries) = (potentialOffset, nominal, cloud, isFlat, primaries);
    }

    /// <summary>What the object is called.</summary>
    public string Name { get; }

    /// <summary>When the samples hold.</summary>
    public Epoch Epoch { get; }

    /// <summary>Days since the start of the run.</summary>
    public double ElapsedDays { get; }

    /// <summary>Earth or Moon.</summary>
    public string Center { get; }

    /// <summary>The seed of the draws, or null if the samples were given.</summary>
    public int? Seed { get; }

    /// <summary>The samples still flying, which is the number of rows.</summary>
    public int SampleCount => Cloud.Count;

    /// <summary>The samples that have hit the Earth or the Moon so far.</summary>
    public int ImpactCount { get; }

    /// <summary>The offset of the M-GEqOE potential, in km²/s².</summary>
    public double PotentialOffset { get; }

    /// <summary>The state that the run started from, propagated to this epoch. It is null once that trajectory has hit a body.</summary>
    public OrbitState? Nominal { get; }

    internal Cloud Cloud { get; }

    /// <inheritdoc cref="NormalityResult.BackwardSpanDays"/>
    internal double? BackwardSpanDays { get; init; }

    /// <inheritdoc cref="NormalityResult.ForwardSpanDays"/>
    internal double? ForwardSpanDays { get; init; }

    /// <summary>Whether the run began in fewer than six dimensions. Curvature can hide that later, but cannot undo it.</summary>
    internal bool IsFlat { get; }

    /// <summary>Kept so that elements come out the same wherever the ensemble is read, whatever model made it.</summary>
    internal Primaries Primaries { get; }

    /// <summary>A new N×6 table of the samples' positions and velocities.</summary>
    public double[,] GetSamples() => GetSamples(CoordinateSet.Cartesian.Name);

    /// <summary>A new N×6 table of the samples in a coordinate set. An angle is unwrapped about its circular mean.</summary>
    public double[,] GetSamples(string coordinates)
    {
        var set = CoordinateSet.Named(coordinates);
        double[] columns = ArrayPool<double>.Shared.Rent(6 * SampleCount);
        if (!TryConvert(set, PotentialOffset, columns, RunControl.Default))
            throw new CislunarException("CoordinatesUndefined", $"{WhyNot(set)} Use another set.");

        var rows = new double[SampleCount, 6];
        for (int k = 0; k < 6; k++)
        {
            for (int i = 0; i < SampleCount; i++)
                rows[i, k] = columns[k * SampleCount + i];
        }
        ArrayPool<double>.Shared.Return(columns);
        return rows;
    }

    /// <summary>The name, the epoch and the number of samples.</summary>
    public override string ToString() => Invariant($"{Name} at {Epoch}: {SampleCount} samples");

    /// <summary>Fills the start of the buffer with six columns.</summary>
    /// <returns>False if the set does not exist for some sample.</returns>
    internal bool TryConvert(CoordinateSet set, double offset, double[] columns, RunControl control) =>
        new CloudConversion(Cloud, set, Primaries, offset, columns, control).TryRun();

    /// <summary>Fails with the cause that applies: the run began with too few samples, or has lost them.</summary>
    /// <param name="needed">The fewest that will do.</param>
    /// <param name="refusal">The sentence that opens the error, if the caller adds none.</param>
    internal void RequireSamples(int needed, string refusal = "")
    {
        if (SampleCount >= needed)
            return;
        int launched = SampleCount + ImpactCount;
        string cause = launched < needed
            ? Invariant($"its run has {launched}. Give ") + (Seed is null ? "more rows in -InitialSample." : "a larger -SampleCount.")
            : Invariant($"{ImpactCount:N0} of its {launched:N0} have hit a body. Use an earlier time, or end the span before the impacts.");
        throw new CislunarException("TooFewSamples", Invariant($"{refusal} It takes {needed} samples, and {cause}").TrimStart());
    }

    internal string WhyNot(CoordinateSet set) =>
        Invariant($"{set} does not exist for some samples of {Name} at {ElapsedDays:0.####} days, since it needs {set.Needs}.");
}
