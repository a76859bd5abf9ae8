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
    private readonly double alpha;
    private readonly RunControl control;
    private readonly RunTracker<RealismRun> runs;

    /// <summary>Sets the test up.</summary>
    /// <param name="predictions">Gaussians of any orbits, methods and coordinate sets.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="control">Threads, warnings and cancellation.</param>
    public CovarianceRealismTest(
        IEnumerable<Gaussian> predictions, double alpha = HenzeZirklerTest.DefaultAlpha, RunControl? control = null)
    {
        (this.alpha, this.control) = (HenzeZirklerTest.RequireAlpha(alpha), control ?? RunControl.Default);
        var catalog = new PredictionCatalog(predictions);
        runs = new(first => new(first, catalog, this.control));
    }

    /// <summary>How long each predictor stays realistic, for each case, method and coordinate set.</summary>
    public static IReadOnlyList<GaussianHorizon> Horizons(IEnumerable<RealismResult> rows) =>
        GaussianHorizon.Measure(rows.Select(TestOutcome.Of));

    /// <summary>One row for each method and coordinate set that has a prediction for the ensemble's case and epoch.</summary>
    /// <remarks>
    /// The tests are made in this call. A mismatch or a singular prediction is one fault for its run, as <see cref="RunControl.Error"/>
    /// describes, and later ones give no row.
    /// </remarks>
    public IEnumerable<RealismResult> Test(Ensemble ensemble)
    {
        var (run, _) = runs.Follow(ensemble);
        List<RealismResult> rows = [];
        List<CislunarException> faults = [];
        var samples = new SampleMatrix(ArrayPool<double>.Shared.Rent(6 * ensemble.SampleCount), ensemble.SampleCount, 6);
        (CoordinateMap? Map, bool Exists) converted = default;
        foreach (var prediction in run.Pair(ensemble, faults.Add))
        {
            control.Cancellation.ThrowIfCancellationRequested();
            var set = prediction.Map.Set;
            if (converted.Map != prediction.Map)
                converted = (prediction.Map, new CloudConversion(ensemble.Cloud, prediction.Map, samples.Values, control).TryRun());

            if (!converted.Exists)
            {
                run.Gaps.Add(set, ensemble);
                run.Warn(set.Name, $"{ensemble.WhyNot(set)} It gets no row wherever that is so.");
                continue;
            }
            if (Compare(ensemble, samples, prediction) is { } row)
                rows.Add(row with { Interrupted = run.Gaps.Interrupt(set, ensemble), PredictionCaseId = run.RivalCaseOf(prediction) });
            else
                run.Fail(faults.Add, SingularSample(ensemble));
        }
        ArrayPool<double>.Shared.Return(samples.Values);

        if (ensemble is { ElapsedDays: 0, Seed: { } seed } && rows.Any(row => !row.IsRealistic))
            BlameSeedIfDue(ensemble, seed);
        return control.Deliver(rows, faults);
    }

    private static CislunarException SingularSample(Ensemble ensemble) => new(
        "SingularSample",
        $"The samples of {ensemble.Name} span fewer than six dimensions, so they are singular. Give every direction some uncertainty.");

    /// <returns>Null if the samples are singular.</returns>
    private RealismResult? Compare(Ensemble ensemble, SampleMatrix samples, Gaussian prediction)
    {
        if (ensemble.Run.IsFlat)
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
        int count = ensemble.InitialCount;
        var origin = new OrbitState(ensemble.Name, ensemble.Epoch, ensemble.Center, ReferenceFrame.Icrf.Name, default);
        var standard = Gaussian.From(origin.WithCovariance(Covariance.FromSigmas(1, 1)));
        using var draws = new Residuals(new(StandardDraws.Columns(seed, count, control), count, 6), standard);
        double p = CramerVonMises.PValue(draws.Distances().Statistic);
        if (p <= alpha)
        {
            control.Warn(
                "UnluckySeed",
                $"{ensemble.Name} is rejected at its start, as even a perfect prediction would be: the standard draws of "
                + Invariant($"seed {seed} have p = {p:G2}, and a share of {alpha} of all seeds fails by chance."));
        }
    }
}
