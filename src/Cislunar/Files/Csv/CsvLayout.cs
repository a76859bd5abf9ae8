using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Turns the cells of a row into a state.</summary>
internal sealed class CsvLayout
{
    private readonly ImportOptions options;
    private readonly CsvNumbers numbers;
    private readonly CsvHeading[] components;
    private readonly Dictionary<CsvField, int> columns;
    private readonly CsvTime time;
    private readonly double?[] units;
    private readonly int width;

    /// <summary>The last row's centre and frame as given, and a state that has them as we spell them.</summary>
    private (string Center, string Frame, OrbitState Template)? last;

    public CsvLayout(CsvHeader header, ImportOptions options)
    {
        (this.options, numbers, width) = (options, new(header.Separator), header.Cells.Length);
        components = [.. Enumerable.Range(0, 6).Select(i => header.Component((CsvField)i))];
        units = [.. components.Select(column => column.Unit)];
        time = new(header);
        columns = Enum.GetValues<CsvField>().Where(field => field >= CsvField.TimeScale).Select(header.Column).OfType<CsvHeading>()
            .ToDictionary(column => column.Field, column => column.Index);
    }

    /// <summary>Takes a row of units below the header, if this is one.</summary>
    public bool TakeUnits(string[] cells)
    {
        double?[] found = [.. components.Select((column, i) => Units.OfComponent(i, cells.ElementAtOrDefault(column.Index) ?? ""))];
        if (found.Contains(null) || found.Where((unit, i) => unit != (units[i] ?? unit)).Any())
            return false;
        found.CopyTo(units, 0);
        time.TakeScale(cells);
        return true;
    }

    public OrbitState State(string[] cells)
    {
        if (cells.Skip(width).Any(cell => cell.Length > 0))
            throw WrongWidth(cells, "Put quotes around a cell that holds the separator, such as a number with a decimal comma");
        var (vector, epoch) = (Vector(cells), Epoch(cells));
        string center = Required(cells, CsvField.Center, options.Center), frame = Required(cells, CsvField.Frame, options.Frame, "Icrf");
        if (last is not { } known || (known.Center, known.Frame) != (center, frame))
            last = known = (center, frame, new("", default, Spellings.Center(center), Spellings.Frame(frame), default));

        return known.Template with
        {
            Name = Optional(cells, CsvField.Name) is { } name ? CsvText.FromCell(name) : OrbitState.DefaultName,
            Epoch = epoch,
            Vector = vector,
            Covariance = Optional(cells, CsvField.Covariance) is { } matrix ? CovarianceOf(matrix) : null,
            Duration = Optional(cells, CsvField.Duration) is { } span ? Durations.Parse(span) : null,
            ElapsedDays = OptionalNumber(cells, CsvField.ElapsedDays),
            PotentialOffset = OptionalNumber(cells, CsvField.PotentialOffset),
        };
    }

    private static Covariance CovarianceOf(string cell)
    {
        string[] values = cell.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries);
        if (values.Length != 36)
            throw new CislunarException("InvalidCovariance", Invariant($"The covariance has {values.Length} values. Give 36, row by row."));
        var matrix = new double[6, 6];
        for (int i = 0; i < 36; i++)
            matrix[i / 6, i % 6] = Finite.Require(NumberText.ParseEitherMark(values[i], "A covariance element"), "A covariance element");
        return Covariance.AsGiven(matrix);
    }

    private Vector6 Vector(string[] cells)
    {
        if (units.Contains(null) && units.Any(unit => unit is not (null or 1)))
        {
            throw new CislunarException(
                "UnknownUnit", "Some columns of the state have a unit other than km or km/s, and others have none. Name the unit of each.");
        }
        foreach (var column in components)
            numbers.Learn(Cell(cells, column.Index));
        Span<double> values = stackalloc double[6];
        for (int i = 0; i < 6; i++)
            values[i] = numbers.Parse(Cell(cells, components[i].Index), components[i].Text) * (units[i] ?? 1);
        return Units.State(values);
    }

    private Epoch Epoch(string[] cells)
    {
        var (text, scale) = time.Read(index => Cell(cells, index));
        if (columns.ContainsKey(CsvField.TimeScale))
            scale = EpochText.ParseScale(Required(cells, CsvField.TimeScale, (scale ?? options.TimeScale)?.ToString()));
        return EpochText.Parse(text, scale ?? (text.EndsWith('Z') ? null : options.TimeScale) ?? TimeScale.Utc);
    }

    /// <summary>The cell, or else the option. The default serves only a table without the column: a blank in one is an oversight.</summary>
    private string Required(string[] cells, CsvField field, string? option, string? byDefault = null)
    {
        bool hasColumn = columns.TryGetValue(field, out int index);
        string cell = hasColumn ? CsvText.FromCell(Cell(cells, index).Trim()) : "";
        return cell.Length > 0 ? cell : option ?? (hasColumn ? null : byDefault) ?? throw new CislunarException(
            $"Missing{field}", $"The row does not say its {field}. Add -{field} to the command, or fill a column of that name.");
    }

    private string? Optional(string[] cells, CsvField field) =>
        columns.TryGetValue(field, out int index) && index < cells.Length && cells[index].Length > 0 ? cells[index] : null;

    private double? OptionalNumber(string[] cells, CsvField field)
    {
        if (Optional(cells, field) is not { } cell)
            return null;
        numbers.Learn(cell);
        return numbers.Parse(cell, field.ToString());
    }

    private string Cell(string[] cells, int index) =>
        index < cells.Length ? cells[index] : throw WrongWidth(cells, "Remove it if it is no state, or check for truncation");

    private CislunarException WrongWidth(string[] cells, string wayOut) =>
        new("InvalidTable", Invariant($"The row has {cells.Length} cells, and the header has {width}. {wayOut}."));
}
