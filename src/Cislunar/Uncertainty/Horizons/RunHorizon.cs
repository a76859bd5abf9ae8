namespace Cislunar.Uncertainty;

/// <summary>The horizon of one run in one coordinate set. Days count away from the start, in either direction.</summary>
internal sealed record RunHorizon(TestOutcome[] Rows, double Days, bool Rejected = false, bool Ceased = false, bool RejectedAtStart = false)
{
    public static RunHorizon Of(TestSeries series)
    {
        var rows = series.Rows;
        double cutOff = Math.Min(CutOff(rows, -1, rows.Max(row => row.Span.Backward)), CutOff(rows, 1, rows.Max(row => row.Span.Forward)));
        double reached = 0;
        foreach (var row in rows.Where(row => !row.Interrupted).OrderBy(row => Math.Abs(row.ElapsedDays)))
        {
            if (Math.Abs(row.ElapsedDays) > cutOff)
                break;
            reached = Math.Abs(row.ElapsedDays);
            if (!row.Passes)
                return new(rows, reached, Rejected: true, RejectedAtStart: reached == 0);
        }
        return new(rows, reached, Ceased: double.IsFinite(cutOff));
    }

    /// <summary>How far the rows reach in a direction before a gap or short of the run's span. Infinite if there is neither.</summary>
    private static double CutOff(TestOutcome[] rows, int direction, double? span)
    {
        double days = Math.Max(0, rows.Max(row => row.Interrupted ? 0 : direction * row.ElapsedDays));
        return days < span || rows.Any(row => row.Interrupted && direction * row.ElapsedDays >= 0) ? days : double.PositiveInfinity;
    }
}
