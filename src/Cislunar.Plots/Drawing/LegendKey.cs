namespace Cislunar.Plots;

/// <summary>One entry of a legend.</summary>
internal sealed record LegendKey(string Text, Pen Pen, KeyShape Shape = KeyShape.Line);

internal enum KeyShape
{
    Line,
    Dot,
    Ring,
    Band,

    /// <summary>A note, with no mark.</summary>
    None,
}
