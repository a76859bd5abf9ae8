using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads observations from ADES PSV and from any other table. Each block of rows may have a header of its own.</summary>
internal static class ObservationTableReader
{
    private const string Separators = "|,;\t ";

    public static bool Recognizes(string head) => head.Split('\n', '\r').Any(line => Header(line) is not null);

    public static IEnumerable<ObservationRow> Read(Import import) => import.ReadLines(lines => Rows(lines, import));

    private static IEnumerable<ObservationRow> Rows(LineReader lines, Import import)
    {
        void Warn(string topic, string warning) => import.Warn(topic, warning, lines.Number);
        var notes = new CsvNotes();
        (string[] Cells, char Separator)? header = null;
        ObservationLayout? layout = null;
        while (lines.Read())
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            string line = lines.Line.TrimStart('\uFEFF').ToString();
            if (Header(line) is { } found)
            {
                header = found;
                layout = OtherKind(found.Cells) is null ? new(found.Cells, found.Separator, notes, Warn) : null;
            }
            else if (header is not var (names, separator) || CsvHeader.IsComment(line.TrimStart('"')))
            {
                // What follows the ! of ADES is about the observers, whose names are not the object's.
                if (!line.StartsWith('!'))
                    notes.Add(line, header?.Separator ?? ',');
            }
            else if (Cells(WholeRow(line, separator, lines), separator, names.Length) is var cells && cells.Any(IsFilled))
            {
                if (layout is null)
                    import.Warn("OtherKind", ObservationRow.LeftOut(OtherKind(names)!).Text, lines.Number);
                else if (separator == '|' && cells.Length < names.Length && lines.IsUnfinished)
                    throw new CislunarException(TruncatedFile, "The file ends within this row, so it is truncated. Get it again.");
                else if (!layout.TakeUnits(cells) && layout.Read(cells) is { } row)
                    yield return row;
            }
        }
    }

    /// <summary>A header names both angles, or is that of another kind of ADES block. It may be a comment, and it holds no date.</summary>
    private static (string[] Cells, char Separator)? Header(string line)
    {
        if (line.Length > 4000 || line.Count(char.IsAsciiDigit) > 20 + line.Length / 10 || line.StartsWith('!'))
            return null;
        bool isComment = CsvHeader.IsComment(line);
        foreach (char separator in Separators.Where(line.Contains))
        {
            foreach (string[] cells in CsvHeader.Split(isComment ? line.TrimStart('#', '%', '/', ' ') : line, separator))
            {
                // Prose may speak of RA and Dec too, so there a time must be named as well.
                bool isPlain = !isComment && separator != ' ';
                if (OtherKind(cells) is not null
                    || (cells.Length > 2 && HasAnyAngle(cells, isPlain) && (isPlain || (cells.Any(IsTime) && !cells.Any(IsProse)))))
                {
                    return (cells, separator);
                }
            }
        }
        return null;
    }

    /// <summary>A table with one angle, or with apparent ones, is taken so that its error can say what it lacks.</summary>
    private static bool HasAnyAngle(string[] cells, bool isPlain) => ObservationLayout.HasAngles(cells)
        || (isPlain && cells.Any(IsTime) && cells.Any(cell => ObservationHeading.IsOfOtherFrame(cell)
            || ObservationHeading.Parse(cell, 0)?.Field <= ObservationField.Declination));

    private static bool IsTime(string cell) => CsvHeading.Parse(ObservationTimes.Heading(cell), 0) is { IsTime: true };

    private static bool IsProse(string cell) => cell is "and" or "in" or "are" or "is" or "the" or "of";

    private static string? OtherKind(string[] header) => !header.Contains("obsTime") || ObservationLayout.HasAngles(header) ? null
        : header.Contains("trx") ? "radar"
        : header.Contains("raStar") ? "an occultation"
        : header.Contains("obsCenter") ? "an offset"
        : null;

    /// <summary>False for the cells of an empty row, a ruled line or a fence.</summary>
    private static bool IsFilled(string cell) => cell.AsSpan().Trim().ContainsAnyExcept("-=:`\u001A");

    /// <summary>A cell in quotes may run over several lines.</summary>
    private static string WholeRow(string line, char separator, LineReader lines)
    {
        bool isQuoted = separator is not ('|' or ' ')
            && (line.StartsWith('"') || line.Contains($"{separator}\"", StringComparison.Ordinal));
        for (int joined = 0; isQuoted && line.Count('"') % 2 == 1 && joined < 20 && lines.Read(); joined++)
            line += $"\n{lines.Line}";
        return line;
    }

    /// <remarks>A quote that opens no cell is a mark of seconds, or a part of a remark.</remarks>
    private static string[] Cells(string line, char separator, int width)
    {
        string[] plain = line.Split(separator, StringSplitOptions.TrimEntries);
        if (separator != ' ' && !plain.Any(cell => cell.StartsWith('"') && (separator != '|' || cell.Count('"') % 2 == 0)))
            return plain;
        using var rows = new CsvRows(new StringReader(line), separator, width: width);
        return rows.Next() ?? [];
    }
}
