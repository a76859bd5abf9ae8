using Cislunar.Ephemerides;
using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>Turns the names that files give to centres and frames into ours. Any other name stays as it is given.</summary>
internal static class Spellings
{
    /// <summary>A planet and its barycentre are different points, so only the bodies that have one meaning are renamed.</summary>
    public static string Center(string name) => NaifNames.Find(name) is { } id and (0 or 3 or 10 or 301 or 399)
        ? NaifNames.NameOf(id)
        : Body.Find(name)?.Name ?? name;

    public static string Frame(string name) => name.ToUpperInvariant() switch
    {
        "ICRF/J2000.0" or "MJ2000EQ" => ReferenceFrame.Icrf.Name,
        "ECLIPTIC OF J2000.0" or "J2000 ECLIPTIC" or "ECLIPTIC J2000" or "MJ2000EC" => ReferenceFrame.Ecliptic.Name,
        _ => ReferenceFrame.Label(name),
    };
}
