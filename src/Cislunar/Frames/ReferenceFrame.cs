using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>A set of axes that states can be given in. The origin is the state's own centre.</summary>
internal sealed class ReferenceFrame(string name, Func<Epoch, Orientation> orientation, params string[] aliases)
{
    /// <summary>EME2000 is taken as the same axes, as SPICE takes it.</summary>
    public static ReferenceFrame Icrf { get; } = new("Icrf", _ => new(Matrix3d.Identity), "GCRF", "EME2000", "J2000");

    public static ReferenceFrame Ecliptic { get; } = new("Ecliptic", _ => new(Matrix3d.AboutX(SpkFrames.Obliquity)), "ECLIPJ2000");

    public static ReferenceFrame EarthMoonRotating { get; } = new("EarthMoonRotating", EarthMoonAxes.At);

    /// <summary>The principal axes of DE440, and not the mean-Earth axes of maps.</summary>
    public static ReferenceFrame MoonFixed { get; } = new("MoonFixed", MoonAxes.At, "MOON_PA", "MOON_PA_DE440");

    public static IReadOnlyList<ReferenceFrame> All { get; } = [Icrf, Ecliptic, EarthMoonRotating, MoonFixed];

    public string Name => name;

    public static ReferenceFrame? Find(string name) => All.FirstOrDefault(frame => frame.AnswersTo(name));

    public static ReferenceFrame Named(string name) => Find(name) ?? throw new CislunarException(
        "UnsupportedFrame", $"The frame {name} cannot be converted here. Give the state in one of {string.Join(", ", All)}.");

    public Orientation At(Epoch epoch) => orientation(epoch);

    public override string ToString() => name;

    private bool AnswersTo(string other) =>
        name.Equals(other, StringComparison.OrdinalIgnoreCase) || aliases.Contains(other, StringComparer.OrdinalIgnoreCase);
}
