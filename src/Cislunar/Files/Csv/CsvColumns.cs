using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The columns that bear on one object of a table. It notes which are taken, so that the rest can be reviewed.</summary>
internal sealed class CsvColumns
{
    private readonly CsvHeader header;
    private readonly HashSet<int> taken;
    private readonly string[] owners;

    private CsvColumns(CsvHeader header, CsvHeading[] vector, string[] owners, HashSet<int> taken)
    {
        (this.header, this.owners, this.taken) = (header, owners, taken);
        (Owner, Axes) = vector is [var first, ..] ? (first.Owner, first.Axes) : ("", null);
        Components = [.. vector.GroupBy(heading => heading.Field).OrderBy(same => same.Key).Select(same => Take([.. same])!)];
    }

    /// <summary>X to VZ, or none where the state is given in another way.</summary>
    public CsvHeading[] Components { get; }

    /// <summary>What leads the components' headings.</summary>
    public string Owner { get; }

    public HeadingAxes? Axes { get; }

    /// <inheritdoc cref="CsvHeader.Elements"/>
    public CsvElements? Elements => header.Elements;

    public bool IsOfObject => header.IsOfObject;

    /// <summary>The columns that no object has taken, with what they seem to be.</summary>
    public IEnumerable<(int Index, string Text, CsvHeading? Heading)> Unused => header.Cells
        .Select((text, index) => (Index: index, text, Array.Find(header.Headings, heading => heading.Index == index)))
        .Where(column => !taken.Contains(column.Index));

    /// <summary>One for each object. Plain headings are the table's own, and beside them any others are only further quantities.</summary>
    public static CsvColumns[] Of(CsvHeader header)
    {
        var objects = header.Vectors.GroupBy(set => set[0].Owner, StringComparer.OrdinalIgnoreCase)
            .Select(frames => frames.MinBy(set => set[0].Axes is null ? 0 : set[0].Axes!.Frame is null ? 2 : 1)!).ToArray();
        if (Array.Find(objects, set => set[0].Owner.Length == 0) is { } plain)
            objects = [plain];
        if (objects.Length == 0)
            objects = header.IsOfObject || header.Elements is not null ? [[]] : throw header.WhyNoVector();
        string[] owners = [.. objects.Select(set => set.FirstOrDefault()?.Owner ?? "")];
        HashSet<int> taken = [];
        return [.. objects.Select(set => new CsvColumns(header, set, owners, taken))];
    }

    /// <summary>The column of a field, or null. One that only seems to be it, such as "time_of_flight", is passed over.</summary>
    public CsvHeading? Take(CsvField field, int part = 0) => Take([.. Candidates(field, part).Where(heading => heading.IsUnderstood)]);

    public bool Has(CsvField field, int part = 0) => Candidates(field, part).Any(heading => heading.IsUnderstood);

    /// <summary>A column whose heading starts as the field's would, whether or not the rest is understood.</summary>
    public CsvHeading? Resembling(CsvField field) => Candidates(field, 0).FirstOrDefault();

    /// <summary>The object's own come first. A time that is led by any object's name holds for all, as in GMAT.</summary>
    private IEnumerable<CsvHeading> Candidates(CsvField field, int part)
    {
        CsvHeading[] all =
        [
            .. header.Headings.Where(heading => (heading.Field, heading.Meaning.Part) == (field, part))
                .Where(heading => heading.Axes is null || heading.Axes == Axes),
        ];
        IEnumerable<CsvHeading> Of(string owner) => all.Where(heading => heading.Owner.Equals(owner, StringComparison.OrdinalIgnoreCase));
        string[] allowed =
            field is >= CsvField.Epoch and <= CsvField.TimeScale or CsvField.ElapsedDays ? [Owner, "", .. owners] : [Owner, ""];
        return allowed.Select(Of).FirstOrDefault(found => found.Any()) ?? [];
    }

    private CsvHeading? Take(CsvHeading[] all)
    {
        // The same instant in several scales is no conflict.
        if (all is [{ IsComponent: true } or { IsTime: true, Field: not CsvField.Elapsed }, _, ..] && !IsOfObject
            && all.DistinctBy(heading => heading.Scale).Count() < all.Length)
        {
            throw new CislunarException(
                DuplicateColumn,
                $"Both {Faults.Quote(all[0].Text)} and {Faults.Quote(all[1].Text)} name {all[0].Field}. Remove or rename one.");
        }
        var best = all.MinBy(heading => (heading.Meaning.Rank, IsOfObject ? heading.Text.Length : 0));
        if (best is not null)
            taken.Add(best.Index);
        return best;
    }
}
