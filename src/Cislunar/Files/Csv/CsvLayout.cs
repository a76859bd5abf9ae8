using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads one object from the cells of a row. Files and piped objects both come through here.</summary>
internal sealed class CsvLayout
{
    private readonly CsvColumns columns;
    private readonly ImportOptions options;
    private readonly Action<string, string> warn;
    private readonly CsvSettings settings;
    private readonly CsvTime? time;

    /// <summary>One of these two gives the state. A piped object without X to VZ has neither, and no uncertainty here.</summary>
    private readonly CsvUnits? cartesian;
    private readonly CsvElements? elements;
    private readonly CsvUncertainty? uncertainty;

    /// <summary>The last row's centre and frame as given, and a state that has them as we spell them.</summary>
    private (string Center, string Frame, OrbitState Template)? last;

    /// <param name="columns">Those of the object.</param>
    /// <param name="notes">The table's comments.</param>
    /// <param name="options">What the caller supplies.</param>
    /// <param name="warn">Takes a topic and a warning.</param>
    public CsvLayout(CsvColumns columns, CsvNotes notes, ImportOptions options, Action<string, string> warn)
    {
        (this.columns, this.options, this.warn, settings) = (columns, options, warn, new(columns, notes, warn));
        if (columns.Axes is { Frame: null } axes && options.Frame is null)
        {
            throw new CislunarException(
                FrameInHeadingIsAmbiguous,
                $"The column {Faults.Quote(columns.Components[0].Text)} names a frame, {axes.Word}, that could be any of several. "
                + "Name the columns X to VZ, and give the frame in a Frame column.");
        }
        time = CsvTime.Of(columns, settings, options, warn);
        (cartesian, elements) = (columns.Components is [] ? null : new(columns.Components, settings), columns.Elements);
        uncertainty = cartesian is null && elements is null ? null : new(columns, warn);
    }

    /// <summary>Takes a row of units below the header, if this is one.</summary>
    public bool TakeUnits(string[] cells)
    {
        if (cartesian?.TakeRow(cells) != true)
            return false;
        time!.TakeUnit(cells);
        uncertainty!.TakeUnits(cells);
        return true;
    }

    public CsvReading Read(CsvCells row)
    {
        double[] units = cartesian?.Of(row) ?? CsvReading.Kilometres;
        Vector6? vector = null;
        if (cartesian is not null)
        {
            Span<double> values = stackalloc double[6];
            for (int i = 0; i < 6; i++)
                values[i] = row.Number(columns.Components[i]) * units[i];
            vector = Units.State(values);
        }
        Epoch? epoch = time is null || (columns.IsOfObject && time.IsBlank(row)) ? null : time.Read(row, cartesian?.Time);
        string? center = settings.Get(CsvField.Center, row, columns.Axes?.Center, AreSameCenter)?.Trim();
        string? frame = settings.Get(CsvField.Frame, row, columns.Axes?.Frame, AreSameFrame)?.Trim() ?? options.Frame;
        string? name = settings.Get(CsvField.Name, row, columns.Owner is "" ? null : columns.Owner);
        vector ??= elements?.Read(
            row,
            CsvUnits.Length(settings, row),
            epoch!.Value,
            Spellings.Center(center ?? options.Center ?? throw Missing(MissingCenter, CsvField.Center)),
            Spellings.Frame(frame ?? ReferenceFrame.Icrf.Name));
        var reading = new CsvReading(name, epoch, center ?? options.Center, frame, vector)
        {
            Units = units,
            LacksClock = time is { LacksClock: true },
            NamesCenter = center is not null,
        };
        return uncertainty is null ? reading : reading with { Covariance = InOwnFrame(uncertainty.Of(row, units), reading, row) };
    }

    /// <summary>A file's row as a state. Icrf serves only a table without the column: a blank in one is an oversight.</summary>
    public OrbitState State(CsvReading reading, CsvCells row)
    {
        double? Number(CsvField field) =>
            settings.Column(field) is { } column && row.Optional(column) is not null ? row.Number(column) : null;
        string center = reading.Center ?? throw Missing(MissingCenter, CsvField.Center);
        string frame = reading.Frame
            ?? (settings.Column(CsvField.Frame) is null ? ReferenceFrame.Icrf.Name : throw Missing(MissingFrame, CsvField.Frame));
        if (last is not { } known || (known.Center, known.Frame) != (center, frame))
            last = known = (center, frame, new("", default, Spellings.Center(center), Spellings.Frame(frame), default));

        return known.Template with
        {
            Name = reading.Name ?? OrbitState.DefaultName,
            Epoch = reading.Epoch!.Value,
            Vector = reading.Vector!.Value,
            Covariance = reading.Covariance,
            Duration = row.Optional(settings.Column(CsvField.Duration)) is { } span ? Durations.Parse(span) : null,
            ElapsedDays = Number(CsvField.ElapsedDays),
            PotentialOffset = Number(CsvField.PotentialOffset),
        };
    }

    private static bool AreSameCenter(string one, string other) =>
        Spellings.Center(one.Trim()).Equals(Spellings.Center(other), StringComparison.OrdinalIgnoreCase);

    private static bool AreSameFrame(string one, string other) =>
        ReferenceFrame.AreSame(Spellings.Frame(one.Trim()), Spellings.Frame(other));

    private static CislunarException Missing(ErrorId id, CsvField field) =>
        new(id, $"The row does not say its {field}, in a column of that name.");

    private Covariance? InOwnFrame(Covariance? covariance, CsvReading reading, CsvCells row)
    {
        if (settings.Get(CsvField.CovarianceFrame, row, null, AreSameFrame) is not { } axes || covariance is null
            || reading is not { Epoch: { } epoch, Center: { } center, Vector: { } vector })
        {
            return covariance;
        }
        var state = new OrbitState("", epoch, Spellings.Center(center), Spellings.Frame(reading.Frame ?? ReferenceFrame.Icrf.Name), vector);
        return new OdmCovariance(0, epoch, axes.Trim(), [.. OdmKeys.Triangle.Select(cell => covariance[cell.Row, cell.Column])])
            .For(state, warn);
    }
}
