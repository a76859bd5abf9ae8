using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The units of a table's components: from their headings, a row below those, a column or a comment.</summary>
internal sealed class CsvUnits(CsvHeading[] components, CsvSettings settings)
{
    private static readonly string[] Fillers =
        ["and", "in", "for", "pos", "position", "positions", "vel", "velocity", "velocities", "time", "deg", "rad", "kg"];

    private readonly double?[] headed = [.. components.Select(column => column.Unit)];
    private ((string?, string?, string?) Said, double[] Sizes)? last;

    /// <summary>The seconds in a unit of time, where the latest row's units named one.</summary>
    public double? Time { get; private set; }

    /// <summary>The km in the unit of length that a column or a comment names, or else 1.</summary>
    public static double Length(CsvSettings settings, CsvCells row) =>
        Parse($"{settings.Get(CsvField.LengthUnit, row)} {settings.Get(CsvField.Units, row)}").Length ?? 1;

    /// <summary>Takes a row of units below the header, if this is one.</summary>
    public bool TakeRow(string[] cells)
    {
        double?[] found = [.. components.Select((column, i) => Units.OfComponent(i, cells.ElementAtOrDefault(column.Index) ?? ""))];
        if (found.Contains(null) || found.Where((unit, i) => unit != (headed[i] ?? unit)).Any())
            return false;
        found.CopyTo(headed, 0);
        return true;
    }

    /// <summary>The km or km/s in the unit of each component.</summary>
    public double[] Of(CsvCells row)
    {
        string? Said(CsvField field) => settings.Get(field, row, null, (one, other) => Parse(one) == Parse(other));
        var said = (All: Said(CsvField.Units), Length: Said(CsvField.LengthUnit), Speed: Said(CsvField.SpeedUnit));
        if (last is { } known && known.Said == said)
            return known.Sizes;

        var (length, speed, time) = Parse($"{said.Length} {said.Speed} {said.All}");
        Time = time;

        // Metres alone mean metres per second. An au is seldom per second.
        speed ??= length <= 1 ? length : null;
        double?[] sizes = [.. headed.Select((unit, i) => unit ?? (i < 3 ? length : speed))];
        if (sizes.Contains(null) && sizes.Any(unit => unit is not (null or 1)))
        {
            throw new CislunarException(
                UnknownUnit, "Some columns of the state have a unit other than km or km/s, and others have none. Name the unit of each.");
        }
        int differs = Array.FindIndex([0, 1, 2, 3, 4, 5], i => sizes[i] != ((i < 3 ? length : speed) ?? sizes[i]));
        if (differs >= 0 && (differs < 3 || Parse($"{said.Speed} {said.All}").Speed is not null))
            settings.Overrule(CsvField.Units, components[differs].Text, $"{said.Length} {said.Speed} {said.All}".Trim());
        last = (said, [.. sizes.Select(size => size ?? 1)]);
        return last.Value.Sizes;
    }

    /// <summary>A list such as "m, m/s". Horizons' "KM-S" names a length and a speed at once.</summary>
    private static (double? Length, double? Speed, double? Time) Parse(string text)
    {
        (double? Length, double? Speed, double? Time) found = default;
        string list = text.Replace(" per ", "/", StringComparison.OrdinalIgnoreCase).Replace(" / ", "/", StringComparison.Ordinal);
        foreach (string word in list.Split([.. " \t,;:=&()[]"], StringSplitOptions.RemoveEmptyEntries))
        {
            if ((word == "SI" ? 1e-3 : Units.Length(word)) is { } length)
                found.Length ??= length;
            else if (Units.Speed(word) is { } speed)
                (found.Length, found.Speed) = (found.Length ?? Units.Length(word.Split('-')[0]), found.Speed ?? speed);
            else if (Units.Time(word) is { } time)
                found.Time ??= time;
            else if (!Fillers.Contains(word, StringComparer.OrdinalIgnoreCase))
                throw new CislunarException(UnknownUnit, $"The units {Faults.Quote(text.Trim())} are not known. Write them as: m, m/s.");
        }
        return found;
    }
}
