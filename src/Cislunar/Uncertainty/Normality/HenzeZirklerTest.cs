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
    private readonly Dictionary<(string Name, int? Seed, double Offset), Run> runs = [];

    /// <summary>Sets the test up.</summary>
    /// <param name="coordinates">The sets in which ensembles are tested, or "All"; Cartesian and MGeqoe by default.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="control">Threads, warnings, progress and cancellation.</param>
    public HenzeZirklerTest(IEnumerable<string>? coordinates = null, double alpha = DefaultAlpha, RunControl? control = null)
    {
        sets = coordinates is null ? [CoordinateSet.Cartesian, CoordinateSet.MGeqoe] : CoordinateSet.Several(coordinates);
        this.alpha = RequireAlpha(alpha);
        this.control = control ?? RunControl.Default;
    }

    internal IReadOnlyList<CoordinateSet> Sets => sets;

    internal bool ToldOfTime { get; set; }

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
        return Test(columns, count, dimensions, control);
    }

    /// <summary>One row for each coordinate set that exists for all the samples.</summary>
    /// <remarks>A sample that cannot be tested fails once for its run, after the rows of the other sets. Later ones give no row.</remarks>
    public IEnumerable<NormalityResult> Test(Ensemble ensemble)
    {
        var (run, isFirst) = Follow(ensemble);
        CislunarException? fault = null;
        foreach (var (index, set) in sets.Index())
        {
            NormalityResult? row = null;
            try
            {
                row = Test(ensemble, set, run, control.Part((double)index / sets.Length, (index + 1.0) / sets.Length));
            }
            catch (CislunarException untestable)
            {
                fault ??= new(
                    untestable.Id,
                    Invariant($"{ensemble.Name} cannot be tested at {ensemble.ElapsedDays:0.####} days. {untestable.Message}"));
            }
            if (row is null)
                continue;
            if (isFirst && !row.IsGaussian)
            {
                isFirst = false;
                control.Warning?.Invoke(WhyRejectedAtStart(ensemble, set));
            }
            yield return row;
        }

        if (fault is not null && run.Faults.Add(fault.Id))
            throw fault;
    }

    internal static double RequireAlpha(double alpha) => alpha is > 0 and < 1
        ? alpha
        : throw new CislunarException(
            "InvalidAlpha", Invariant($"The significance level is {alpha}. Give one between 0 and 1, such as 0.05."));

    /// <summary>Notes where sets do not exist in an ensemble that is tested elsewhere, which is all that later rows depend on.</summary>
    internal void PassOver(Ensemble ensemble)
    {
        var (run, _) = Follow(ensemble);
        double[] columns = ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount);
        foreach (var set in sets)
        {
            if (!run.Gaps.Interrupt(set, ensemble) && !ensemble.TryConvert(set, ensemble.PotentialOffset, columns, control))
                run.Gaps.Add(set, ensemble);
        }
        ArrayPool<double>.Shared.Return(columns);
    }

    /// <summary>Warns, once, of a test that will be slow.</summary>
    internal void TellOfTime(int count, int dimensions)
    {
        if (count > QuickSampleCount && !ToldOfTime)
        {
            ToldOfTime = true;
            double seconds = HenzeZirklerStatistic.EstimateTime(count, dimensions, control.ThrottleLimit).TotalSeconds;
            string time = seconds < 120 ? Invariant($"{seconds:F0} seconds") : Invariant($"{seconds / 60:N0} minutes");
            control.Warning?.Invoke(
                Invariant($"Each test of {count:N0} samples will take about {time}. The cost grows as the count squared."));
        }
    }

    /// <summary>A run goes on for as long as its name, seed and offset come with times that move away from the start.</summary>
    private (Run Run, bool IsFirst) Follow(Ensemble ensemble)
    {
        var key = (ensemble.Name, ensemble.Seed, ensemble.PotentialOffset);
        bool isFirst = !runs.TryGetValue(key, out var run)
            || (Math.Abs(ensemble.ElapsedDays) <= Math.Abs(run.LastDays) && ensemble.ElapsedDays * run.LastDays >= 0);
        if (isFirst || run is null)
            runs[key] = run = new();
        run.LastDays = ensemble.ElapsedDays;
        return (run, isFirst);
    }

    private NormalityResult? Test(Ensemble ensemble, CoordinateSet set, Run run, RunControl part)
    {
        if (ensemble.IsFlat)
        {
            throw new CislunarException(
                "SingularSample",
                "Its samples began in fewer than six dimensions, so they are singular. Give every direction some uncertainty.");
        }

        double[] columns = ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount);
        try
        {
            if (!ensemble.TryConvert(set, ensemble.PotentialOffset, columns, part))
            {
                if (run.Gaps.Add(set, ensemble))
                    control.Warning?.Invoke($"{ensemble.WhyNot(set)} It gets no row wherever that is so.");
                return null;
            }
            ensemble.RequireSamples(HenzeZirklerStatistic.FewestSamples(6));
            return Test(columns, ensemble.SampleCount, 6, part) with
            {
                Name = ensemble.Name,
                Epoch = ensemble.Epoch,
                ElapsedDays = ensemble.ElapsedDays,
                Seed = ensemble.Seed,
                Coordinates = set.Name,
                Interrupted = run.Gaps.Interrupt(set, ensemble),
                BackwardSpanDays = ensemble.BackwardSpanDays,
                ForwardSpanDays = ensemble.ForwardSpanDays,
            };
        }
        finally
        {
            ArrayPool<double>.Shared.Return(columns);
        }
    }

    private NormalityResult Test(double[] columns, int count, int dimensions, RunControl part)
    {
        TellOfTime(count, dimensions);
        double statistic = HenzeZirklerStatistic.Compute(columns, count, dimensions, part);
        double p = HenzeZirklerStatistic.PValue(statistic, count, dimensions);
        return new() { SampleCount = count, Statistic = statistic, PValue = p, IsGaussian = p > alpha };
    }

    /// <summary>Tests the standard draws themselves, so that the seed is blamed only when it is to blame.</summary>
    private string WhyRejectedAtStart(Ensemble ensemble, CoordinateSet set)
    {
        string rejected = $"{ensemble.Name} is rejected in {set} at its first output";
        if (ensemble.Seed is not { } seed)
            return $"{rejected}: the samples that were given are not Gaussian there.";

        int count = ensemble.SampleCount + ensemble.ImpactCount;
        double p = Test(StandardDraws.Columns(seed, count), count, 6, control with { Progress = null }).PValue;

        // A slight curvature is enough to tip draws that only just pass.
        return p <= 2 * alpha
            ? Invariant($"{rejected}. The cause is the draw, not the dynamics: the standard draws of seed {seed} have p = {p:G2}, ")
                + Invariant($"and a share of {alpha} of all seeds fails by chance. Use another -Seed, or several.")
            : Invariant($"{rejected}, though the draws of seed {seed} pass: the cloud is already bent in those coordinates.");
    }

    private sealed class Run
    {
        public double LastDays { get; set; }

        public CoordinateGaps Gaps { get; } = new();

        public HashSet<string> Faults { get; } = [];
    }
}
