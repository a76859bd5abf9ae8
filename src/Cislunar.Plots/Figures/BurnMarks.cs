namespace Cislunar.Plots;

/// <summary>How figures show where burns start: a dot on a path, and an upright line against time.</summary>
internal static class BurnMarks
{
    public static Pen Pen { get; } = Pen.Of("#8E24AA", 2, 3) with { Width = 1 };

    /// <summary>One entry if there are any burns.</summary>
    public static IEnumerable<LegendKey> Legend<T>(IEnumerable<T> burns, KeyShape shape = KeyShape.Line) =>
        burns.Take(1).Select(_ => new LegendKey("Burn", Pen, shape));

    /// <summary>Marks so many elapsed days on a panel whose x is those.</summary>
    public static Panel Marked(this Panel panel, IEnumerable<double> days)
    {
        foreach (double day in days.DistinctBy(day => Math.Round(day, 6)))
            panel.Upright(day, Pen);
        return panel;
    }
}
