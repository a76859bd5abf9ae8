using System.Text.RegularExpressions;

namespace Cislunar.Files;

/// <summary>The row that names the columns: the first, below any titles, that has components or elements. It may be a comment.</summary>
/// <param name="Line">Its number.</param>
/// <param name="Separator">What separates the cells of the table. A space stands for any run of white space.</param>
/// <param name="Cells">All of its cells.</param>
internal sealed partial record CsvHeader(int Line, char Separator, string[] Cells)
{
    private const string Separators = ",;\t| ";

    public CsvHeading[] Headings { get; } = [.. Cells.Select(CsvHeading.Parse).OfType<CsvHeading>()];

    /// <summary>Whether these are the properties of an object, which may have any others beside those of a state.</summary>
    public bool IsOfObject => Line == 0;

    /// <summary>Each set of columns that holds all six components of one object in one frame.</summary>
    public IEnumerable<CsvHeading[]> Vectors => Headings.Where(heading => heading.IsComponent && heading.IsUnderstood)
        .GroupBy(heading => (heading.Owner.ToUpperInvariant(), heading.Axes), (_, set) => set.ToArray())
        .Where(set => set.DistinctBy(heading => heading.Field).Count() == 6);

    /// <summary>Null in a table that has components, or neither. A piped object's elements are read where it is bound.</summary>
    public CsvElements? Elements => IsOfObject || Vectors.Any() ? null : CsvElements.Find(Cells);

    private bool IsWhole =>
        (Vectors.Any() || Elements is not null) && Headings.Any(heading => heading.IsTime || heading.Field == CsvField.ElapsedDays);

    /// <summary>A title may speak of "x, y, z", so a header must name a time or a velocity too.</summary>
    private bool IsOfStates => Headings.Where(heading => heading.IsComponent || heading.IsTime).DistinctBy(heading => heading.Field)
        .ToArray() is { Length: > 3 } named && named.Count(heading => heading.IsComponent) >= 3;

    public static CsvHeader OfObject(string[] properties) => new(0, ',', properties);

    public static bool IsComment(string line) => CommentMark().IsMatch(line);

    /// <summary>A whole header if there is one, and otherwise one that can say what it lacks.</summary>
    public static CsvHeader? Find(string head)
    {
        string[] lines = head.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        CsvHeader? inComment = null, partial = null;
        for (int i = 0; i < lines.Length && (inComment is null || !IsData(lines[i])); i++)
        {
            if (!(lines[i].ContainsAny('z', 'Z') && lines[i].ContainsAny('y', 'Y')) && !CsvElements.MayBeNamedIn(lines[i]))
                continue;
            string line = CommentMark().Replace(lines[i], "");
            foreach (char separator in Separators.Where(line.Contains))
            {
                var header = Split(line, separator).Select(cells => new CsvHeader(i + 1, separator, cells)).FirstOrDefault(
                    found => separator == ' ' ? found.IsWhole : found.IsOfStates || found.Elements is not null);
                if (header is not { IsWhole: true })
                    partial ??= header;
                else if (IsComment(lines[i]))
                    inComment = header.Fitting(lines.Skip(i + 1).FirstOrDefault(IsData)) ?? inComment;
                else if (separator != ' ' || header.Fitting(lines.Skip(i + 1).FirstOrDefault(IsData)) is not null)
                    return header;
            }
        }
        return inComment ?? partial;
    }

    public static CislunarException Missing(string name) =>
        new(MissingColumn, $"The header has no column {name}. It needs Epoch, X, Y, Z, VX, VY and VZ.");

    /// <summary>Why there is no set of six components.</summary>
    public CislunarException WhyNoVector()
    {
        CsvHeading[] components = [.. Headings.Where(heading => heading.IsComponent)];
        var most = components.Where(heading => heading.IsUnderstood).GroupBy(heading => (heading.Owner, heading.Axes))
            .MaxBy(set => set.Count());
        var lacking = Enum.GetValues<CsvField>().First(field => most?.Any(heading => heading.Field == field) != true);
        return Array.Find(components, heading => heading.Field == lacking)?.WhyNotComponent() ?? Missing(lacking.ToString());
    }

    private static bool IsData(string line) => !IsComment(line) && Number().Count(line) >= 7;

    /// <summary>Each way in which the line may be a header.</summary>
    public static IEnumerable<string[]> Split(string line, char separator)
    {
        if (separator == ' ')
            return SpacedCells.Headers(line);
        try
        {
            using var rows = new CsvRows(new StringReader(line), separator);
            return [rows.Next() ?? []];
        }
        catch (CislunarException)
        {
            // A title may hold a lone quote.
            return [];
        }
    }

    /// <summary>This header with the separator that gives a row as many cells. Prose may name every column too, but does not fit.</summary>
    private CsvHeader? Fitting(string? row) => row is null ? null : Separators.Prepend(Separator)
        .Where(separator => separator == ' '
            ? SpacedCells.Of(row, Cells.Length).Length == Cells.Length && !row.Contains(", ", StringComparison.Ordinal)
            : Split(row, separator).Any(cells => cells.Length == Cells.Length))
        .Select(separator => this with { Separator = separator }).FirstOrDefault();

    [GeneratedRegex(
        @"^\s*(#|%|//|!)+\s*((columns|fields|format|header)\s*[:=]\s*)?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CommentMark();

    [GeneratedRegex("(?<![A-Za-z0-9_.])[0-9][0-9.]*")]
    private static partial Regex Number();
}
