using Cislunar.Time;
using Series = Cislunar.Uncertainty.PredictionCatalog.Series;

namespace Cislunar.Uncertainty;

/// <summary>Pairs the ensembles of one Monte Carlo run with their predictions, and reports each fault and warning once.</summary>
internal sealed class RealismRun(Ensemble first, PredictionCatalog catalog, RunControl control)
{
    private readonly HashSet<string> reported = [];

    /// <summary>The arcs, by series and start, that are of this run's orbit. Other forces may part them from it later.</summary>
    private readonly HashSet<(Series, double)> matched = [];

    /// <summary>The series that were found to be of another orbit.</summary>
    private readonly HashSet<Series> refused = [];

    private readonly double start = StartOf(first.Epoch, first.ElapsedDays);
    private readonly bool hasCase = first.CaseId is not null, isDrawn = first.Seed is not null;

    /// <summary>The id of the predictions of this run's own case, if there are any.</summary>
    private readonly string? ownCase = catalog.CaseOf(first);

    public CoordinateGaps Gaps { get; } = new();

    /// <summary>Whether the samples were drawn from the very distribution that a prediction started from, under the same forces.</summary>
    public bool IsCaseOf(IPrediction prediction) => ownCase is not null && prediction.CaseId == ownCase;

    /// <summary>The case of a prediction that starts with this run and is not of it. One that starts later may carry it on.</summary>
    public string? OtherCaseOf(IPrediction prediction) =>
        hasCase && prediction.CaseId != ownCase && Math.Abs(StartOf(prediction.Epoch, prediction.ElapsedDays) - start) < 1e-3
            ? prediction.CaseId
            : null;

    /// <summary>The predictions that an ensemble can be tested against. Whatever rules one out goes to <paramref name="report"/>.</summary>
    public List<IPrediction> Pair(Ensemble ensemble, Action<CislunarException> report)
    {
        var pairs = new List<IPrediction>();
        Try(report, () =>
        {
            var all = catalog.For(ensemble);
            if (ensemble.Shortage(7) is { } shortage)
                throw shortage.LedBy(ensemble.CannotBe("tested"));
            var match = new OrbitMatch(ensemble);
            bool anyAtEpoch = all.Any(series => Candidates(series, ensemble, match).Length > 0);
            foreach (var series in all.Where(series => !refused.Contains(series)))
            {
                if (Candidates(series, ensemble, match) is [_, ..] candidates)
                    Try(report, () => pairs.Add(Checked(series, match.Choose(candidates), match)));
                else if (anyAtEpoch && (!series.Spans(ensemble.Epoch) || series.At(ensemble.Epoch).Length > 0))
                    Warn($"{series}", $"The {series} of {ensemble.Name} does not reach {ensemble.Epoch}, and gets no rows there.");
                else
                    Fail(report, NotAtEpoch(ensemble, series));
            }
        });
        return pairs;
    }

    public void Warn(string topic, string message)
    {
        if (reported.Add(topic))
            control.Warning?.Invoke(message);
    }

    public void Fail(Action<CislunarException> report, CislunarException fault)
    {
        if (reported.Add(fault.Id))
            report(fault);
    }

    private static double StartOf(Epoch epoch, double elapsedDays) => epoch.TdbSeconds - elapsedDays * Durations.SecondsPerDay;

    private static CislunarException NotAtEpoch(Ensemble ensemble, Series series) => new(
        PredictionEpochMismatch,
        $"{ensemble.Name} has no {series} at {ensemble.Epoch}, and gets no row wherever that is so. Its epochs are {series.Extent}. "
        + (series.StopsShortOf(ensemble)
            ? "The prediction stops short of the samples. If an error such as an impact ended it, only the times before that can be "
                + "tested. Otherwise give it a longer span."
            : "Give the prediction and the samples the same span and output times."));

    /// <summary>Where a series has the run's own case, another case of the same orbit never stands in for it.</summary>
    private IPrediction[] Candidates(Series series, Ensemble ensemble, OrbitMatch match)
    {
        var all = series.At(ensemble.Epoch);
        if (ownCase is null || !series.CaseIds.Contains(ownCase))
            return all;
        return all.Any(prediction => prediction.CaseId == ownCase)
            ? [.. all.Where(prediction => prediction.CaseId == ownCase || prediction.CaseId is null)]
            : [.. all.Where(prediction => OtherCaseOf(prediction) is null || match.IsOther(prediction))];
    }

    private void Try(Action<CislunarException> report, Action work)
    {
        try
        {
            work();
        }
        catch (CislunarException fault)
        {
            Fail(report, fault);
        }
    }

    private IPrediction Checked(Series series, IPrediction prediction, OrbitMatch match)
    {
        bool isNew = matched.Add((series, Math.Round(StartOf(prediction.Epoch, prediction.ElapsedDays))));
        if ((isNew || series.IsShared) && !match.IsSame(prediction))
        {
            if (match.IsOther(prediction))
            {
                refused.Add(series);
                throw new CislunarException(
                    PredictionOrbitMismatch,
                    $"The {series} of {prediction.Name} is for another orbit of that name: it lies {match.Describe(prediction)}. "
                    + "Start both from the same state. If only their forces differ, include the start among the outputs of both.");
            }
            if (prediction.NominalVector is not null)
            {
                Warn(
                    "Apart",
                    $"The {series} of {prediction.Name} lies {match.Describe(prediction)}, so it comes from another state or other "
                    + "forces. Its rows measure that difference too.");
            }
        }
        if (isDrawn && prediction.ElapsedDays != 0 && OtherCaseOf(prediction) is { } other)
        {
            Warn(
                "Apart",
                $"The {series} of {prediction.Name} is of another case ({other}) than the samples: its state, uncertainty or forces "
                + "differ. Its rows measure that difference too.");
        }
        return prediction is Gaussian gaussian && Residuals.IsSingular(gaussian.Vector, gaussian.Covariance.Root)
            ? throw new CislunarException(
                SingularPrediction,
                $"The {series} of {prediction.Name} is singular at {prediction.Epoch}: some direction has no spread beyond rounding. "
                + "It gets no row wherever that is so. Give every direction some uncertainty.")
            : prediction;
    }
}
