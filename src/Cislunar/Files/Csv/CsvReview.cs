using System.Text.RegularExpressions;
using Cislunar.Forces;
using Cislunar.Propagation;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Names the columns and comments that were not used, but may change what a row means.</summary>
/// <param name="columns">Looked at after the first row has been read, when all that are wanted have been taken.</param>
/// <param name="warn">Takes a topic and a warning.</param>
/// <param name="known">Names that the caller reads itself.</param>
internal sealed partial class CsvReview(CsvColumns columns, Action<string, string> warn, IReadOnlySet<string>? known = null)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private List<Column>? unused;
    private CsvReading? previous;

    public void Check(CsvCells row, CsvReading reading)
    {
        unused ??= [.. columns.Unused.Where(column => known?.Contains(column.Text) != true).Select(column => new Column(column))];
        bool repeats = previous is not null && (previous.Name, previous.Epoch) == (reading.Name, reading.Epoch)
            && previous.Vector != reading.Vector && !columns.IsOfObject;
        previous = reading;
        List<(string Matter, Column Column)>? found = null;
        foreach (var column in unused)
        {
            string value = row.Text(column.Index).Trim();
            if (value.Length > 0 && Doubt(column, value, reading, repeats) is { } matter)
                (found ??= []).Add((matter, column));
            column.Note(value);
        }
        if (found is null)
            return;
        unused.RemoveAll(column => found.Exists(doubt => doubt.Column == column));
        var doubts = found.ToLookup(doubt => doubt.Matter, doubt => Faults.Quote(doubt.Column.Text));
        foreach (var doubt in doubts)
        {
            string names = string.Join(", ", doubt.Take(36));
            warn(
                $"NotUsed.{names}",
                $"{names} may give the {doubt.Key}, but {(doubt.Count() > 1 ? "are" : "is")} not used. {Advice(doubt.Key)}");
        }
    }

    /// <summary>Holds each remark against the row, and forgets it.</summary>
    public void Check(List<string> remarks, CsvReading reading)
    {
        foreach (string remark in remarks)
        {
            foreach (var (matter, _) in Dissent.Of(remark, reading).Where(vote => !vote.Agrees))
            {
                warn(
                    $"NotUsed.Comment.{matter}",
                    $"The comment {Faults.Quote(remark, 200)} may give another {matter} than was read, but is not used. "
                    + Advice(matter, Dissent.IsOfSigmas(remark)));
            }
        }
        remarks.Clear();
    }

    private static string Advice(string matter, bool isOfSigmas = false) => matter switch
    {
        "uncertainty" => "That needs all of sigma_x to sigma_vz, or CX_X to CZ_DOT_Z_DOT, in units of km or m.",
        Dissent.Level => "Sigmas are read as one standard deviation, so scale them to that.",
        "unit" or "frame" when isOfSigmas => "Put a sigma's unit in its heading, and its axes under the name COV_REF_FRAME.",
        "time" => "If it does, put the whole time in the column Epoch.",
        "burns" => "Pipe the rows in as objects, or give the burns apart.",
        "forces" => "A table holds no force model, so give the forces apart, or keep the state as JSON or CLIXML.",
        "state" => "To read it, remove the plain X to VZ.",
        _ => $"If it does, give it under the name {matter switch
        {
            "time scale" => "TimeScale",
            "frame" => "Frame",
            "unit" => "Units",
            "centre" => "Center",
            _ => "Name",
        }}.",
    };

    /// <returns>What the column may give, or null if it is harmless in this row.</returns>
    private static string? Doubt(Column column, string value, CsvReading reading, bool repeats)
    {
        bool isNumber = NumberText.TryParseEitherMark(value, out double number);
        if (column.Text == nameof(ModeledState.Maneuvers) && value.Contains(nameof(Maneuver.DeltaV), StringComparison.Ordinal))
            return "burns";
        if (column.Text is "ForceModel" or "AreaToMass" or "AreaToMassSigma" or "AreaToMassCovariance")
            return (isNumber && number == 0) || value == ForceModel.Default.ToString() ? null : "forces";
        if (column.IsOfTime || Clock().IsMatch(value))
        {
            bool matters = (reading.LacksClock && !(isNumber && number == 0)) || (repeats && value != column.Last);
            if (matters && (isNumber || value.Contains(':')))
                return "time";
        }
        if ((column.IsIdentifier && column.Recurs(value)) || (repeats && !isNumber && value != column.Last && !column.IsOfTime))
            return reading.Name is null ? "object" : null;
        if (value is "PM" or "pm")
            return "time";
        if (column.Matter == Dissent.Level && reading.Covariance is null)
            return null;
        if (value == column.Last || column.Matter is "uncertainty" or "state")
            return value == column.Last ? null : column.Matter;

        // A cell of prose, such as a remark on a burn, is no setting.
        (string Matter, bool Agrees)[] votes = isNumber || value.Length > 30 || (column.Matter is null && value.Count(' '.Equals) > 1)
            ? []
            : [.. Dissent.Of(value, column.Matter == "centre" ? reading with { NamesCenter = false } : reading)];
        return votes.Length > 0 ? Array.Find(votes, vote => !vote.Agrees).Matter : column.Matter;
    }

    [GeneratedRegex("(^|[ T])[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();

    /// <summary>The group that matches is named for the matter.</summary>
    [GeneratedRegex(
        @"\b((?<uncertainty>[123]?sig(mas?)?|std|stde?v|stddev|cov|covar|covariance|var|variance|unc|uncertainty|corr|correlation|rho"
        + @"|(x|y|z|vx|vy|vz|pos|vel|position|velocity) err(or)?|err(or)? (x|y|z|vx|vy|vz|pos|vel))"
        + @"|(?<frame>frames?|axes|coords?|coordinates?|crs|plane|basis)|(?<centre>cent(er|re)|central|origin|wrt|relative to|primary)"
        + @"|(?<level>confidence|conf|percentile)|(?<time>^(am ?pm|meridiem|[mun]s(ec)?|(milli|micro|nano) ?s(ec(ond)?s?)?|frac\w* sec\w*)$)"
        + @"|(?<unit>units?|uom)|(?<scale>timescale|(time|epoch|clock) (scale|sys|system|ref|base|type)|^scale$|zone|tz|utc offset))\b",
        AnyCase)]
    private static partial Regex Telltale();

    [GeneratedRegex(@"(^|\b)(id|name|no|num|number|designator|label|object|body|craft|sc|probe|track)$", AnyCase)]
    private static partial Regex Identifier();

    [GeneratedRegex(@"[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N})")]
    private static partial Regex WordBreak();

    /// <summary>An unused column, and what its cells have shown so far.</summary>
    private sealed class Column
    {
        private string? first;
        private bool hasChanged, hasRepeated;

        public Column((int Index, string Text, CsvHeading? Heading) column)
        {
            (Index, Text, var heading) = column;
            string words = Text.Length > 100 ? "" : WordBreak().Replace(Text, " ").Trim();
            string? telltale = Telltale().Match(words).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name;
            Matter = heading switch
            {
                { IsUnderstood: true, Field: >= CsvField.Sigma and <= CsvField.VelocitySigma } => "uncertainty",
                { IsUnderstood: true, Field: CsvField.VZ, Owner: not "" } => "state",
                { IsUnderstood: true, Field: CsvField.TimeScale } => "time scale",
                _ => telltale switch { "scale" => "time scale", "level" => Dissent.Level, _ => telltale },
            };
            IsOfTime = heading?.Field is >= CsvField.Epoch and <= CsvField.Unix or CsvField.Elapsed
                or >= CsvField.Hour and <= CsvField.Second;
            IsIdentifier = Identifier().IsMatch(words);
        }

        public int Index { get; }

        public string Text { get; }

        /// <summary>What its heading suggests.</summary>
        public string? Matter { get; }

        public bool IsOfTime { get; }

        public bool IsIdentifier { get; }

        public string? Last { get; private set; }

        /// <summary>Whether its values both change and repeat, as the names of objects do and the numbers of rows do not.</summary>
        public bool Recurs(string value) =>
            first is not null && (hasChanged || value != first) && (hasRepeated || value == first || value == Last);

        public void Note(string value)
        {
            hasRepeated |= value == first || value == Last;
            hasChanged |= value != (first ??= value);
            Last = value;
        }
    }
}
