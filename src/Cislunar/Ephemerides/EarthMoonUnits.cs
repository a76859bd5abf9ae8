namespace Cislunar.Ephemerides;

/// <summary>The units of the Earth–Moon three-body problem.</summary>
internal static class EarthMoonUnits
{
    /// <summary>l*, in km.</summary>
    public const double Length = 384_400;

    /// <summary>t*, in seconds.</summary>
    public static double Time { get; } = Math.Sqrt(Length * Length * Length / (Body.Earth.GM + Body.Moon.GM));

    /// <summary>l*/t*, in km/s.</summary>
    public static double Speed { get; } = Length / Time;
}
