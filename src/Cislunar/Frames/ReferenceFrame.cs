using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Frames;

/// <summary>A set of axes that states can be given in. The origin is the state's own centre.</summary>
/// <param name="name">Ours.</param>
/// <param name="orientation">The axes at any epoch.</param>
/// <param name="aliases">The names of CCSDS, SANA and SPICE.</param>
internal sealed class ReferenceFrame(string name, Func<Epoch, Orientation> orientation, params string[] aliases)
{
    /// <summary>Joins a frame of date to the epoch at which its axes are held, as in "TOD of 2027-01-01T00:00:00 UTC".</summary>
    private const string Of = " of ";

    private static readonly string[] ItrfYears = ["93", "97", "1993", "1997", "2000", "2005", "2008", "2014", "2020"];

    /// <summary>EME2000 is taken as the same axes, as SPICE takes it.</summary>
    public static ReferenceFrame Icrf { get; } = new(
        "Icrf", _ => new(Matrix3d.Identity), "GCRF", "EME2000", "J2000", "ICRF1", "ICRF2", "ICRF3", "GCRF1", "GCRF2", "GCRF3");

    public static ReferenceFrame Ecliptic { get; } = new(
        "Ecliptic", _ => new(Matrix3d.AboutX(SpkFrames.Obliquity)), "ECLIPJ2000", "J2000_ECLIPTIC");

    public static ReferenceFrame EarthMoonRotating { get; } = new("EarthMoonRotating", EarthMoonAxes.At);

    /// <summary>The principal axes of DE440, and not the mean-Earth axes of maps.</summary>
    public static ReferenceFrame MoonFixed { get; } = new("MoonFixed", MoonAxes.At, "MOON_PA", "MOON_PA_DE440", "MOON_PA440");

    /// <summary>The axes of lunar maps.</summary>
    public static ReferenceFrame MoonMeanEarth { get; } = new(
        "MoonMeanEarth", MoonAxes.MeanEarthAt, "MOON_ME", "MOON_ME_DE440_ME421", "MOON_ME_DE421")
    {
        IsStandard = true,
    };

    /// <summary>The Moon's equator of J2000, with x at its node on the equator of ICRF.</summary>
    public static ReferenceFrame MoonInertial { get; } = new("MoonInertial", _ => new(MoonAxes.Inertial));

    /// <summary>UT1 is taken as UTC, with no polar motion.</summary>
    public static ReferenceFrame EarthFixed { get; } = new(
        "EarthFixed",
        EarthAxes.At,
        ["ITRF", "FIXED_EARTH", "GTOD", "TDR", "GRC", "EFG", .. ItrfYears.SelectMany(year => new[] { $"ITRF{year}", $"ITRF-{year}" })])
    {
        IsStandard = true,
    };

    public static ReferenceFrame TrueOfDate { get; } = OfDate("TrueOfDate", EquinoxAxes.True, "TOD", "TOD_EARTH");

    public static ReferenceFrame MeanOfDate { get; } = OfDate("MeanOfDate", EquinoxAxes.Mean, "MOD_EARTH", "MOD");

    public static ReferenceFrame Teme { get; } = OfDate("Teme", EquinoxAxes.Teme, "TEME", "TEMEOFDATE");

    public static IReadOnlyList<ReferenceFrame> All { get; } =
    [
        Icrf, Ecliptic, EarthMoonRotating, MoonFixed, MoonMeanEarth, MoonInertial, EarthFixed, TrueOfDate, MeanOfDate, Teme,
        new("IAU_MOON", IauAxes.Moon, "IAU_MOON") { IsStandard = true },
        new("IAU_EARTH", IauAxes.Earth, "IAU_EARTH") { IsStandard = true },
    ];

    /// <summary>Every state looks its frame up, so this is not a search.</summary>
    private static readonly Dictionary<string, ReferenceFrame> ByName = All
        .SelectMany(frame => frame.Names.Select(each => KeyValuePair.Create(each, frame)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public string Name => name;

    /// <summary>Whether messages are written in these axes, and a state keeps the alias that it was given.</summary>
    public bool IsStandard { get; private init; }

    /// <summary>Whether the axes follow the Earth's equator, and so may be held at an epoch.</summary>
    public bool IsOfDate { get; private init; }

    private IEnumerable<string> Names => aliases.Prepend(name).Distinct(StringComparer.OrdinalIgnoreCase);

    private string? StandardName => IsStandard ? aliases[0] : null;

    public static ReferenceFrame? Find(string name)
    {
        if (ByName.TryGetValue(name, out var frame))
            return frame;
        if (Split(name) is not (var moving, { } epoch))
            return null;
        var held = ByName[moving].At(epoch);
        return new(name, _ => held, name) { IsStandard = true };
    }

    public static ReferenceFrame Named(string name) => Find(name) ?? throw new CislunarException(
        UnsupportedFrame, $"The frame {name} cannot be converted here. Give the state in one of {string.Join(", ", All)}.");

    /// <summary>What a state calls the frame. A name such as ITRF2014 says more than ours, so it is kept, as is an unknown one.</summary>
    public static string Label(string name) => ByName.TryGetValue(name, out var frame)
        && (!frame.IsStandard || frame.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && name != frame.StandardName)
        ? frame.Name
        : name;

    /// <summary>Whether two names, known or not, are of the same axes.</summary>
    public static bool AreSame(string one, string other) =>
        one.Equals(other, StringComparison.OrdinalIgnoreCase) || (Find(one) is { } frame && frame == Find(other));

    /// <summary>A warning for another program's name of the Earth's axes, which promises more than ours give. Otherwise null.</summary>
    public static string? Caveat(string name) => ByName.GetValueOrDefault(name) == EarthFixed && Label(name) != EarthFixed.Name
        ? $"{name} is taken as {EarthFixed}, which has UT1 = UTC and no polar motion. The axes may differ by 14″, or 430 m on the ground."
        : null;

    /// <summary>The name of a frame of date whose axes are held as they lie at an epoch.</summary>
    public static string HeldAt(string name, Epoch epoch) => $"{name}{Of}{epoch}";

    /// <summary>Undoes <see cref="HeldAt"/>. Any other name comes back whole, with no epoch.</summary>
    public static (string Name, Epoch? Epoch) Split(string name) =>
        name.Split(Of) is [var moving, var text] && ByName.GetValueOrDefault(moving) is { IsOfDate: true }
            ? (moving, Epoch.Parse(text))
            : (name, null);

    /// <summary>The name for a CCSDS message, in place of one of ours. Any other comes back as it is.</summary>
    public static string InMessages(string name) =>
        Find(name) is { } frame && frame.Name == name ? frame.StandardName ?? name.ToUpperInvariant() : name;

    public Orientation At(Epoch epoch) => orientation(epoch);

    public override string ToString() => name;

    /// <summary>By convention, the slow turning of these axes is left out of velocities.</summary>
    private static ReferenceFrame OfDate(string name, Func<SplitTime, Matrix3d> rotation, params string[] aliases) =>
        new(name, epoch => new(rotation(epoch.Split)), aliases) { IsStandard = true, IsOfDate = true };
}
