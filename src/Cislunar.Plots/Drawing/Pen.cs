using Cislunar.Orbits;
using ScottPlot;

namespace Cislunar.Plots;

/// <summary>A colour and a dash pattern. The colours are Okabe and Ito's, and the dashes tell lines apart in grey print.</summary>
internal sealed record Pen(Color Color, float[] Dashes, float Width = 1.6f)
{
    /// <summary>In the order of the coordinate sets, so that Cartesian is orange and M-GEqOE is blue, as in the paper.</summary>
    private static readonly Pen[] Cycle =
    [
        Of("#E67E00"), Of("#0072B2"), Of("#CC79A7", 6, 3), Of("#333333", 2, 2.5f), Of("#009E73", 9, 3, 2, 3),
        Of("#56B4E9", 4, 2), Of("#A03A00", 12, 3), Of("#8A8000", 2, 2, 5, 2),
    ];

    public static int Count => Cycle.Length;

    public static Pen Ink { get; } = Of("#222222");

    public static Pen Faint { get; } = Of("#595959");

    public static Pen Impact { get; } = Of("#C00000");

    public static Pen Band { get; } = Of("#DDDDDD");

    public LineStyle Style => new() { Color = Color, Width = Width, Pattern = Dashes is [] ? LinePattern.Solid : new(Dashes, 0, "Dashes") };

    public static Pen Of(string color, params float[] dashes) => new(Color.FromHex(color), dashes);

    /// <summary>For things that have no colour of their own. Only the first is solid, so that none hides another.</summary>
    public static Pen Numbered(int index) =>
        index switch { 0 => Cycle[1], 1 => Cycle[0] with { Dashes = [5, 5] }, _ => Cycle[index % Count] };

    public static Pen For(CoordinateSet set) => For(set.Name);

    public static Pen For(string coordinates) =>
        Cycle[CoordinateSet.All.TakeWhile(set => !set.Name.Equals(coordinates, StringComparison.OrdinalIgnoreCase)).Count() % Count];
}
