using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Draws test rows against time: a line for each run and coordinate set, broken where the set has no row.</summary>
internal static class RunLines
{
    public static void Draw<TRow>(TRow[] rows, Func<TRow, TestOutcome> verdictOf, params (Panel Panel, Func<TRow, double> Value)[] curves)
    {
        var whole = rows.DistinctBy(verdictOf).ToDictionary(verdictOf);
        var times = whole.Keys.ToLookup(row => row.Seed, row => row.ElapsedDays);
        foreach (var run in RunHorizon.Split(rows.Select(verdictOf)))
        {
            var byTime = run.Rows.ToDictionary(row => row.ElapsedDays, row => whole[row]);
            var pen = Pen.For(run.Rows[0].Coordinates) with { Width = times.Count > 1 ? 1 : 1.6f };
            double[] days = [.. times[run.Rows[0].Seed].Distinct().Order()];
            foreach (var (panel, value) in curves)
                panel.Line(days.Select(time => (time, byTime.TryGetValue(time, out var row) ? value(row) : double.NaN)), pen);
        }
    }
}
