using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>What holds for a row, such as its frame, which a cell, a heading or a comment may each say.</summary>
internal sealed class CsvSettings(CsvColumns columns, CsvNotes notes, Action<string, string> warn)
{
    private readonly Dictionary<CsvField, CsvHeading?> taken = [];

    public CsvHeading? Column(CsvField field) => taken.TryGetValue(field, out var column) ? column : taken[field] = columns.Take(field);

    /// <summary>The cell, or else the heading, or else the comment. One that is overruled is named.</summary>
    /// <param name="field">What is wanted.</param>
    /// <param name="row">The row.</param>
    /// <param name="inHeading">What the headings say of it.</param>
    /// <param name="areSame">Whether two texts mean the same. Without it, they may differ unremarked.</param>
    public string? Get(CsvField field, CsvCells row, string? inHeading = null, Func<string, string, bool>? areSame = null)
    {
        string? used = row.Optional(Column(field)) is { } cell ? CsvText.FromCell(cell) : inHeading ?? notes[field];
        foreach (string? other in (ReadOnlySpan<string?>)[inHeading, notes[field]])
        {
            if (other is not null && other != used && areSame?.Invoke(used!, other) == false)
                Overrule(field, used!, other);
        }
        return used;
    }

    public void Overrule(CsvField field, string used, string other) => warn(
        $"Conflict.{field}",
        $"The {field} is given as both {Faults.Quote(used)} and {Faults.Quote(other)}. The first is used; remove one.");
}
