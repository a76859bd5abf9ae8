using System.Buffers;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>
/// Tests whether predicted Gaussians describe ensembles. It follows the runs that pass through it so as to tell once of each thing,
/// and so serves one thread.
/// </summary>
public sealed class CovarianceRealismTest
{
    private readonly PredictionCatalog catalog;
    private readonly double alpha;
    private readonly RunControl control;
    private readonly Dictionary<(string Name, int? Seed), RealismRun> runs = [];

    /// <summary>Sets the test up.</summary>
    /// <param name="predictions">Gaussians of any orbits, methods and coordinate sets.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="control">Threads, warnings and cancellation.</param>
    public CovarianceRealismTest(
        IEnumerable<Gaussian> predictions, double alpha = HenzeZirklerTest.DefaultAlpha, RunControl? control = null) =>
        (this.alpha, catalog, this.control) = (HenzeZirklerTest.RequireAlpha(alpha), new(predictions), control ?? RunControl.Default);

    /// <summary>How long each predictor stays realistic, for each orbit, method and coordinate set.</summary>
    public static IReadOnlyList<GaussianHorizon> Horizons(IEnumerable<RealismResult> rows) =>
        GaussianHorizon.Measure(rows.Select(TestOutcome.Of));

    /// <summary>One row for each method and coordinate set that has a prediction for the ensemble's orbit and epoch.</summary>
    /// <remarks>A mismatch or a singular prediction fails once for its run, after the other rows. Later ones give no row.</remarks>
    public IEnumerable<RealismResult> Test(Ensemble ensemble)
    {
        var faults = new DeferredFaults();
        return faults.After(Test(ensemble, faults.Add));
    }

    /// <summary>The same, with each fault reported as it is found.</summary>
    internal List<RealismResult> Test(Ensemble ensemble, Action<CislunarException> report)
    {
        if (!runs.TryGetValue((ensemble.Name, ensemble.Seed), out var run) || !run.GoesOnWith(ensemble))
            runs[(ensemble.Name, ensemble.Seed)] = run = new(ensemble, catalog, control);

        var rows = new List<RealismResult>();
        var samples = new SampleMatrix(ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount), ensemble.SampleCount, 6);
        (CoordinateMap? Map, bool Exists) converted = default;
        foreach (var prediction in run.Pair(ensemble, report))
        {
            control.Cancellation.ThrowIfCancellationRequested();
            var (set, primaries, offset) = prediction.Map;
            var conversion = new CloudConversion(ensemble.Cloud, set, primaries, offset, samples.Values, control);
            if (converted.Map?.ReadsLike(prediction.Map) != true)
                converted = (prediction.Map, conversion.TryRun());

            if (!converted.Exists)
            {
                run.Gaps.Add(set, ensemble);
                run.Warn(set.Name, $"{ensemble.WhyNot(set)} It gets no row wherever that is so.");
                continue;
            }
            if (Compare(ensemble, samples, prediction) is { } row)
                rows.Add(row with { Interrupted = run.Gaps.Interrupt(set, ensemble) });
            else
                run.Fail(report, SingularSample(ensemble));
        }
        ArrayPool<double>.Shared.Return(samples.Values);

        if (ensemble is { ElapsedDays: 0, Seed: { } seed } && rows.Any(row => !row.IsRealistic))
            BlameSeedIfDue(ensemble, seed);
        return rows;
    }

    private static CislunarException SingularSample(Ensemble ensemble) => new(
        "SingularSample",
        $"The samples of {ensemble.Name} span fewer than six dimensions, so they are singular. Give every direction some uncertainty.");

    /// <returns>Null if the samples are singular.</returns>
    private RealismResult? Compare(Ensemble ensemble, SampleMatrix samples, Gaussian prediction)
    {
        if (ensemble.IsFlat)
            return null;
        using var residuals = new Residuals(samples, prediction);
        var (containment, statistic) = residuals.Distances();
        var (divergence, overlap) = residuals.Moments();
        double p = CramerVonMises.PValue(statistic);
        return !double.IsFinite(divergence) ? null : new(ensemble, prediction)
        {
            Containment = containment,
            Statistic = statistic,
            PValue = p,
            IsRealistic = p > alpha,
            KLDivergence = divergence,
            Bhattacharyya = overlap,
        };
    }

    /// <summary>Tests the standard draws themselves, which a perfect prediction would leave as its residuals.</summary>
    private void BlameSeedIfDue(Ensemble ensemble, int seed)
    {
        int count = ensemble.SampleCount + ensemble.ImpactCount;
        var origin = new OrbitState(ensemble.Name, ensemble.Epoch, ensemble.Center, ReferenceFrame.Icrf.Name, default);
        var standard = Gaussian.From(origin.WithCovariance(Covariance.FromSigmas(1, 1)));
        using var draws = new Residuals(new(StandardDraws.Columns(seed, count), count, 6), standard);
        double p = CramerVonMises.PValue(draws.Distances().Statistic);
        if (p <= alpha)
        {
            control.Warning?.Invoke(
                $"{ensemble.Name} is rejected at its start, as even a perfect prediction would be: the standard draws of "
                + Invariant($"seed {seed} have p = {p:G2}, and a share of {alpha} of all seeds fails by chance. ")
                + "Use another -Seed, or several.");
        }
    }
}
