namespace Cislunar.Uncertainty;

/// <summary>How long a case's uncertainty stays Gaussian in one coordinate set, over one or more runs.</summary>
/// <remarks>
/// A run's horizon is the time of its first rejection, or the last time before it could no longer be tested, or else its whole span.
/// Runs that are rejected at their very start say nothing of the dynamics, so they enter only the two counts.
/// </remarks>
public sealed record GaussianHorizon
{
    private readonly double? unseenPeriapsisDays;

    private GaussianHorizon(TestOutcome like, List<RunHorizon> all)
    {
        ((Name, CaseId, Method, PredictionCaseId), Coordinates, Runs) = (like.Subject, like.Coordinates, all.Count);
        RunHorizon[] kept = [.. all.Where(run => !run.RejectedAtStart).OrderBy(run => run.Days).ThenBy(run => !run.Rejected)];
        RunsRejectedAtStart = all.Count - kept.Length;

        TestOutcome[] rows = [.. (kept.Length > 0 ? kept : [.. all]).SelectMany(run => run.Rows)];
        unseenPeriapsisDays = rows.Min(row => row.UnseenPeriapsisDays);
        GaussianFraction = (double)rows.Count(row => row.Passes) / rows.Length;
        PeakStatistic = rows.Max(row => row.Statistic);
        Rejected = true;
        if (kept.Length > 0)
        {
            var median = kept[(kept.Length - 1) / 2];
            (HorizonDays, Rejected, Ceased) = (median.Days, median.Rejected, median.Ceased);
            (MinimumDays, MaximumDays) = (kept[0].Days, kept[^1].Days);
        }
    }

    /// <summary>The orbit.</summary>
    public string Name { get; }

    /// <summary>The coordinate set.</summary>
    public string Coordinates { get; }

    /// <summary>
    /// The horizon of the median run, which is the shorter of two middle ones. Null if every run was rejected at its start.
    /// </summary>
    public double? HorizonDays { get; }

    /// <summary>Whether the median run's horizon ended in a rejection.</summary>
    public bool Rejected { get; }

    /// <summary>The shortest horizon.</summary>
    public double? MinimumDays { get; }

    /// <summary>The longest horizon.</summary>
    public double? MaximumDays { get; }

    /// <summary>The share of rows that pass, which shows recovery after a periapsis.</summary>
    public double GaussianFraction { get; }

    /// <summary>The largest statistic.</summary>
    public double PeakStatistic { get; }

    /// <summary>The number of runs, with those rejected at their start.</summary>
    public int Runs { get; }

    /// <summary>The runs rejected at their start, before any motion.</summary>
    public int RunsRejectedAtStart { get; }

    /// <summary>
    /// Whether the median run's rows stop before the run does, with no rejection: the set ceased to exist, too few samples were left,
    /// or the prediction ended.
    /// </summary>
    public bool Ceased { get; }

    /// <summary>The predictor, for rows from a test of realism.</summary>
    public string? Method { get; }

    /// <inheritdoc cref="Ensemble.CaseId"/>
    public string? CaseId { get; }

    /// <inheritdoc cref="RealismResult.PredictionCaseId"/>
    public string? PredictionCaseId { get; }

    /// <summary>One horizon for each case and coordinate set, in the order in which they first appear.</summary>
    public static IReadOnlyList<GaussianHorizon> Measure(IEnumerable<NormalityResult> rows) => Measure(rows, RunControl.Default);

    /// <summary>The same, with warnings.</summary>
    public static IReadOnlyList<GaussianHorizon> Measure(IEnumerable<NormalityResult> rows, RunControl control) =>
        Measure(rows.Select(TestOutcome.Of), control);

    internal static IReadOnlyList<GaussianHorizon> Measure(IEnumerable<TestOutcome> rows, RunControl? control = null)
    {
        TestSeries[] all = [.. TestSeries.Split(rows)];
        foreach (string warning in all.Select(series => series.Warning).OfType<string>().Distinct())
            control?.Warning?.Invoke(warning);
        GaussianHorizon[] horizons =
        [
            .. from series in all
               group RunHorizon.Of(series) by (series.Rows[0].Subject, series.Rows[0].Coordinates) into runs
               select new GaussianHorizon(runs.First().Rows[0], [.. runs]),
        ];
        foreach (var doubtful in horizons.Where(one => one.unseenPeriapsisDays < one.HorizonDays).DistinctBy(one => (one.Name, one.CaseId)))
        {
            control?.Warn(
                "UnseenPeriapsis",
                Invariant($"The outputs of {doubtful.Name} are too far apart to see its periapsis at {doubtful.unseenPeriapsisDays:0.##} ")
                + "days, where a cloud bends most, so a later horizon may be too long.");
        }
        return horizons;
    }
}
