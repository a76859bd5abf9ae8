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

    /// <summary>The only subjects to warn of, or null for all.</summary>
    public IReadOnlyList<CsvSubject>? Subjects { get; init; }

    public static string CommentNotUsed(string remark, string subject, string advice) =>
        $"The comment {Faults.Quote(remark, 200)} may give another {subject} than was read, but is not used. {advice}";

    public void Check(CsvCells row, CsvReading reading)
    {
        unused ??= [.. columns.Unused.Where(column => known?.Contains(column.Text) != true).Select(column => new Column(column))];
        bool repeats = previous is not null && (previous.Name, previous.Epoch) == (reading.Name, reading.Epoch)
            && previous.Vector != reading.Vector && !columns.IsOfObject;
        previous = reading;
        List<(CsvSubject Subject, Column Column)>? found = null;
        foreach (var column in unused)
        {
            string value = row.Text(column.Index).Trim();
            if (value.Length > 0 && SubjectOf(column, value, reading, repeats) is { } subject && Concerns(subject))
                (found ??= []).Add((subject, column));
            column.Note(value);
        }
        if (found is null)
            return;
        unused.RemoveAll(column => found.Exists(each => each.Column == column));
        foreach (var alike in found.GroupBy(each => each.Subject, each => Faults.Quote(each.Column.Text)))
        {
            string names = string.Join(", ", alike.Take(36));
            warn(
                $"NotUsed.{names}",
                $"{names} may give the {alike.Key.Name}, but {(alike.Count() > 1 ? "are" : "is")} not used. {alike.Key.Advice}");
        }
    }

    /// <summary>Checks each remark against the row, and forgets it.</summary>
    public void Check(List<string> remarks, CsvReading reading)
    {
        foreach (string remark in remarks)
        {
            foreach (var (subject, _) in CsvRemarks.Compare(remark, reading).Where(each => !each.Agrees && Concerns(each.Subject)))
            {
                string advice = (subject == CsvSubject.Unit || subject == CsvSubject.Frame) && CsvRemarks.IsOfSigmas(remark)
                    ? "Put a sigma's unit in its heading, and its axes under the name COV_REF_FRAME."
                    : subject.Advice;
                warn($"NotUsed.Comment.{subject.Name}", CommentNotUsed(remark, subject.Name, advice));
            }
        }
        remarks.Clear();
    }

    /// <returns>What the column may give, or null if it is harmless in this row.</returns>
    private static CsvSubject? SubjectOf(Column column, string value, CsvReading reading, bool repeats)
    {
        bool isNumber = NumberText.TryParseEitherMark(value, out double number);
        if (column.Text == nameof(ModeledState.Maneuvers) && value.Contains(nameof(Maneuver.DeltaV), StringComparison.Ordinal))
            return CsvSubject.Burns;
        if (column.Text is "ForceModel" or "AreaToMass" or "AreaToMassSigma" or "AreaToMassCovariance")
            return (isNumber && number == 0) || value == ForceModel.Default.ToString() ? null : CsvSubject.Forces;
        if (column.IsOfTime || Clock().IsMatch(value))
        {
            bool matters = (reading.LacksClock && !(isNumber && number == 0)) || (repeats && value != column.Last);
            if (matters && (isNumber || value.Contains(':')))
                return CsvSubject.Time;
        }
        if ((column.IsIdentifier && column.Recurs(value)) || (repeats && !isNumber && value != column.Last && !column.IsOfTime))
            return reading.Name is null ? CsvSubject.Identity : null;
        if (value is "PM" or "pm")
            return CsvSubject.Time;
        if (value == column.Last || (column.Subject == CsvSubject.Level && reading.Covariance is null))
            return null;
        if (column.Subject == CsvSubject.Uncertainty || column.Subject == CsvSubject.State)
            return column.Subject;

        // A cell of prose, such as a remark on a burn, is no setting.
        bool isSetting = !isNumber && value.Length <= 30 && (column.Subject is not null || value.Count(' '.Equals) <= 1);
        (CsvSubject Subject, bool Agrees)[] mentions = isSetting
            ? [.. CsvRemarks.Compare(value, column.Subject == CsvSubject.Center ? reading with { NamesCenter = false } : reading)]
            : [];
        return mentions.Length > 0 ? Array.Find(mentions, each => !each.Agrees).Subject : column.Subject;
    }

    private bool Concerns(CsvSubject subject) => Subjects?.Contains(subject) != false;

    [GeneratedRegex("(^|[ T])[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();

    /// <summary>The group that matches is named for the subject.</summary>
    [GeneratedRegex(
        @"\b((?<uncertainty>[123]?sig(mas?)?|std|stde?v|stddev|cov|covar|covariance|var|variance|unc|uncertainty|corr|correlation|rho"
        + @"|(x|y|z|vx|vy|vz|pos|vel|position|velocity) err(or)?|err(or)? (x|y|z|vx|vy|vz|pos|vel))"
        + @"|(?<frame>frames?|axes|coords?|coordinates?|crs|plane|basis)|(?<centre>cent(er|re)|central|origin|wrt|relative to|primary)"
        + @"|(?<level>confidence|conf|percentile)|(?<time>(time|clock) (offset|bias|correction))"
        + @"|(?<time>^(am ?pm|meridiem|[mun]s(ec)?|(milli|micro|nano) ?s(ec(ond)?s?)?|frac\w* sec\w*)$)"
        + @"|(?<unit>units?|uom)|(?<scale>timescale|(time|epoch|clock) (scale|sys|system|ref|base|type)|^scale$|zone|tz|utc offset))\b",
        AnyCase)]
    private static partial Regex Keywords();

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
            Subject = heading switch
            {
                { IsUnderstood: true, Field: >= CsvField.Sigma and <= CsvField.VelocitySigma } => CsvSubject.Uncertainty,
                { IsUnderstood: true, Field: CsvField.VZ, Owner: not "" } => CsvSubject.State,
                { IsUnderstood: true, Field: CsvField.TimeScale } => CsvSubject.TimeScale,
                _ => Keywords().Match(words).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name switch
                {
                    "uncertainty" => CsvSubject.Uncertainty,
                    "frame" => CsvSubject.Frame,
                    "centre" => CsvSubject.Center,
                    "level" => CsvSubject.Level,
                    "time" => CsvSubject.Time,
                    "unit" => CsvSubject.Unit,
                    "scale" => CsvSubject.TimeScale,
                    _ => null,
                },
            };
            IsOfTime = heading?.Field is >= CsvField.Epoch and <= CsvField.Unix or CsvField.Elapsed
                or >= CsvField.Hour and <= CsvField.Second;
            IsIdentifier = Identifier().IsMatch(words);
        }

        public int Index { get; }

        public string Text { get; }

        /// <summary>What its heading suggests.</summary>
        public CsvSubject? Subject { get; }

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
