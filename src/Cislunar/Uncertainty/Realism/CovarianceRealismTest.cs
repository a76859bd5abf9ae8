using System.Buffers;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>
/// Tests whether predicted Gaussians and mixtures describe ensembles. It follows the runs that pass through it so as to report each
/// fault and warning once, and so serves one thread.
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
        : this(HenzeZirklerTest.RequireAlpha(alpha), new PredictionCatalog(predictions), control)
    {
    }

    private CovarianceRealismTest(double alpha, PredictionCatalog catalog, RunControl? control)
    {
        (this.alpha, this.control) = (alpha, control ?? RunControl.Default);
        runs = new(first => new(first, catalog, this.control));
    }

    /// <summary>Sets the test up for mixtures, or for any list of mixtures and Gaussians.</summary>
    /// <param name="predictions">Any other state counts as the Gaussian of its covariance.</param>
    /// <param name="alpha">The significance level.</param>
    /// <param name="control">Threads, warnings and cancellation.</param>
    public static CovarianceRealismTest Of(
        IEnumerable<IState> predictions, double alpha = HenzeZirklerTest.DefaultAlpha, RunControl? control = null) => new(
        HenzeZirklerTest.RequireAlpha(alpha),
        new PredictionCatalog(predictions.Select(state => state as IPrediction ?? Gaussian.From(state, null))),
        control);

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
            RealismResult? row;
            if (prediction is Gaussian { Map: var map } gaussian)
            {
                if (converted.Map != map)
                    converted = (map, new CloudConversion(ensemble.Cloud, map, samples.Values, control).TryRun());
                if (!converted.Exists)
                {
                    run.Gaps.Add(map.Set, ensemble);
                    run.Warn(map.Set.Name, $"{ensemble.WhyNot(map.Set)} It gets no row wherever that is so.");
                    continue;
                }
                row = Compare(new(ensemble, gaussian) { Interrupted = run.Gaps.HasGapBefore(map.Set, ensemble) }, new(samples, gaussian));
            }
            else
            {
                row = Score(ensemble, (GaussianMixture)prediction, run);
            }

            if (row is null || ensemble.Run.IsFlat)
                run.Fail(faults.Add, SingularSample(ensemble));
            else
                rows.Add(row with { PredictionCaseId = run.OtherCaseOf(prediction) });
        }
        ArrayPool<double>.Shared.Return(samples.Values);

        if (ensemble is { ElapsedDays: 0, Seed: { } seed } && rows.Any(row => row is { IsRealistic: false, KLStandardError: null }))
            WarnIfDrawsFail(ensemble, seed);
        return control.Deliver(rows, faults);
    }

    private static CislunarException SingularSample(Ensemble ensemble) => new(
        ErrorId.SingularSample,
        $"The samples of {ensemble.Name} span fewer than six dimensions, so they are singular. Give every direction some uncertainty.");

    /// <summary>Fills in a row, and uses the residuals up.</summary>
    /// <returns>Null if the samples are singular.</returns>
    private RealismResult? Compare(RealismResult row, Residuals residuals)
    {
        using var used = residuals;
        var (containment, statistic) = residuals.Distances();
        var (divergence, overlap) = residuals.Moments();
        double p = CramerVonMises.PValue(statistic);
        return !double.IsFinite(divergence) ? null : row with
        {
            Containment = containment,
            Statistic = statistic,
            PValue = p,
            IsRealistic = p > alpha,
            KLDivergence = divergence,
            Bhattacharyya = overlap,
        };
    }

    /// <returns>Null if the samples are singular.</returns>
    private RealismResult? Score(Ensemble ensemble, GaussianMixture mixture, RealismRun run)
    {
        var score = new MixtureScore(ensemble, mixture, control);
        if (Compare(new(ensemble, mixture), new(score.White)) is not { } row)
            return null;
        row = row with { Containment = score.Containment() };
        if (run.IsCaseOf(mixture) && (ensemble.Seed, mixture.Entropy) is ({ } seed, { } entropy))
        {
            var (divergence, error) = score.Divergence(seed, entropy);
            double p = MixtureScore.PValue(divergence, error, row.Containment, row.SampleCount);
            return row with { KLDivergence = divergence, KLStandardError = error, PValue = p, IsRealistic = p > alpha };
        }
        run.Warn(
            "UnknownDensity",
            $"The samples of {ensemble.Name} were not drawn from a Gaussian that its mixture started from under the same forces, so their "
            + "density is unknown. KLDivergence compares only moments, and the true divergence may be larger.");
        return row;
    }

    /// <summary>Tests the standard draws themselves, which a perfect prediction would leave as its residuals.</summary>
    private void WarnIfDrawsFail(Ensemble ensemble, int seed)
    {
        int count = ensemble.InitialCount;
        using var draws = new Residuals(new(StandardDraws.Columns(seed, count, control), count, 6));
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
