using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Draws one case's test rows against time: a line for each run and coordinate set, broken where the set has no row.</summary>
internal static class RunLines
{
    /// <summary>A panel for p-values, with those that reject shaded.</summary>
    public static Panel PValues(Axis days, double alpha, string heading = "")
    {
        var panel = new Panel(days, new("p-value", "", -0.03, 1.03), heading);
        panel.Band(double.NegativeInfinity, alpha);
        return panel;
    }

    public static void Draw<TRow>(TRow[] rows, Func<TRow, TestOutcome> outcomeOf, params (Panel Panel, Func<TRow, double> Value)[] curves)
    {
        var whole = rows.DistinctBy(row => KeyOf(outcomeOf(row))).ToDictionary(row => KeyOf(outcomeOf(row)));
        var runs = rows.Select(outcomeOf).ToLookup(row => row.Seed);
        foreach (var series in TestSeries.Split(rows.Select(outcomeOf)))
        {
            var pen = Pen.For(series.Rows[0].Coordinates) with { Width = runs.Count > 1 ? 1 : 1.6f };
            var byTime = series.Rows.ToDictionary(row => row.ElapsedDays, row => whole[KeyOf(row)]);

            // Another set's row at a time when this one has none is a gap only if this one says that it had gaps.
            bool hasGaps = series.Rows.Any(row => row.Interrupted);
            double[] days = [.. (hasGaps ? runs[series.Rows[0].Seed] : series.Rows).Select(row => row.ElapsedDays).Distinct().Order()];
            foreach (var (panel, value) in curves)
                panel.Line(days.Select(time => (time, byTime.TryGetValue(time, out var row) ? value(row) : double.NaN)), pen);
        }
    }

    private static (int?, string, double, double) KeyOf(TestOutcome row) => (row.Seed, row.Coordinates, row.ElapsedDays, row.Statistic);
}
