using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The columns that give a row its time: a date or a count, and perhaps a time of day beside it.</summary>
internal sealed class CsvTime
{
    private const decimal GmatOrigin = 2_430_000, UnixAtJ2000 = 946_728_000;
    private const long A1MinusTai = 34_381_700;

    private static readonly CsvField[] DayFields = [CsvField.Date, CsvField.Year, CsvField.JD, CsvField.Mjd];

    private readonly CsvSettings settings;
    private readonly ImportOptions options;
    private readonly CsvClock? clock;
    private CsvHeading column;

    private CsvTime(CsvHeading column, CsvClock? clock, CsvSettings settings, ImportOptions options) =>
        (this.column, this.clock, this.settings, this.options) = (column, clock, settings, options);

    /// <summary>Whether the latest row gave a day and no more.</summary>
    public bool LacksClock { get; private set; }

    private bool IsElapsed => column.Field is CsvField.Elapsed or CsvField.ElapsedDays;

    /// <summary>Takes the fullest form of the time that the table has. Null for a piped object that has none.</summary>
    public static CsvTime? Of(CsvColumns columns, CsvSettings settings, ImportOptions options, Action<string, string> warn)
    {
        CsvField[] preferred =
        [
            CsvField.Epoch, columns.Resembling(CsvField.Time) is null ? CsvField.Epoch : CsvField.Date, CsvField.JD, CsvField.Mjd,
            CsvField.ModJulian, CsvField.Et, CsvField.Unix, CsvField.Date, CsvField.Year, CsvField.Time, CsvField.Elapsed,
        ];
        if (!columns.IsOfObject || columns.Has(CsvField.Start))
            preferred = [.. preferred, CsvField.ElapsedDays];
        if (preferred.Select(settings.Column).FirstOrDefault(found => found is not null) is { } column)
        {
            bool isWhole = column.Field is CsvField.Time or CsvField.Elapsed or CsvField.ElapsedDays or CsvField.Et or CsvField.Unix;
            return new(column, isWhole ? null : new(columns, warn), settings, options);
        }
        return preferred.Select(columns.Resembling).FirstOrDefault(found => found is not null) is { } near ? throw UnknownScale(near)
            : columns.IsOfObject ? null
            : throw CsvHeader.Missing("Epoch");
    }

    public static CislunarException BareNumber(string text) => new(
        InvalidEpoch,
        $"The time {Faults.Quote(text)} is a bare number. Write it as 2027-01-31T12:00, or name the column JD, MJD, ET or elapsed_s.");

    public static CislunarException UnknownScale(CsvHeading heading) => new(
        UnknownTimeScale, $"The column {Faults.Quote(heading.Text)} has no known time scale. Give dates in UTC, TAI, TT, GPS or TDB.");

    /// <summary>A row of units may name the time scale, or the unit of an elapsed time.</summary>
    public void TakeUnit(string[] units)
    {
        var named = CsvHeading.Parse($"Time {units.ElementAtOrDefault(column.Index)}", column.Index);
        if (named is { Scale: not null })
            column = column with { Qualifier = named.Qualifier };
        else if (named is { Field: CsvField.Elapsed } && column.Field is CsvField.Time or CsvField.Elapsed)
            column = named with { Text = column.Text };
    }

    public bool IsBlank(CsvCells row) => row.Optional(column) is null;

    /// <param name="row">The row.</param>
    /// <param name="timeUnit">The seconds in the table's unit of time, if its units name one.</param>
    public Epoch Read(CsvCells row, double? timeUnit)
    {
        FindDateBesideClock(row);
        string text = row.Text(column.Index).Trim();
        string? headed = (column.Scale ?? clock?.Scale) is { } named ? EpochText.NameOf(named) : null;
        string? said = settings.Get(
            CsvField.TimeScale, row, headed, (one, other) => EpochText.FindScale(one) == EpochText.FindScale(other));
        var scale = said is not null ? EpochText.ParseScale(said) : (text.EndsWith('Z') ? null : options.TimeScale) ?? TimeScale.Utc;
        if (said is null && options.TimeScale is null && settings.Column(CsvField.TimeScale) is not null && text is not [.., >= 'A'])
            throw new CislunarException(MissingTimeScale, "The row does not say its time scale, though others may. Fill that cell.");

        var epoch = IsElapsed || (column.Field == CsvField.Time && timeUnit is not null && NumberText.Exact(text) is not null)
            ? Elapsed(row, scale, column.Field == CsvField.ElapsedDays ? Durations.SecondsPerDay : column.Unit ?? timeUnit)
            : Absolute(row, text, scale);
        bool isDate = column.Field is CsvField.Epoch or CsvField.Date or CsvField.Year;
        LacksClock = isDate && !text.Contains(':') && epoch.Read().Reading.NanosecondOfDay == 0;

        // A spreadsheet shows a plain date as its midnight, so only in an epoch is that a time of its own.
        if (clock?.On(epoch, row, isOpen: column.Field != CsvField.Epoch || LacksClock) is { } timed)
            (epoch, LacksClock) = (timed, false);
        if (said is not null && epoch.Scale != scale && !IsElapsed)
            settings.Overrule(CsvField.TimeScale, EpochText.NameOf(epoch.Scale), said);
        return column.IsInA1 ? epoch.AddNanoseconds(-A1MinusTai) : epoch;
    }

    private static Int128 Nanoseconds(decimal seconds) => Math.Abs(seconds) < 6e10m
        ? (Int128)Math.Round(seconds * ClockReading.Second)
        : throw new CislunarException(InvalidEpoch, Invariant($"{seconds} s is too far from the present. Check the unit of the time."));

    /// <summary>So many seconds after J2000, on a clock whose days are all of one length.</summary>
    private static Epoch AfterJ2000(decimal seconds, TimeScale scale) =>
        Epoch.FromReading(ClockReading.FromNanoseconds(Nanoseconds(seconds)), scale);

    /// <summary>A column such as UTC usually holds whole epochs. Only its cells show that it is the time of day beside a date.</summary>
    private void FindDateBesideClock(CsvCells row)
    {
        if (column.Field == CsvField.Epoch && CsvClock.IsTimeOfDay(row.Text(column.Index))
            && DayFields.Select(settings.Column).FirstOrDefault(found => found is not null) is { } day)
        {
            (clock!.Time, column) = (column, day);
        }
    }

    private Epoch Absolute(CsvCells row, string text, TimeScale scale)
    {
        string Part(CsvField field) => row.Optional(settings.Column(field)) ?? throw CsvHeader.Missing(field.ToString());
        return column.Field switch
        {
            CsvField.JD or CsvField.Mjd => EpochText.Parse($"{column.Field} {text}", scale),
            CsvField.ModJulian => EpochText.Parse(Invariant($"JD {Count(text) + GmatOrigin}"), scale),
            CsvField.Et => AfterJ2000(Count(text), TimeScale.Tdb),
            CsvField.Unix => AfterJ2000(Count(text) - UnixAtJ2000, TimeScale.Utc),
            CsvField.Year when settings.Column(CsvField.Month) is null =>
                EpochText.Parse($"{text}-{Part(CsvField.DayOfYear).PadLeft(3, '0')}", scale),
            CsvField.Year => EpochText.Parse($"{text} {Part(CsvField.Month)} {Part(CsvField.Day)}", scale),

            // Eight digits are an ISO date. Seven would be one too, by day of year, but are far more likely a Julian date.
            _ when NumberText.TryParse(text.Replace(',', '.'), out _) && !(text.Length == 8 && text.All(char.IsAsciiDigit)) =>
                throw BareNumber(text),
            _ => EpochText.Parse(CalendarText.ToIso(text), scale),
        };
    }

    private Epoch Elapsed(CsvCells row, TimeScale scale, double? unit)
    {
        string name = Faults.Quote(column.Text);
        if (unit is null)
            throw new CislunarException(UnknownUnit, $"The column {name} has no unit. Name it elapsed_s, or with min, h or days.");
        var start = settings.Get(CsvField.Start, row) is { } text
            ? EpochText.Parse(text, settings.Column(CsvField.Start)?.Scale ?? scale)
            : options.StartEpoch ?? throw new CislunarException(
                MissingStart,
                $"The column {name} counts from a start that is not given. Put a line '# start: 2027-01-31T12:00 UTC' above.");
        if (options.StartEpoch is { } given && given != start)
            settings.Overrule(CsvField.Start, start.Text, given.Text);

        // As a decimal, so that 100.1 days is a whole number of seconds.
        decimal count = (decimal)Math.Clamp(Finite.Require(row.Number(column), column.Text), -1e12, 1e12);
        return start.AfterOwnNanoseconds(Nanoseconds(count * (decimal)unit));
    }

    private decimal Count(string text) =>
        NumberText.Exact(text) is { } count && Math.Abs(count) < 1e20m ? count : throw NumberText.NotANumber(text, column.Text);
}
