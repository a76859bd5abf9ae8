using System.Text.RegularExpressions;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>What the lines above $$SOE say of a Horizons table. A table that holds no usable states is refused here.</summary>
internal sealed partial class HorizonsHeader
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <param name="settings">The lines of the form "Output units : KM-S".</param>
    /// <param name="columns">The lines that name the columns, joined by spaces.</param>
    public HorizonsHeader(IReadOnlyDictionary<string, string> settings, string columns)
    {
        string Setting(string key) => settings.GetValueOrDefault(key) ?? throw new CislunarException(
            MissingKey, $"The header has no line '{key}'. Save the whole output of Horizons, with its header.");

        string[] names = columns.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        string type = settings.Count == 0 || settings.ContainsKey("Output units") || columns.Length > 0 ? Setting("Output type") : "";
        if (!type.Contains("cartesian", AnyCase))
            throw new CislunarException(NotAVectorTable, "This is no table of vectors. Choose Vector Table (EPHEM_TYPE='VECTORS').");
        if (!type.StartsWith("GEOMETRIC", AnyCase))
        {
            throw new CislunarException(
                LightTimeCorrected, "The states are corrected for light time. Choose geometric states (VEC_CORR='NONE').");
        }
        if (names.Length == 0)
            throw new CislunarException(MissingKey, "The header has no column names, such as JDTDB. Save the whole output of Horizons.");
        if (columns.Contains(';'))
            throw new CislunarException(InvalidTable, "A spreadsheet has put semicolons in the table. Import it as Horizons gave it.");
        if (!string.Join(' ', names).Contains("X Y Z VX VY VZ", AnyCase))
        {
            throw new CislunarException(
                IncompleteStates, "The table lacks the velocity or the position. Choose the state vector as its output (VEC_TABLE='2').");
        }

        Scale = names[0][2..].ToUpperInvariant() switch
        {
            "CT" => TimeScale.Tdb,
            "UT" => TimeScale.Utc,
            var name => EpochText.ParseScale(name),
        };
        string units = Setting("Output units");
        (Length, Speed) = (Units.Length(units.Split('-')[0]), Units.Speed(units)) is ({ } length, { } speed)
            ? (length, speed)
            : throw new CislunarException(UnknownUnit, $"The units are {Faults.Quote(units)}. Choose km and seconds (OUT_UNITS='KM-S').");

        // Some headers lack the comma after the Julian date, so cells are counted from the calendar date, which is the second.
        // Older ones have the comma, and leave the calendar date unnamed.
        string[] cells = columns.Split(',', StringSplitOptions.TrimEntries);
        int x = Array.FindIndex(cells, cell => cell.Equals("X", AnyCase));
        int date = Array.FindIndex(cells, cell => cell.Contains("Calendar", AnyCase));
        FirstCell = x < 0 ? null : Math.Max(2, date < 0 ? x : x + 1 - date);

        string center = CenterOf(BodyName(Setting("Center body name")), settings.GetValueOrDefault("Center-site name"));
        string? plane = settings.GetValueOrDefault("Coordinate systm");
        string frame = plane is null || settings.ContainsKey("Reference frame") ? FrameOf(Setting("Reference frame"), plane) : plane;
        Template = new(BodyName(Setting("Target body name")), default, center, frame, default);
    }

    /// <summary>The settings that matter here.</summary>
    public static IReadOnlyList<string> Keys { get; } =
        ["Target body name", "Center body name", "Center-site name", "Output units", "Output type", "Reference frame", "Coordinate systm"];

    /// <summary>A state with the table's name, centre and frame.</summary>
    public OrbitState Template { get; }

    public TimeScale Scale { get; }

    /// <summary>The kilometres in the table's unit of length.</summary>
    public double Length { get; }

    /// <summary>The km/s in the table's unit of speed.</summary>
    public double Speed { get; }

    /// <summary>Which cell of a row holds X, or null where the table is not CSV.</summary>
    public int? FirstCell { get; }

    /// <summary>"Orion (spacecraft) (-1023) {source: merged}" is Orion.</summary>
    private static string BodyName(string setting) => Labels().Replace(setting.Split('{')[0].Trim(), "");

    /// <summary>States about an observatory are not about its planet, so their centre has a name that nothing will mistake.</summary>
    private static string CenterOf(string body, string? site) =>
        site?.ToUpperInvariant() is null or "BODY CENTER" or "GEOCENTRIC" ? Spellings.Center(body) : $"{site} on {body}";

    /// <summary>Older tables name the frame on one line and its plane on another.</summary>
    private static string FrameOf(string frame, string? plane) => (Spellings.Frame(frame) == ReferenceFrame.Icrf.Name, plane) switch
    {
        (_, null) => Spellings.Frame(frame),
        (true, "Earth Mean Equator and Equinox of Reference Epoch") => ReferenceFrame.Icrf.Name,
        (true, "Ecliptic and Mean Equinox of Reference Epoch") => ReferenceFrame.Ecliptic.Name,
        _ => $"{frame}, {plane}",
    };

    [GeneratedRegex(@"( \(spacecraft\))?( \(-?[0-9]{1,12}\))?$", RegexOptions.RightToLeft)]
    private static partial Regex Labels();
}
