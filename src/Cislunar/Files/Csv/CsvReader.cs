using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads a table of states with a header, as spreadsheets and Export-Csv save it.</summary>
internal static class CsvReader
{
    public static IEnumerable<TableRow> Read(Import import)
    {
        var header = CsvHeader.Find(import.HeadText)!;
        using var text = import.OpenText();
        for (int title = 1; title < header.Line; title++)
            text.ReadLine();
        using var rows = new CsvRows(text, header.Separator, header.Line - 1);
        foreach (var row in States(rows, header, import).At(import.Path, () => rows.Line))
            yield return row;
    }

    private static IEnumerable<TableRow> States(CsvRows rows, CsvHeader header, Import import)
    {
        rows.Next();
        var layout = new CsvLayout(header, import.Options);
        if (import.Options.Frame is null && IsCutFromHorizons(header))
        {
            import.Warn(
                "HorizonsHeaderMissing",
                "These rows of Horizons lack its header, and are read as km, km/s and Icrf, though its default plane is the ecliptic.");
        }
        var segment = new TableSegment();
        bool isFirst = true;
        while (rows.Next() is { } cells)
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            if (SaysNothing(cells, header) || (isFirst && layout.TakeUnits(cells)))
                continue;
            isFirst = false;
            yield return new(layout.State(cells), segment, rows.Line);
        }
    }

    private static bool IsCutFromHorizons(CsvHeader header) => header.Resembling(CsvField.Frame) is null
        && header.Cells.Any(cell => cell == "JDTDB" || cell.StartsWith("Calendar Date (", StringComparison.Ordinal));

    /// <summary>An empty row, a comment, or the header again where tables were joined.</summary>
    private static bool SaysNothing(string[] cells, CsvHeader header) =>
        cells.All(string.IsNullOrWhiteSpace)
        || (cells[0].StartsWith('#') && cells.Count(cell => NumberText.TryParse(cell.Replace(',', '.'), out _)) < 3)
        || (cells.Length == header.Cells.Length && cells.AsSpan(1).SequenceEqual(header.Cells.AsSpan(1))
            && cells[0].Trim('\uFEFF', '"') == header.Cells[0]);
}
