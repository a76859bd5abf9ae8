using System.Buffers;

namespace Cislunar.Uncertainty;

/// <summary>The horizon of one run in one coordinate set. Days count away from the start, in either direction.</summary>
internal sealed record RunHorizon(TestOutcome[] Rows, double Days, bool Rejected = false, bool Ceased = false, bool RejectedAtStart = false)
{
    /// <summary>
    /// Sorts rows into runs. Under one name, seed and method, a run ends when a set comes again at a time that it has had.
    /// </summary>
    public static IEnumerable<RunHorizon> Split(IEnumerable<TestOutcome> rows)
    {
        var runs = new List<OrderedDictionary<(string, double), TestOutcome>>();
        var open = new Dictionary<(string, int?, string?), OrderedDictionary<(string, double), TestOutcome>>();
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
    private static RunHorizon Measure(TestOutcome[] rows, double[] times)
    {
        var byTime = rows.ToDictionary(row => row.ElapsedDays);
        double cutOff = Math.Min(CutOff(rows, -1, rows[0].Span.Backward), CutOff(rows, 1, rows[0].Span.Forward)), reached = 0;
        foreach (double time in times.TakeWhile(time => Math.Abs(time) <= cutOff))
        {
            if (!byTime.TryGetValue(time, out var row) || row.Interrupted)
                return new(rows, reached, Ceased: true);
            reached = Math.Abs(time);
            if (!row.Passes)
                return new(rows, reached, Rejected: true, RejectedAtStart: time == times[0]);
        }
        return new(rows, reached, Ceased: double.IsFinite(cutOff));
    }

    /// <summary>How far the rows reach in a direction if that is short of the run's span, and otherwise infinity.</summary>
    private static double CutOff(TestOutcome[] rows, int direction, double? span) =>
        Math.Max(0, rows.Max(row => direction * row.ElapsedDays)) is var days && days < span ? days : double.PositiveInfinity;
}
