using System.Buffers;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The row that names the columns: the first, below any titles, that has most of a state's components.</summary>
/// <param name="Line">Its number.</param>
/// <param name="Separator">What separates its cells, and so those of the whole table.</param>
/// <param name="Cells">All of its cells.</param>
internal sealed record CsvHeader(int Line, char Separator, string[] Cells)
{
    private readonly ILookup<CsvField, CsvHeading> headings =
        Cells.Select(CsvHeading.Parse).OfType<CsvHeading>().ToLookup(cell => cell.Field);

    public static CsvHeader? Find(string head)
    {
        using var lines = new StringReader(head);
        for (int number = 1; lines.ReadLine() is { } line; number++)
        {
            if (!line.ContainsAny('z', 'Z') || !line.ContainsAny('y', 'Y'))
                continue;
            foreach (char separator in ",;\t|".Where(line.Contains))
            {
                if (new CsvHeader(number, separator, Split(line, separator)) is { IsOfStates: true } header)
                    return header;
            }
        }
        return null;
    }

    /// <summary>A title may speak of "x, y, z", so a header must name a time or a velocity too.</summary>
    private bool IsOfStates => headings.Count(kind => kind.Key <= CsvField.Mjd) > 3
        && headings.Count(kind => kind.Key <= CsvField.VZ) >= 3;

    /// <summary>The column of a field, or null. One that only seems to be it, such as "x_sigma", is passed over.</summary>
    public CsvHeading? Column(CsvField field) => headings[field].Where(heading => heading.IsUnderstood).ToArray() switch
    {
        [] => null,
        [var only] => only,

        // The same instant in several scales is no conflict.
        [{ IsTime: true } first, ..] all when all.DistinctBy(heading => heading.Scale).Count() == all.Length => first,
        var all => throw new CislunarException(
            "DuplicateColumn", $"Both {Faults.Quote(all[0].Text)} and {Faults.Quote(all[1].Text)} name {field}. Remove or rename one."),
    };

    public CsvHeading Component(CsvField field) =>
        Column(field) ?? throw (Resembling(field)?.WhyNotComponent() ?? Missing(field.ToString()));

    /// <summary>A column whose heading starts as the field's would, whether or not the rest is understood.</summary>
    public CsvHeading? Resembling(CsvField field) => headings[field].FirstOrDefault();

    public static CislunarException Missing(string name) =>
        new("MissingColumn", $"The header has no column {name}. It needs Epoch, X, Y, Z, VX, VY and VZ.");

    private static string[] Split(string line, char separator)
    {
        try
        {
            using var rows = new CsvRows(new StringReader(line), separator);
            return rows.Next() ?? [];
        }
        catch (CislunarException)
        {
            // A title may hold a lone quote.
            return [];
        }
    }
}
