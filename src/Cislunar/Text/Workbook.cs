using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Cislunar.Text;

/// <summary>Turns the table of an Excel workbook into CSV, line for row, so that one reader serves both.</summary>
internal static class Workbook
{
    /// <summary>What the fullest row of a sheet could be: six numbers are a state, and a time and two angles an observation.</summary>
    private enum Content
    {
        Notes,
        Observations,
        States,
    }

    /// <summary>The first of the sheets that have the fullest content.</summary>
    public static MemoryStream ToCsv(Stream file, string path, Action<string>? warn)
    {
        // The library asks for Windows-1252 as it starts, whatever the file.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var sheets = ExcelReaderFactory.CreateOpenXmlReader(file, new() { LeaveOpen = true });
            var chosen = Read(sheets, path);
            List<(string Name, Content Content)> others = [];
            while (sheets.NextResult())
            {
                var sheet = Read(sheets, path);
                if (sheet.Content > chosen.Content)
                    chosen = sheet;
                else
                    others.Add((sheet.Name, sheet.Content));
            }
            string[] alike = [.. others.Where(sheet => sheet.Content == chosen.Content).Select(sheet => Faults.Quote(sheet.Name))];
            if (alike is not [] && chosen.Content != Content.Notes)
                warn?.Invoke($"{path}: Only the sheet {Faults.Quote(chosen.Name)} is read. Save {string.Join(", ", alike)} as CSV.");
            return chosen.Text;
        }
        catch (Exception fault) when (fault is not (CislunarException or OutOfMemoryException or IOException))
        {
            // The library has no one exception for a malformed workbook.
            throw PackedFile.Damaged(path, fault);
        }
    }

    private static (MemoryStream Text, string Name, Content Content) Read(IExcelDataReader sheet, string path)
    {
        var text = new MemoryStream();
        var content = Content.Notes;
        while (sheet.Read())
        {
            string[] cells = [.. Enumerable.Range(0, sheet.FieldCount).Select(column => Cell(sheet, column))];
            Limits.Require(text.Length + cells.Sum(cell => cell.Length + 1L), Limits.HeldBytes, $"bytes of a sheet of {path}", "Split it.");
            if (content < Content.States && ContentOf(cells) is var row && row > content)
                content = row;
            text.Write(Encoding.UTF8.GetBytes(string.Join(',', cells) + "\n"));
        }
        text.Position = 0;
        return (text, sheet.Name, content);
    }

    private static Content ContentOf(string[] cells) =>
        cells.Count(cell => NumberText.TryParse(cell.Trim('"').Replace(',', '.'), out _)) >= 6 ? Content.States
        : cells.Count(cell => cell.AsSpan().TrimStart("\"+-−") is [>= '0' and <= '9', ..]) >= 3 ? Content.Observations
        : Content.Notes;

    /// <summary>A time of day alone is stored as a date before 1900.</summary>
    private static string Cell(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        null => sheet.GetCellError(column) is { } error ? $"#{error}" : "",
        DateTime { Year: < 1900 } time => Invariant($"{time:HH:mm:ss.FFF}"),
        DateTime time => time.TimeOfDay == TimeSpan.Zero ? Invariant($"{time:yyyy-MM-dd}") : Invariant($"{time:yyyy-MM-ddTHH:mm:ss.FFF}"),
        string text when text.Any(",;|\t\"\r\n".Contains) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        var value => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };
}
