using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads the properties of piped objects as the headings of a table, so that Import-Csv and Import-OrbitState agree.</summary>
/// <param name="control">Gets each warning once, however many objects give cause for it.</param>
internal sealed class PipedRows(RunControl control)
{
    private static readonly string[] Components = ["X", "Y", "Z", "VX", "VY", "VZ"];

    /// <summary>What PowerShell's remoting adds, and what our own events, samples and fits carry.</summary>
    private static readonly HashSet<string> OfStates = new(
        ["PSComputerName", "RunspaceId", "PSSourceJobInstanceId", "CaseId", "Event", "Sample", .. OwnModels.Properties],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Elements and Gaussians have their own readers for these.</summary>
    private static readonly HashSet<string> OfOthers =
        new([.. OfStates, .. typeof(Gaussian).GetProperties().Select(property => property.Name)], StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> warned = [];
    private Table? last;

    /// <summary>Whether the object has all six components of a state, under any of their names.</summary>
    public bool IsCartesian(PropertyBag bag) => TableOf(bag).Columns.Components.Length > 0;

    /// <summary>The same object, with what its properties say under our own names and in our units.</summary>
    public PropertyBag Read(PropertyBag bag)
    {
        var table = TableOf(bag);
        table.Layout ??= new(table.Columns, new(), new(), Warn);
        var row = new Row(bag, table.Names);
        var reading = Read(table.Layout, row);
        table.Review.Check(row, reading);
        Dictionary<string, object?> read = new(StringComparer.OrdinalIgnoreCase)
        {
            ["Name"] = reading.Name,
            ["Epoch"] = reading.Epoch,
            ["Center"] = reading.Center is { } center ? Spellings.Center(center) : null,
            ["Frame"] = reading.Frame is { } frame ? Spellings.Frame(frame) : null,
        };
        if (reading.Vector is { } vector)
        {
            read["Covariance"] = reading.Covariance;
            for (int i = 0; i < 6; i++)
                read[Components[i]] = vector[i];
        }
        return bag with { Overrides = read };
    }

    /// <summary>A property as the cell of a table would have it.</summary>
    public static string TextOf(object? property) => Values.Unwrap(property) switch
    {
        null => "",
        string text => text,
        DateTime { Kind: DateTimeKind.Unspecified, TimeOfDay.Ticks: 0 } day => Invariant($"{day:yyyy-MM-dd}"),
        (DateTime { Kind: DateTimeKind.Local } or DateTimeOffset) and var zoned => Values.Epoch(zoned).Text,
        (DateTime or DateOnly or TimeOnly) and IFormattable time => time.ToString("O", CultureInfo.InvariantCulture),

        // An epoch that came through JSON or remoting.
        (PSObject or IDictionary) and var copy when new PropertyBag(copy).OptionalText("Text") is { } text => text,
        not PSObject and IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
        var other => Values.Describe(other),
    };

    /// <summary>Release 0.1.0 has one id for every piped epoch that cannot be read.</summary>
    private static CsvReading Read(CsvLayout layout, Row row)
    {
        try
        {
            return layout.Read(row);
        }
        catch (CislunarException fault) when (fault.Is(AmbiguousDate))
        {
            throw new CislunarException(InvalidEpoch, fault.Message, fault);
        }
    }

    private Table TableOf(PropertyBag bag)
    {
        // In a table of several kinds of state, a row of elements has blanks for X to VZ.
        string[] names = [.. bag.Find("X") is null ? bag.Names.Except(Components, StringComparer.OrdinalIgnoreCase) : bag.Names];
        if (last is not null && last.Names.SequenceEqual(names))
            return last;
        var objects = CsvColumns.Of(CsvHeader.OfObject(names));
        return objects is [var columns]
            ? last = new(names, columns, new(columns, Warn, columns.Components.Length > 0 ? OfStates : OfOthers))
            : throw new CislunarException(
                SeveralObjects, $"The input holds the states of {objects[0].Owner} and {objects[1].Owner}. Use Import-OrbitState.");
    }

    public void Warn(string topic, string warning)
    {
        if (warned.Add(topic))
            control.Warn(topic, $"In the input: {warning}");
    }

    private sealed record Table(string[] Names, CsvColumns Columns, CsvReview Review)
    {
        public CsvLayout? Layout { get; set; }
    }

    private sealed class Row(PropertyBag bag, string[] names) : CsvCells
    {
        public override string Text(int index) => TextOf(bag.Find(names[index]));

        public override double Number(int index, string name) => bag.Number(names[index]);

        public override Covariance Matrix(CsvHeading column) => Matrices.Covariance(bag.Get(names[column.Index]));
    }
}
