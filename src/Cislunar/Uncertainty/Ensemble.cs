using System.Buffers;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The samples of a Monte Carlo run at one time, in ICRF axes.</summary>
public sealed class Ensemble
{
    internal Ensemble(
        RunDescription run, Epoch epoch, double elapsedDays, Cloud cloud, int impactCount, OrbitState? nominal, Primaries primaries) =>
        (Run, Epoch, ElapsedDays, Cloud, ImpactCount, Nominal, Primaries) =
            (run, epoch, elapsedDays, cloud, impactCount, nominal, primaries);

    /// <summary>What the object is called.</summary>
    public string Name => Run.Name;

    /// <summary>When the samples hold.</summary>
    public Epoch Epoch { get; }

    /// <summary>Days since the start of the run.</summary>
    public double ElapsedDays { get; }

    /// <summary>Earth or Moon.</summary>
    public string Center => Run.Center;

    /// <summary>The seed of the draws, or null if the samples were given.</summary>
    public int? Seed => Run.Seed;

    /// <summary>The samples that have not hit a body, which is the number of rows.</summary>
    public int SampleCount => Cloud.Count;

    /// <summary>The samples that have hit the Earth or the Moon so far.</summary>
    public int ImpactCount { get; }

    /// <summary>The offset of the M-GEqOE potential, in km²/s².</summary>
    public double PotentialOffset => Run.PotentialOffset;

    /// <summary>The state that the run started from, propagated to this epoch. It is null once that trajectory has hit a body.</summary>
    public OrbitState? Nominal { get; }

    /// <summary>
    /// A hash of the initial state and its uncertainty, the forces and the sample count. Null in a file of release 0.1.0.
    /// </summary>
    public string? CaseId => Run.CaseId;

    internal RunDescription Run { get; }

    internal Cloud Cloud { get; }

    /// <summary>The earliest of the impacts that are counted. A file does not keep it.</summary>
    internal Impact? FirstImpact { get; init; }

    /// <summary>The next of its run, once that is made. See <see cref="EnsembleBatches"/>.</summary>
    internal WeakReference<Ensemble?> Next { get; } = new(null);

    /// <summary>The samples that the run began with.</summary>
    internal int InitialCount => SampleCount + ImpactCount;

    /// <summary>Kept so that elements come out the same wherever the ensemble is read, whatever model made it.</summary>
    internal Primaries Primaries { get; }

    /// <summary>A new N×6 table of the samples' positions and velocities.</summary>
    public double[,] GetSamples() => GetSamples(CoordinateSet.Cartesian.Name);

    /// <summary>A new N×6 table of the samples in a coordinate set. An angle is unwrapped about its circular mean.</summary>
    public double[,] GetSamples(string coordinates) => GetSamples(CoordinateSet.Named(coordinates), RunControl.Default);

    /// <summary>The samples that have not hit a body, as states.</summary>
    public IEnumerable<SampleState> GetStates() => Enumerable.Range(0, SampleCount).Select(row => new SampleState(this, row));

    /// <summary>One sample, by its index at the start of the run. Null if it has hit a body.</summary>
    public SampleState? GetState(int sample)
    {
        if (sample < 0 || sample >= InitialCount)
            throw CislunarException.WrongKind(NoSuchSample, Invariant($"{Name} has no sample {sample}. Give 0 to {InitialCount - 1}."));
        return (Cloud.Survivors is { } survivors ? Array.BinarySearch(survivors, sample) : sample) is >= 0 and int row
            ? new(this, row)
            : null;
    }

    /// <summary>The name, the epoch and the number of samples.</summary>
    public override string ToString() => Invariant($"{Name} at {Epoch}: {SampleCount} samples");

    internal double[,] GetSamples(CoordinateSet set, RunControl control)
    {
        double[] columns = ArrayPool<double>.Shared.Rent(6 * SampleCount);
        if (!TryConvert(set, columns, control))
            throw new CislunarException(CoordinatesUndefined, $"{WhyNot(set)} Use another set.");

        var rows = new double[SampleCount, 6];
        for (int k = 0; k < 6; k++)
        {
            for (int i = 0; i < SampleCount; i++)
                rows[i, k] = columns[k * SampleCount + i];
        }
        ArrayPool<double>.Shared.Return(columns);
        return rows;
    }

    /// <summary>The same with no more than so many of its samples.</summary>
    internal Ensemble Head(int count) => count >= SampleCount
        ? this
        : new(Run, Epoch, ElapsedDays, new(Cloud.Of(Cloud.Columns, [.. Enumerable.Range(0, count)]).Columns), 0, Nominal, Primaries);

    /// <summary>Fills the start of the buffer with six columns.</summary>
    /// <returns>False if the set does not exist for some sample.</returns>
    internal bool TryConvert(CoordinateSet set, double[] columns, RunControl control) =>
        new CloudConversion(Cloud, new(set, Primaries, PotentialOffset), columns, control).TryRun();

    /// <summary>Why there are too few samples: the run began with too few, or has lost them. Null if there are enough.</summary>
    internal CislunarException? Shortage(int needed) => SampleCount >= needed ? null
        : InitialCount < needed ? new(
            Seed is null ? TooFewSamplesGiven : TooFewSamplesDrawn,
            Invariant($"It takes {needed} samples, and its run has {InitialCount}."))
        : new(
            TooFewSamples,
            Invariant($"It takes {needed} samples, and {ImpactCount:N0} of its {InitialCount:N0} have hit a body. ")
            + "Use an earlier time, or end the span before the impacts.");

    /// <summary>The first sentence of an error message, given a verb such as "tested".</summary>
    internal string CannotBe(string done) => Invariant($"{Name} cannot be {done} at {ElapsedDays:0.####} days.");

    internal string WhyNot(CoordinateSet set) =>
        Invariant($"{set} does not exist for some samples of {Name} at {ElapsedDays:0.####} days, since it needs {set.Needs}.");
}
