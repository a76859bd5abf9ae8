using Cislunar.Numerics;

namespace Cislunar.Ephemerides;

/// <summary>The numbers by which SPICE knows frames.</summary>
internal static class SpkFrames
{
    public const int J2000 = 1, Ecliptic = 17;

    /// <summary>The IAU 1976 value, in radians, which defines the J2000 ecliptic of SPICE and Horizons.</summary>
    public const double Obliquity = 84381.448 / 3600 * Math.PI / 180;

    private static readonly Matrix3d FromEcliptic = Matrix3d.AboutX(-Obliquity);

    private static readonly string[] Inertial =
    [
        "J2000", "B1950", "FK4", "DE-118", "DE-96", "DE-102", "DE-108", "DE-111", "DE-114", "DE-122", "DE-125", "DE-130", "GALACTIC",
        "DE-200", "DE-202", "MARSIAU", "ECLIPJ2000", "ECLIPB1950", "DE-140", "DE-142", "DE-143",
    ];

    public static string NameOf(int frame) => frame switch
    {
        >= 1 when frame <= Inertial.Length => Inertial[frame - 1],
        10013 => "IAU_EARTH",
        10014 => "IAU_MARS",
        10020 => "IAU_MOON",
        13000 => "ITRF93",
        _ => Invariant($"SPICE_FRAME_{frame}"),
    };

    public static Vector6 EclipticToIcrf(Vector6 state) => new(FromEcliptic * state.Position, FromEcliptic * state.Velocity);
}
