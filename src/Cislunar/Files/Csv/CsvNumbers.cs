using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads the numbers of one table. Its decimal mark is learned from the first of them that allows only one reading.</summary>
internal sealed class CsvNumbers(char separator)
{
    private char? mark;

    /// <summary>Looks at a cell before any of its row is read.</summary>
    public void Learn(string cell) => mark ??= NumberText.DecimalMarkOf(cell);

    public double Parse(string cell, string name)
    {
        // Spreadsheets separate with semicolons because the comma is their decimal mark.
        char decimalMark = mark ?? (separator == ';' ? ',' : '.'), otherMark = decimalMark == '.' ? ',' : '.';
        if (NumberText.MayBeThousands(cell, otherMark))
            throw NumberText.Ambiguous(cell, name);
        if (TryParse(cell, decimalMark, otherMark, out double number))
            return number;
        if (NumberText.Ungrouped(cell) is var (digits, group) && group != decimalMark
            && TryParse(digits, decimalMark, otherMark, out number))
        {
            return number;
        }
        throw TryParse(cell, otherMark, decimalMark, out _)
            ? new CislunarException(
                AmbiguousNumber, $"{name} is {Faults.Quote(cell)}, but the decimal mark so far is '{decimalMark}'. Use one.")
            : NumberText.NotANumber(cell, name);
    }

    private static bool TryParse(string cell, char decimalMark, char otherMark, out double number)
    {
        number = 0;
        return !cell.Contains(otherMark) && NumberText.TryParse(cell.Replace(decimalMark, '.'), out number);
    }
}
