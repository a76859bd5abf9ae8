using Cislunar.Text;
using nietras.SeparatedValues;

namespace Cislunar.Files;

/// <summary>The cells of each row, without their quotes or the spaces around them.</summary>
/// <remarks>Where white space separates, the header's width tells how to split a row, and a comment is one cell.</remarks>
internal sealed class CsvRows(TextReader text, char separator, long linesBefore = 0, int width = 0) : IDisposable
{
    private readonly MeteredText metered = new(text);
    private readonly long before = linesBefore;
    private SepReader? reader;
    private LineReader? lines;
    private long nextLine = linesBefore + 1;

    /// <summary>Where the latest row starts.</summary>
    public long Line { get; private set; } = linesBefore;

    /// <returns>Null at the end of the text.</returns>
    public string[]? Next()
    {
        Line = nextLine;
        if (separator == ' ')
            return NextSpaced();
        metered.StartItem();
        reader ??= new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true }.From(metered);
        if (!reader.MoveNext())
            return null;
        var row = reader.Current;
        nextLine = before + row.LineNumberToExcl;
        if (row.Span.Length > Limits.LineLength)
            throw Faults.LongLine();

        var cells = new string[row.ColCount];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = Unquote(row[i].Span.Trim());
        return cells;
    }

    public void Dispose()
    {
        reader?.Dispose();
        lines?.Dispose();
    }

    private string[]? NextSpaced()
    {
        lines ??= new(text, "The table");
        if (!lines.Read())
            return null;
        nextLine++;
        string line = lines.Line.Trim().ToString();
        return CsvHeader.IsComment(line) ? [line] : SpacedCells.Of(line, width);
    }

    /// <summary>A stray quote would swallow the rows up to the next one, so it is refused.</summary>
    private static string Unquote(ReadOnlySpan<char> cell)
    {
        if (cell is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\""))
            return inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
        return cell.Count('"') % 2 == 0 && !cell.ContainsAny('\r', '\n')
            ? cell.ToString()
            : throw new CislunarException(
                InvalidTable, $"A quote is not closed in {Faults.Quote(cell)}. Put the cell in quotes, and double those inside it.");
    }
}
