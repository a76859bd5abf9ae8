namespace Cislunar.Time;

/// <summary>A way of labelling instants.</summary>
public enum TimeScale
{
    /// <summary>Coordinated Universal Time, with leap seconds.</summary>
    Utc,

    /// <summary>International Atomic Time.</summary>
    Tai,

    /// <summary>Terrestrial Time: TAI + 32.184 s.</summary>
    Tt,

    /// <summary>GPS time: TAI - 19 s.</summary>
    Gps,

    /// <summary>Barycentric Dynamical Time, the time of the ephemeris and of the equations of motion.</summary>
    Tdb,
}
