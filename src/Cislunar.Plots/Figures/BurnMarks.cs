using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Plots;

/// <summary>How figures show where burns start: a dot on a path, and an upright line against time.</summary>
internal static class BurnMarks
{
    public static Pen Pen { get; } = Pen.Of("#8E24AA", 2, 3) with { Width = 1 };

    /// <summary>One entry if there are any burns.</summary>
    public static IEnumerable<LegendKey> Legend<T>(IEnumerable<T> burns, KeyShape shape = KeyShape.Line) =>
        burns.Take(1).Select(_ => new LegendKey("Burn", Pen, shape));

    /// <summary>The elapsed days of the burns that lie among some rows.</summary>
    public static double[] Among(IEnumerable<(SegmentMark Mark, double Days)> rows) =>
    [
        .. from row in rows
           where row.Mark.Coast is not null
           group row.Days by row.Mark.Coast!.Path into path
           from edge in path.Key.Ignitions
           let day = edge.Time / Durations.SecondsPerDay
           where path.Min() <= day && day <= path.Max()
           select day,
    ];

    /// <summary>Marks so many elapsed days on a panel whose x is those.</summary>
    public static Panel Marked(this Panel panel, IEnumerable<double> days)
    {
        foreach (double day in days.DistinctBy(day => Math.Round(day, 6)))
            panel.Upright(day, Pen);
        return panel;
    }
}
