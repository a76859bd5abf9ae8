using System.Buffers;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>
/// Tests ensembles, or any table, for multivariate normality. It follows the runs that pass through it so as to warn once of each
/// thing, and so serves one thread.
/// </summary>
public sealed class HenzeZirklerTest
{
    internal const double DefaultAlpha = 0.05;

    /// <summary>A test of more samples than this first says how long it will take.</summary>
    private const int QuickSampleCount = 200_000;

    private readonly CoordinateSet[] sets;
    private readonly double alpha;
    private readonly RunControl control;
    private readonly LookAhead<Outcome[]> outcomes;
    private readonly RunTracker<Run> runs = new(_ => new());

    /// <summary>Sets the test up.</summary>
    /// <param name="coordinates">The sets in which ensembles are tested, or "All"; Cartesian and MGeqoe by default.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="control">Threads, warnings, progress and cancellation.</param>
    public HenzeZirklerTest(IEnumerable<string>? coordinates = null, double alpha = DefaultAlpha, RunControl? control = null)
    {
        sets = coordinates is null ? [CoordinateSet.Cartesian, CoordinateSet.MGeqoe] : CoordinateSet.Several(coordinates);
        this.alpha = RequireAlpha(alpha);
        this.control = control ?? RunControl.Default;
        outcomes = new(TestEachSet, this.control);
    }

    internal IReadOnlyList<CoordinateSet> Sets => sets;

    internal bool HasWarnedOfTime { get; set; }

    /// <summary>Tests a table with one sample in each row.</summary>
    public NormalityResult Test(double[,] sample)
    {
        int count = sample.GetLength(0), dimensions = sample.GetLength(1);
        HenzeZirklerStatistic.RequireTestable(count, dimensions);
        double[] columns = GC.AllocateUninitializedArray<double>(sample.Length);
        for (int row = 0; row < count; row++)
        {
            for (int k = 0; k < dimensions; k++)
                columns[k * count + row] = sample[row, k];
        }
        WarnOfTime(count, dimensions);
        return Test(columns, count, dimensions, control);
    }

    /// <summary>One row for each coordinate set that exists for all the samples.</summary>
    /// <remarks>
    /// The tests are made in this call. A sample that cannot be tested is one fault for its run, as <see cref="RunControl.Error"/>
    /// describes, and later ones give no row.
    /// </remarks>
    public IEnumerable<NormalityResult> Test(Ensemble ensemble)
    {
        var (run, isFirst) = runs.Follow(ensemble);
        WarnOfTime(ensemble.SampleCount, 6);
        List<NormalityResult> rows = [];
        CislunarException? fault = null;
        foreach (var (set, (row, untestable)) in sets.Zip(outcomes.Of(ensemble)))
        {
            if (row is not null)
                rows.Add(row with { Interrupted = run.Gaps.HasGapBefore(set, ensemble) });
            else if (untestable is not null)
                fault ??= untestable.LedBy(ensemble.CannotBe("tested"));
            else if (run.Gaps.Add(set, ensemble))
                control.Warning?.Invoke($"{ensemble.WhyNot(set)} It gets no row wherever that is so.");
        }

        if (isFirst && rows.Find(row => !row.IsGaussian) is { } rejected)
            WarnOfFirstRejection(ensemble, rejected);
        return control.Deliver(rows, fault is not null && run.Faults.Add(fault.Id) ? [fault] : []);
    }

    internal static double RequireAlpha(double alpha) => alpha is > 0 and < 1
        ? alpha
        : throw new CislunarException(
            InvalidAlpha, Invariant($"The significance level is {alpha}. Give one between 0 and 1, such as 0.05."));

    /// <summary>Notes where sets do not exist in an ensemble that is tested elsewhere, which is all that later rows depend on.</summary>
    internal void PassOver(Ensemble ensemble)
    {
        var (run, _) = runs.Follow(ensemble);
        double[] columns = ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount);
        foreach (var set in sets)
        {
            if (!run.Gaps.HasGapBefore(set, ensemble) && !ensemble.TryConvert(set, columns, control))
                run.Gaps.Add(set, ensemble);
        }
        ArrayPool<double>.Shared.Return(columns);
    }

    /// <summary>Warns, once, of a test that will be slow.</summary>
    internal void WarnOfTime(int count, int dimensions)
    {
        if (count > QuickSampleCount && !HasWarnedOfTime)
        {
            HasWarnedOfTime = true;
            double seconds = HenzeZirklerStatistic.EstimateTime(count, dimensions, control.ThrottleLimit).TotalSeconds;
            string time = seconds < 120 ? Invariant($"{seconds:F0} seconds") : Invariant($"{seconds / 60:N0} minutes");
            control.Warning?.Invoke(
                Invariant($"Each test of {count:N0} samples will take about {time}. The cost grows as the count squared."));
        }
    }

    /// <summary>Side by side, unless the ensemble is large enough to fill the threads alone.</summary>
    private Outcome[] TestEachSet(Ensemble ensemble, RunControl whole)
    {
        long bytes = 6L * sizeof(double) * ensemble.SampleCount;
        return [.. whole.InOrder(sets, bytes, (set, part) => new[] { Attempt(ensemble, set, part) }).SelectMany(outcome => outcome)];
    }

    private Outcome Attempt(Ensemble ensemble, CoordinateSet set, RunControl part)
    {
        try
        {
            return new(Test(ensemble, set, part), null);
        }
        catch (CislunarException untestable)
        {
            return new(null, untestable);
        }
    }

    /// <summary>Null if the set does not exist for some sample. It changes nothing, so tests can run side by side.</summary>
    private NormalityResult? Test(Ensemble ensemble, CoordinateSet set, RunControl part)
    {
        if (ensemble.Run.IsFlat)
            throw new CislunarException(SingularSample, InitialDistribution.WhyFlat);

        double[] columns = ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount);
        try
        {
            if (!ensemble.TryConvert(set, columns, part))
                return null;
            if (ensemble.Shortage(HenzeZirklerStatistic.FewestSamples(6)) is { } shortage)
                throw shortage;
            return Test(columns, ensemble.SampleCount, 6, part).Of(ensemble, set);
        }
        finally
        {
            ArrayPool<double>.Shared.Return(columns);
        }
    }

    private NormalityResult Test(double[] columns, int count, int dimensions, RunControl part)
    {
        double statistic = HenzeZirklerStatistic.Compute(columns, count, dimensions, part);
        double p = HenzeZirklerStatistic.PValue(statistic, count, dimensions);
        return new() { SampleCount = count, Statistic = statistic, PValue = p, IsGaussian = p > alpha };
    }

    /// <summary>Tests the standard draws themselves, to see whether the seed is the cause.</summary>
    private void WarnOfFirstRejection(Ensemble ensemble, NormalityResult row)
    {
        string rejected = $"{ensemble.Name} is rejected in {row.Coordinates} at its first output";
        if (ensemble.Seed is not { } seed)
        {
            control.Warning?.Invoke($"{rejected}: the samples that were given are not Gaussian there.");
            return;
        }

        // A slight curvature is enough to tip draws that only just pass.
        double p = Test(StandardDraws.Columns(seed, ensemble.InitialCount, control), ensemble.InitialCount, 6, control.Unwatched).PValue;
        if (p > 2 * alpha)
        {
            control.Warning?.Invoke(
                Invariant($"{rejected}, though the draws of seed {seed} pass: the cloud is already bent in those coordinates."));
            return;
        }
        string cause = ensemble.ElapsedDays == 0 ? "is the draw, not the dynamics" : "may be the draw, and not the dynamics";
        control.Warn(
            "UnluckySeed",
            Invariant($"{rejected}. The cause {cause}: the standard draws of seed {seed} have p = {p:G2}, ")
            + Invariant($"and a share of {alpha} of all seeds fails by chance."));
    }

    /// <summary>Both are null where the set does not exist.</summary>
    private readonly record struct Outcome(NormalityResult? Row, CislunarException? Fault);

    private sealed class Run
    {
        public CoordinateGaps Gaps { get; } = new();

        public HashSet<string> Faults { get; } = [];
    }
}
