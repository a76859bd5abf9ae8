namespace Cislunar.Files;

/// <summary>Keeps a name from being run as a formula: a leading apostrophe makes any cell text.</summary>
internal static class CsvText
{
    public static string ToCell(string text) =>
        $"\"{(NeedsGuard(text) ? "'" : "")}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Undoes the guard of <see cref="ToCell"/>, and leaves any other apostrophe.</summary>
    public static string FromCell(string cell) => cell.StartsWith('\'') && NeedsGuard(cell.AsSpan(1)) ? cell[1..] : cell;

    /// <summary>Text that looks guarded already is guarded again, so that taking one apostrophe off always restores it.</summary>
    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is [var first, ..] && (char.IsWhiteSpace(first) || "=+-@＝＋－＠".Contains(first));
}
