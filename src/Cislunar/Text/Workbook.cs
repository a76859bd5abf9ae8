using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Cislunar.Text;

/// <summary>Turns the table of an Excel workbook into CSV, line for row, so that one reader serves both.</summary>
internal static class Workbook
{
    /// <summary>A sheet is a table of states if some row has so many numbers.</summary>
    private const int LeastNumbers = 6;

    /// <summary>The first sheet that is a table, or else the first of all.</summary>
    public static MemoryStream ToCsv(Stream file, string path, Action<string>? warn)
    {
        // The library asks for Windows-1252 as it starts, whatever the file.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var sheets = ExcelReaderFactory.CreateOpenXmlReader(file, new() { LeaveOpen = true });
            (MemoryStream Text, string Name, bool IsTable)? chosen = null;
            do
            {
                var sheet = Read(sheets, path);
                if (chosen is { IsTable: true, Name: var name } && sheet.IsTable)
                    warn?.Invoke($"{path}: Only the sheet {Faults.Quote(name)} is read. Save {Faults.Quote(sheet.Name)} as CSV.");
                else if (chosen is null || sheet.IsTable)
                    chosen = sheet;
            }
            while (sheets.NextResult());
            return chosen.Value.Text;
        }
        catch (Exception fault) when (fault is not (CislunarException or OutOfMemoryException or IOException))
        {
            // The library has no one exception for a malformed workbook.
            throw PackedFile.Damaged(path, fault);
        }
    }

    private static (MemoryStream Text, string Name, bool IsTable) Read(IExcelDataReader sheet, string path)
    {
        var text = new MemoryStream();
        bool isTable = false;
        while (sheet.Read())
        {
            string[] cells = [.. Enumerable.Range(0, sheet.FieldCount).Select(column => Cell(sheet, column))];
            Limits.Require(text.Length + cells.Sum(cell => cell.Length + 1L), Limits.HeldBytes, $"bytes of a sheet of {path}", "Split it.");
            isTable = isTable || cells.Count(cell => NumberText.TryParse(cell.Trim('"').Replace(',', '.'), out _)) >= LeastNumbers;
            text.Write(Encoding.UTF8.GetBytes(string.Join(',', cells) + "\n"));
        }
        text.Position = 0;
        return (text, sheet.Name, isTable);
    }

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
