using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads a table of states with a header, as spreadsheets, scripts, GMAT and Export-Csv save it.</summary>
internal static class CsvReader
{
    private const int MostFootnotes = 100;

    public static IEnumerable<TableRow> Read(Import import)
    {
        var header = CsvHeader.Find(import.HeadText)!;
        var notes = new CsvNotes();
        using var text = import.OpenText();
        for (int title = 1; title < header.Line; title++)
            notes.Add(text.ReadLine() ?? "", header.Separator);
        text.ReadLine();
        using var rows = new CsvRows(text, header.Separator, header.Line, header.Cells.Length);
        foreach (var row in States(rows, header, notes, import).At(import.Path, () => rows.Line))
            yield return row;
    }

    private static IEnumerable<TableRow> States(CsvRows rows, CsvHeader header, CsvNotes notes, Import import)
    {
        void Warn(string topic, string warning) => import.Warn(topic, warning, rows.Line);
        var objects = CsvColumns.Of(header);
        CsvLayout[] layouts = [.. objects.Select(columns => new CsvLayout(columns, notes, import.Options, Warn))];
        notes.Remarks.AddRange(objects.Select(columns => columns.Owner));
        var (numbers, review, segment) = (new CsvNumbers(header.Separator), new CsvReview(objects[0], Warn), new TableSegment());
        CsvReading? reading = null;
        List<string> below = [];
        while (rows.Next() is { } cells)
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            if (SaysNothing(cells, header) || (reading is null && Array.TrueForAll(layouts, layout => layout.TakeUnits(cells))))
                continue;
            if (IsComment(cells))
            {
                // The units may stand in a comment below the header.
                string comment = string.Join(header.Separator, cells);
                if (reading is not null || !Array.TrueForAll(layouts, layout => layout.TakeUnits(Uncommented(cells, header))))
                    notes.Add(comment, header.Separator);
                if (below.Count < MostFootnotes)
                    below.Add(comment);
                continue;
            }
            below.Clear();
            if (reading is null && import.Options.Frame is null && notes[CsvField.Frame] is null && IsCutFromHorizons(header))
            {
                import.Warn(
                    "HorizonsHeaderMissing",
                    "These rows of Horizons lack its header, and are read as km, km/s and Icrf, though its default plane is the ecliptic.");
            }
            var line = new CsvLine(cells, header.Cells.Length, numbers);
            List<TableRow> states = [];
            foreach (var (layout, columns) in layouts.Zip(objects))
            {
                line.Prepare(columns.Components);
                reading = layout.Read(line);
                states.Add(new(layout.State(reading, line), segment, rows.Line));
            }
            review.Check(line, reading!);
            review.Check(notes.Remarks, reading!);
            foreach (var state in states)
                yield return state;
        }

        // A setting below the last row has had no effect.
        if (reading is not null)
            review.Check(below, reading);
    }

    private static bool IsCutFromHorizons(CsvHeader header) => !header.Headings.Any(heading => heading.Field == CsvField.Frame)
        && header.Cells.Any(cell => cell == "JDTDB" || cell.StartsWith("Calendar Date (", StringComparison.Ordinal));

    /// <summary>A name may start with a #.</summary>
    private static bool IsComment(string[] cells) =>
        CsvHeader.IsComment(cells[0]) && cells.Count(cell => NumberText.TryParse(cell.Replace(',', '.'), out _)) < 3;

    private static string[] Uncommented(string[] cells, CsvHeader header) =>
        header.Separator == ' ' ? SpacedCells.Of(cells[0].TrimStart('#', '%', '/', '!'), header.Cells.Length) : cells;

    /// <summary>An empty row, a ruled line, or the header again where tables were joined.</summary>
    private static bool SaysNothing(string[] cells, CsvHeader header) =>
        cells.All(cell => string.IsNullOrWhiteSpace(cell) || (cell.Length > 2 && !cell.AsSpan().ContainsAnyExcept("-=:")))
        || (cells.Length == header.Cells.Length && cells.AsSpan(1).SequenceEqual(header.Cells.AsSpan(1))
            && cells[0].Trim('\uFEFF', '"') == header.Cells[0]);
}
