using System.Text.RegularExpressions;

namespace Cislunar.Files;

/// <summary>Splits the lines of a table whose columns are set apart by white space, which a date or a heading may hold too.</summary>
internal static partial class SpacedCells
{
    private const string Quoted = "\"[^\"]*\"|", MonthDate = "[0-9]{1,4} [A-Za-z]{3,9} [0-9]{1,4}";

    public static IEnumerable<string[]> Headers(string line) => [Cells(Wide(), line), Cells(WithUnit(), line)];

    /// <summary>The first way of splitting that gives the header's number of cells, or else the plainest.</summary>
    public static string[] Of(string line, int width) =>
        new[] { Plain(), WithDates(), WithTimes(), Wide() }.Select(cell => Cells(cell, line)).FirstOrDefault(cells => cells.Length == width)
        ?? Cells(WithTimes(), line);

    private static string[] Cells(Regex cell, string line) => [.. cell.Matches(line).Select(match => match.Value.Trim('"'))];

    [GeneratedRegex(Quoted + @"\S+")]
    private static partial Regex Plain();

    [GeneratedRegex(Quoted + MonthDate + @"|\S+")]
    private static partial Regex WithDates();

    [GeneratedRegex(Quoted + "(" + MonthDate + @"|\S+)( [0-9]{1,2}:\S+)?( [AP]M)?( (UTCG?|TAI|TT|GPS|TDB)\b)?")]
    private static partial Regex WithTimes();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Wide();

    [GeneratedRegex(Quoted + @"[^\s(\[]+(\s?[(\[][^)\]]{0,40}[)\]])?")]
    private static partial Regex WithUnit();
}
