namespace Cislunar.Plots;

/// <summary>One entry of a legend.</summary>
internal sealed record LegendKey(string Text, Pen Pen, KeyShape Shape = KeyShape.Line)
{
    /// <summary>A line for each coordinate set that is named.</summary>
    public static IEnumerable<LegendKey> ForSets(IEnumerable<string> sets) =>
        sets.Distinct().Select(set => new LegendKey(set, Pen.For(set)));
}

internal enum KeyShape
{
    Line,
    Dot,
    Ring,
    Band,

    /// <summary>A note, with no mark.</summary>
    None,
}
