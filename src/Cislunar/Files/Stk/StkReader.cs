using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads an STK ephemeris (.e): keywords, then states, then covariances, as in one segment of an OEM.</summary>
internal sealed partial class StkReader(LineReader lines, Import import, OdmPass pass)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Of the current line. There are none at the end of the file.</summary>
    private string[] words = [];

    private bool IsRow => words is [[not (>= 'A' and <= 'z'), ..], ..];

    public static bool Recognizes(string head) => VersionLine().IsMatch(head);

    public static IEnumerable<OdmPart> Read(Import import, OdmPass pass) =>
        import.ReadLines(lines => new StkReader(lines, import, pass).Parts());

    [GeneratedRegex(@"\A(\s*#[^\r\n]*[\r\n])*\s*stk\.v\.[0-9]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VersionLine();

    private IEnumerable<OdmPart> Parts()
    {
        Next();
        Next();
        if (!Is("BEGIN", "Ephemeris"))
            throw Unexpected("BEGIN Ephemeris");
        var header = new StkHeader(import, lines.Number);
        List<string[]> boundaries = [];
        OdmMetadata? metadata = null;
        long? count = null;
        bool mayEnd = false;
        for (Next(); !Is("END", "Ephemeris") && !(words is [] && mayEnd);)
        {
            if (words is [] || IsRow)
                throw Unexpected("a keyword or END Ephemeris");
            bool begins = words.Length > 1 && words[0].Equals("BEGIN", AnyCase);
            var (name, value, line) = (words[begins ? 1 : 0], string.Join(' ', words[1..]), lines.Number);
            Next();
            mayEnd = false;
            switch (name.ToUpperInvariant())
            {
                case "SEGMENTBOUNDARYTIMES" when metadata is null:
                    boundaries.AddRange(Rows().Take(Limits.OutputTimes));
                    break;
                case "EPHEMERISTIMEPOSVEL" or "EPHEMERISTIMEPOSVELACC" when metadata is null:
                    metadata = header.Finish();
                    metadata.Segment.Boundaries.UnionWith(boundaries.Select(row => header.Time(Exactly(row, header, 0))));
                    yield return metadata;
                    count = 0;
                    foreach (string[] row in Rows())
                    {
                        mayEnd = ++count == header.PointCount && !lines.IsUnfinished;
                        if (pass == OdmPass.States)
                            yield return State(Exactly(row, header, name.EndsWith("Acc", AnyCase) ? 9 : 6), header);
                    }
                    break;
                case "COVARIANCETIMEPOSVEL" when metadata is not null:
                    foreach (var covariance in Covariances(header))
                        yield return covariance;
                    break;
                default:
                    Other(name, value, line, begins, metadata is null ? header : null);
                    break;
            }
            if (Is("END", name))
                Next();
        }
        if (count < header.PointCount || count > header.PointCount)
            import.Warn("Short", Invariant($"The file has {count:N0} states, and says {header.PointCount:N0}. Check that it is whole."));
        Next();
        if (words is not ([] or ["\u001A"]))
            import.Warn("Rest", "What follows END Ephemeris is not read. Give each ephemeris a file of its own.", lines.Number);
    }

    /// <summary>A keyword, or a section that is not read. The header is null once the states have begun.</summary>
    private void Other(string name, string value, long line, bool begins, StkHeader? header)
    {
        if (name.StartsWith("Ephemeris", AnyCase) && header is not null)
        {
            throw new CislunarException(IncompleteStates, $"The rows are {Faults.Quote(name)}. Write them as EphemerisTimePosVel.")
                .At(import.Path, line);
        }
        if (!begins && !IsRow && header is not null)
        {
            header.Add(name, value, line);
            return;
        }
        if (!begins && !IsRow && value.Length > 0 && !name.StartsWith("NumberOf", AnyCase) && !name.Contains("Interpolation", AnyCase))
            throw new CislunarException(InvalidTable, $"{Faults.Quote(name)} follows the rows. Move it up.").At(import.Path, line);
        if (!name.StartsWith("TrendingControl", AnyCase) && (begins || IsRow))
            import.Warn("Section", $"The section {Faults.Quote(name)} is not read.", line);
        while (IsRow || (begins && name.StartsWith("TrendingControl", AnyCase) && words is not [] && !Is("END", name)))
            Next();
    }

    private OdmState State(string[] row, StkHeader header) => new(
        lines.Number,
        header.Time(row),
        Units.State([.. OdmKeys.Components.Select((key, i) => header.Unit * NumberText.Parse(row[header.TimeWords + i], key))]));

    /// <summary>A time and 21 values each, on any number of lines.</summary>
    private IEnumerable<OdmCovariance> Covariances(StkHeader header)
    {
        List<string> record = [];
        int length = header.TimeWords + OdmKeys.Triangle.Count;
        foreach (string[] row in Rows().Where(_ => pass == OdmPass.Covariances))
        {
            record.AddRange(row);
            if (record.Count < length)
                continue;
            string[] whole = Exactly([.. record], header, OdmKeys.Triangle.Count, InvalidCovariance);
            double[] values = [.. whole[header.TimeWords..].Select(word => NumberText.Parse(word, "A covariance"))];
            double[] lower = OdmKeys.LowerTriangle(values, header.IsUpperTriangular, _ => header.Unit);
            yield return new(lines.Number, header.Time(whole), header.CovarianceFrame, lower);
            record.Clear();
        }
        if (record.Count > 0)
            Exactly([.. record], header, OdmKeys.Triangle.Count, InvalidCovariance);
    }

    private IEnumerable<string[]> Rows()
    {
        for (; IsRow; Next())
            yield return words;
    }

    private string[] Exactly(string[] row, StkHeader header, int values, ErrorId? id = null) =>
        row.Length == header.TimeWords + values
            ? row
            : throw Fault(
                id ?? InvalidTable,
                Invariant($"The row has {Math.Max(0, row.Length - header.TimeWords)} values after its time. Give {values}."));

    private void Next()
    {
        for (words = []; words is [] && lines.Read();)
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            words = lines.Line.ToString().Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        }
    }

    private bool Is(string mark, string name) =>
        words is [var first, var second] && first.Equals(mark, AnyCase) && second.Equals(name, AnyCase);

    private CislunarException Unexpected(string expected) => Fault(
        InvalidTable, $"Expected {expected}, and found {(words is [] ? "nothing" : Faults.Quote(lines.Line.Trim()))}. Correct it.");

    private CislunarException Fault(ErrorId id, string causeAndWayOut) => words is [] || lines.IsUnfinished
        ? lines.Fault(TruncatedFile, $"The file ends here, and may be truncated. {causeAndWayOut}")
        : lines.Fault(id, causeAndWayOut);
}
