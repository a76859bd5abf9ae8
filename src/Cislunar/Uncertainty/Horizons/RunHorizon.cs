namespace Cislunar.Uncertainty;

/// <summary>The horizon of one run in one coordinate set. Days count away from the start, in either direction.</summary>
internal sealed record RunHorizon(Verdict[] Rows, double Days, bool Rejected = false, bool Ceased = false, bool RejectedAtStart = false)
{
    /// <summary>
    /// Sorts rows into runs. Under one name, seed and method, a run ends when a set comes again at a time that it has had.
    /// </summary>
    public static IEnumerable<RunHorizon> Split(IEnumerable<Verdict> rows)
    {
        var runs = new List<OrderedDictionary<(string, double), Verdict>>();
        var open = new Dictionary<(string, int?, string?), OrderedDictionary<(string, double), Verdict>>();
        foreach (var row in rows)
        {
            var (key, place) = ((row.Name, row.Seed, row.Method), (row.Coordinates, row.ElapsedDays));
            if (!open.TryGetValue(key, out var run) || run.ContainsKey(place))
                runs.Add(open[key] = run = []);
            run.Add(place, row);
        }

        return from run in runs
               let times = run.Values.Select(row => row.ElapsedDays).Distinct().OrderBy(Math.Abs).ToArray()
               from set in run.Values.GroupBy(row => row.Coordinates)
               select Measure([.. set], times);
    }

    /// <param name="rows">One set's rows.</param>
    /// <param name="times">The times at which any set has a row. Where this one has none, it did not exist.</param>
    private static RunHorizon Measure(Verdict[] rows, double[] times)
    {
        var byTime = rows.ToDictionary(row => row.ElapsedDays);
        var lastOfEachDirection = rows.GroupBy(row => row.SpanDays, (_, side) => side.MaxBy(row => Math.Abs(row.ElapsedDays))).ToArray();
        double reached = 0;
        foreach (double time in times)
        {
            if (!byTime.TryGetValue(time, out var row) || row.Interrupted)
                return new(rows, reached, Ceased: true);
            reached = Math.Abs(time);
            if (!row.Passes)
                return new(rows, reached, Rejected: true, RejectedAtStart: time == times[0]);
            if (row.SpanDays is { } span && reached < Math.Abs(span) && lastOfEachDirection.Contains(row))
                return new(rows, reached, Ceased: true);
        }
        return new(rows, reached);
    }
}
