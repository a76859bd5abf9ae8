using Cislunar.Statistics;

namespace Cislunar.Plots;

/// <summary>The Henze–Zirkler statistic and its p-value against time: two panels for each case, a line for each set and seed.</summary>
internal static class NormalityFigure
{
    /// <summary>A statistic that rises above this gets a log scale.</summary>
    private const double LargestLinear = 3;

    public static Figure Draw(FigureInput input)
    {
        NormalityRow[] rows = [.. input.Items.Cast<NormalityRow>()];
        input.CheckAlpha(rows.Select(row => (row.Outcome, row.PValue)));

        var orbits = FigureInput.ByCase(rows, row => (row.Outcome.Name, row.Outcome.CaseId));
        return new(
            $"{FigureInput.Subject(orbits.Select(orbit => orbit.Key))}: Henze–Zirkler test of normality",
            FigureInput.Tested(rows.Max(row => row.SampleCount), rows.Select(row => row.Outcome.Seed))
            + " A cloud is not Gaussian where its line is in the grey band. A line breaks wherever its coordinates do not exist.",
            [
                .. LegendKey.ForSets(rows.Select(row => row.Outcome.Coordinates)),
                new(Invariant($"Rejected at α = {input.Alpha}"), Pen.Band, KeyShape.Band),
                .. BurnMarks.Legend(BurnsOf(rows)),
            ],
            [.. orbits.SelectMany(orbit => Panels([.. orbit], orbits.Length > 1 ? orbit.Key : "", input.Alpha))],
            Columns: 2)
        {
            Aspect = orbits.Length > 1 ? 0.45 : 0.7,
        };
    }

    private static Panel[] Panels(NormalityRow[] rows, string heading, double alpha)
    {
        double critical = CriticalValue(rows, alpha);
        double[] statistics = [.. rows.Select(row => row.Outcome.Statistic).Append(critical).Where(double.IsFinite)];
        var days = Axis.Days(rows.Select(row => row.Outcome.ElapsedDays));
        var height = statistics.Max() > LargestLinear
            ? Axis.Logarithmic("HZ statistic", "", statistics)
            : Axis.Around("HZ statistic", "", statistics);
        Panel statistic = new(days, height, heading), pValue = RunLines.PValues(days, alpha);
        if (double.IsFinite(critical))
            statistic.Band(critical, double.PositiveInfinity);

        RunLines.Draw(rows, row => row.Outcome, (statistic, row => row.Outcome.Statistic), (pValue, row => row.PValue));
        return [statistic.Marked(BurnsOf(rows)), pValue.Marked(BurnsOf(rows))];
    }

    private static double[] BurnsOf(NormalityRow[] rows) => BurnMarks.Among(rows.Select(row => (row.Mark, row.Outcome.ElapsedDays)));

    /// <summary>The statistic whose p-value is alpha. It depends on the sample count, so it is NaN unless all rows share one.</summary>
    private static double CriticalValue(NormalityRow[] rows, double alpha) =>
        rows.Select(row => row.SampleCount).Distinct().ToArray() is [> 6 and int count]
            ? HenzeZirklerStatistic.CriticalValue(alpha, count, 6)
            : double.NaN;
}
