namespace Cislunar.Numerics;

/// <summary>Units of angle, in radians.</summary>
internal static class Angles
{
    public const double Degree = Math.PI / 180, Arcsecond = Degree / 3600;
}
