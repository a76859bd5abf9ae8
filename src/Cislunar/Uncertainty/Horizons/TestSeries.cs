namespace Cislunar.Uncertainty;

/// <summary>The tests of one run in one coordinate set, one for each time.</summary>
/// <param name="Rows">In the order in which they came.</param>
/// <param name="Warning">What the user should know about how the rows were sorted, if anything.</param>
internal sealed record TestSeries(TestOutcome[] Rows, string? Warning = null)
{
    /// <summary>Sorts rows, in any order, by their case, seed and coordinate set.</summary>
    public static IEnumerable<TestSeries> Split(IEnumerable<TestOutcome> rows) => rows
        .GroupBy(row => (row.Subject, row.Seed))
        .SelectMany(run => run.Key.Subject.CaseId is null ? WithoutIds(run) : run.GroupBy(row => row.Coordinates).Select(Merge));

    /// <summary>A run may come in pieces or twice. It is still one run, since its samples are the same.</summary>
    private static TestSeries Merge(IEnumerable<TestOutcome> rows)
    {
        var (first, times) = (rows.First(), rows.GroupBy(row => row.ElapsedDays).ToArray());
        return new(
            [.. times.Select(same => same.MinBy(row => row.Passes)!)],
            times.Any(same => same.DistinctBy(row => row.Passes).Count() > 1)
                ? $"Some tests of {first.Name} in {first.Coordinates} come twice with different verdicts, as after two significance "
                    + "levels, or in MGeqoe after two spans with different offsets. The rejections are counted."
                : null);
    }

    /// <summary>
    /// Rows of release 0.1.0 have only their order to go by. A run ends when a set comes again at a time that it has had, and a set
    /// did not exist at a time when only others have rows.
    /// </summary>
    private static IEnumerable<TestSeries> WithoutIds(IEnumerable<TestOutcome> rows)
    {
        List<OrderedDictionary<(string, double), TestOutcome>> runs = [[]];
        foreach (var row in rows)
        {
            if (!runs[^1].TryAdd((row.Coordinates, row.ElapsedDays), row))
                runs.Add(new() { [(row.Coordinates, row.ElapsedDays)] = row });
        }
        string? warning = runs.Count == 1
            ? null
            : $"Several runs of {rows.First().Name} share a seed and have no CaseId, so they are pooled as one case. "
                + "If they are not, give them different names.";
        return from run in runs
               let times = run.Values.Select(row => row.ElapsedDays).ToHashSet()
               from set in run.Values.GroupBy(row => row.Coordinates)
               select new TestSeries(MarkGaps([.. set], [.. times.Except(set.Select(row => row.ElapsedDays))]), warning);
    }

    /// <summary>Says in the rows what later releases say themselves: that the run went on, and which rows lie beyond a gap.</summary>
    private static TestOutcome[] MarkGaps(TestOutcome[] rows, double[] gaps)
    {
        if (gaps.Length == 0)
            return rows;
        double before = gaps.Where(gap => gap <= 0).DefaultIfEmpty(double.NegativeInfinity).Max();
        double after = gaps.Where(gap => gap >= 0).DefaultIfEmpty(double.PositiveInfinity).Min();
        var (backward, forward) = (-gaps.Min(), gaps.Max());
        return
        [
            .. rows.Select(row => row with
            {
                Interrupted = row.Interrupted || row.ElapsedDays < before || row.ElapsedDays > after,
                Span = (row.Span.Backward ?? backward, row.Span.Forward ?? forward),
            }),
        ];
    }
}
