namespace Cislunar.Propagation;

/// <summary>What to look for along a trajectory.</summary>
public enum OrbitEventKind
{
    /// <summary>A local minimum of the distance from a body's centre.</summary>
    Periapsis,

    /// <summary>A local maximum of that distance.</summary>
    Apoapsis,

    /// <summary>That distance reaches the body's radius, and the trajectory ends.</summary>
    Impact,

    /// <summary>A body's disc touches the Sun's: the entry into its penumbra, and the exit.</summary>
    Eclipse,
}
