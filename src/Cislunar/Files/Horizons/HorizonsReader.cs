using System.Text.RegularExpressions;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads the vector tables of JPL Horizons: labelled, unlabelled or CSV. A file may hold several.</summary>
internal sealed partial class HorizonsReader(LineReader lines, RunControl control)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const int MostRemarks = 60;
    private static readonly string[] Labels = ["X", "Y", "Z", "VX", "VY", "VZ"];

    /// <summary>The last things that Horizons said, which hold its complaint where there is no table.</summary>
    private readonly Queue<string> remarks = [];
    private string current = "";

    private ReadOnlySpan<char> Text => current;

    public static bool Recognizes(string head) => Mark().IsMatch(head);

    public static IEnumerable<TableRow> Read(Import import) => Read(import, import.OpenText, import.Path);

    public static IEnumerable<TableRow> ReadJson(Import import) =>
        Read(import, () => new HorizonsJson(import.OpenText()), $"{import.Path}, in its result");

    /// <summary>The lines of a reply as one, without the padding of its columns.</summary>
    public static string Complaint(string reply)
    {
        var lines = reply.Split('\n').Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        return Faults.Quote(string.Join(" | ", lines.Where(line => line.AsSpan().ContainsAnyExcept("*- \r"))), 6000);
    }

    private static IEnumerable<TableRow> Read(Import import, Func<TextReader> open, string name)
    {
        using var lines = new LineReader(open(), name);
        foreach (var row in new HorizonsReader(lines, import.Control).Tables().At(name, () => lines.Number))
            yield return row;
    }

    [GeneratedRegex(@"(^|[\r\n])[ ""]{0,80}(\$\$SOE|Target\sbody\sname:|API SOURCE: NASA/JPL Horizons|JPL/HORIZONS"
        + @"|No ephemeris for target|Multiple major-bodies match)")]
    private static partial Regex Mark();

    /// <summary>The calendar date holds a round time exactly. The Julian date serves where that is rounded, or not Gregorian.</summary>
    private static Epoch EpochOf(string julianDate, string date, TimeScale scale)
    {
        var julian = EpochText.Parse($"JD {julianDate}", scale);
        if (julian.Read().Reading.Date.Year < 1583)
            return julian;
        string eraDayAndTime = string.Join(' ', date.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(3));
        var calendar = EpochText.Parse(CalendarText.ToIso(eraDayAndTime), scale);
        return Math.Abs(calendar.SecondsSince(julian)) switch
        {
            < 1e-3 => calendar,
            <= 60 => julian,
            _ => throw Invalid($"The Julian date {Faults.Quote(julianDate)} is not the date beside it, {Faults.Quote(date)}"),
        };
    }

    private static CislunarException Invalid(string cause) => new(InvalidTable, $"{cause}. Save the table again, unedited.");

    private IEnumerable<TableRow> Tables()
    {
        bool isFirst = true;
        for (; Header() is { } header; isFirst = false)
        {
            var segment = new TableSegment();
            int width = 0;
            for (NextInTable(); !Text.SequenceEqual("$$EOE");)
            {
                long line = lines.Number;
                var (epoch, values) = header.FirstCell is { } first ? Cells(header.Scale, first, ref width) : Record(header.Scale);
                for (int i = 0; i < 6; i++)
                    values[i] *= i < 3 ? header.Length : header.Speed;
                yield return new(header.Template with { Epoch = epoch, Vector = Units.State(values) }, segment, line);
            }
        }
        if (isFirst)
        {
            throw new CislunarException(
                NoStates, $"Horizons gave no table. It says {Complaint(string.Join('\n', remarks))}. Correct the request.");
        }
    }

    /// <summary>Reads on to $$SOE, and gives null if there is no further table.</summary>
    private HorizonsHeader? Header()
    {
        Dictionary<string, string> settings = [];
        string columns = "";
        bool inColumns = false;
        while (Next())
        {
            var text = Text;
            if (text.SequenceEqual("$$SOE"))
                return new(settings, columns);
            if (current.Split(':', 2, StringSplitOptions.TrimEntries) is [var key, var value] && HorizonsHeader.Keys.Contains(key))
                settings[key] = value;

            bool startsColumns = text.StartsWith("JD", AnyCase) && settings.Count > 0;
            inColumns = startsColumns || (inColumns && text[0] != '*' && columns.Length < 4096);
            if (inColumns)
                columns = startsColumns ? text.ToString() : $"{columns} {text}";
            if (!text.StartsWith("API "))
                remarks.Enqueue(current);
            if (remarks.Count > MostRemarks)
                remarks.Dequeue();
        }
        return settings.Count == 0 ? null : throw Truncated("$$SOE");
    }

    /// <summary>One line: the two dates, perhaps TDB - UT, the state, and perhaps more.</summary>
    private (Epoch, double[]) Cells(TimeScale scale, int first, ref int width)
    {
        string[] cells = [.. current.Split(',').Select(cell => cell.Trim().Trim('"').Trim())];
        width = width == 0 ? Math.Max(cells.Length, first + 6) : width;
        if (cells.Length != width)
            throw Invalid(Invariant($"The row has {cells.Length} values, where {width} are expected"));
        var epoch = EpochOf(cells[0], cells[1], scale);
        double[] values = [.. Labels.Select((label, i) => NumberText.Parse(cells[first + i], label))];
        NextInTable();
        return (epoch, values);
    }

    /// <summary>A line of dates, one of position, one of velocity, and perhaps lines of range or uncertainty.</summary>
    private (Epoch, double[]) Record(TimeScale scale)
    {
        if (!IsDateLine() || current.Split('=', 2, StringSplitOptions.TrimEntries) is not [var julianDate, var date])
            throw Invalid($"A date should be here, and {Faults.Quote(Text)} is not one");
        var epoch = EpochOf(julianDate, date, scale);
        var values = new double[6];
        for (int first = 0; first < 6; first += 3)
        {
            NextInTable();
            string[] words = current.Split([' ', '\t', '='], StringSplitOptions.RemoveEmptyEntries);
            bool isLabelled = words.Length == 6 && Enumerable.Range(0, 3).All(i => words[2 * i].Equals(Labels[first + i], AnyCase));
            if (!isLabelled && words.Length != 3)
                throw Invalid($"{string.Join(", ", Labels[first..(first + 3)])} should be here, and the line is {Faults.Quote(Text)}");
            for (int i = 0; i < 3; i++)
                values[first + i] = NumberText.Parse(words[isLabelled ? 2 * i + 1 : i], Labels[first + i]);
        }

        // A second position means that the date between them was lost.
        for (NextInTable(); !IsDateLine() && !Text.SequenceEqual("$$EOE"); NextInTable())
        {
            if (Text.StartsWith("X =", AnyCase))
                throw Invalid("This position has no date above it");
        }
        return (epoch, values);
    }

    private bool IsDateLine() => char.IsAsciiDigit(Text[0]) && Text.Contains('=');

    /// <summary>A line that the file stops in is never read as data, since its last number may be cut.</summary>
    private void NextInTable()
    {
        if (!Next() || (lines.IsUnfinished && !Text.SequenceEqual("$$EOE")))
            throw Truncated("$$EOE");
    }

    private bool Next()
    {
        while (lines.Read())
        {
            control.Cancellation.ThrowIfCancellationRequested();

            // A spreadsheet pads every line with commas and quotes some, and a web page has no-break spaces.
            current = lines.Line.Trim().TrimEnd(',').Trim("\"\uFEFF").Trim().ToString().Replace('\u00A0', ' ');
            if (!Text.IsEmpty)
                return true;
        }
        return false;
    }

    private CislunarException Truncated(string mark) =>
        lines.Fault(TruncatedFile, $"The file ends before {mark}, so it is truncated. Save the whole output of Horizons again.");
}
