using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>The expected Henze–Zirkler statistic against time: a panel for each case, and a line and a horizon for each set.</summary>
internal static class HorizonFigure
{
    /// <summary>The axis reaches this many times as far above a Gaussian's statistic as the threshold does.</summary>
    private const double Headroom = 2;

    public static Figure Draw(FigureInput input)
    {
        HorizonEstimate[] rows = [.. input.Items.Cast<HorizonEstimate>()];
        var cases = FigureInput.ByCase(rows, row => (row.Name, row.CaseId));
        if (cases.Any(one => one.DistinctBy(row => row.Alpha).Count() > 1))
            throw new CislunarException(MixedRows, "One case comes with several significance levels. Draw them apart.");
        string tests = string.Join("; ", rows.Select(row => Invariant($"{row.SampleCount:N0} samples at α = {row.Alpha}")).Distinct());
        return new(
            $"{FigureInput.Subject(cases.Select(one => one.Key))}: how long the uncertainty stays Gaussian",
            $"The median of the Henze–Zirkler statistic over all draws of {tests}. Where a line enters the grey band, the test rejects "
            + "every second draw. The bar through a horizon runs from one draw in five to four in five, where the line stops. "
            + "A horizon below the band is where the set ceases to exist, or samples hit a body.",
            [
                .. LegendKey.ForSets(rows.Select(row => row.Coordinates)),
                new("Horizon", Pen.Ink, KeyShape.Dot),
                new("Rejected", Pen.Band, KeyShape.Band),
            ],
            [.. cases.Select(one => Draw([.. one], cases.Length > 1 ? one.Key : ""))],
            Columns: Math.Min(cases.Length, 2))
        {
            Aspect = cases.Length > 1 ? 0.62 : 0.42,
        };
    }

    private static Panel Draw(HorizonEstimate[] rows, string heading)
    {
        var thresholds = new RejectionThresholds(rows[0].SampleCount, rows[0].Alpha);
        double floor = thresholds.NullMedian, critical = floor + thresholds.Excesses[1];
        double top = floor + Headroom * Math.Max(thresholds.Excesses[1], thresholds.Scale);
        double direction = rows.Any(row => row.CurveDays is [.., < 0]) ? -1 : 1;
        var elapsed = Axis.Days(rows.SelectMany(row => row.CurveDays.Append(direction * row.LatestDays)));
        var panel = new Panel(elapsed, Axis.Around("Expected HZ statistic", "", [floor, top]), heading);
        panel.Band(critical, double.PositiveInfinity);
        foreach (var row in rows)
            panel.Line(row.CurveDays.Zip(row.CurveStatistic, (days, value) => (days, Math.Min(value, 2 * top))), Pen.For(row.Coordinates));
        foreach (var row in rows.Where(row => row.EndedBy != HorizonEstimate.Span))
        {
            double height = row.EndedBy == HorizonEstimate.Curvature
                ? critical
                : Math.Min(critical, row.CurveStatistic.LastOrDefault(floor));
            var pen = Pen.For(row.Coordinates) with { Dashes = [], Width = 3 };
            panel.Line([(direction * row.EarliestDays, height), (direction * row.LatestDays, height)], pen);
            panel.Dots([(direction * row.HorizonDays, height)], pen.Color, 9);
        }
        return panel;
    }
}
