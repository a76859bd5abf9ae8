namespace Cislunar.Orbits;

/// <summary>Which potential a set of elements takes in: given the primaries and a run's offset, those that the formulas see.</summary>
internal static class EmbeddedPotential
{
    public delegate (Primaries Primaries, double Offset) Choice(in Primaries primaries, double offset);

    /// <summary>The paper's: the other primary, raised by the run's offset.</summary>
    public static (Primaries, double) WithOffset(in Primaries primaries, double offset) => (primaries, offset);

    /// <summary>The other primary, raised so that it vanishes at the centre.</summary>
    public static (Primaries, double) Tidal(in Primaries primaries, double _) =>
        (primaries, primaries.OtherGM / primaries.Other.Position.Length);

    public static (Primaries, double) None(in Primaries primaries, double _) => (primaries.CenterAlone, 0);
}
