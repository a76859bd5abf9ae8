using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The columns that give a time of day beside a date: one such as 18:30, or hours, minutes and seconds.</summary>
internal sealed class CsvClock(CsvColumns columns, Action<string, string> warn)
{
    /// <summary>Seconds may stand alone, as those of the day. Alone, "min" is more likely a minimum.</summary>
    private readonly CsvHeading?[] parts =
        [columns.Take(CsvField.Hour), columns.Has(CsvField.Hour) ? columns.Take(CsvField.Minute) : null, columns.Take(CsvField.Second)];

    /// <summary>The column that holds all of the time of day.</summary>
    public CsvHeading? Time { get; set; } = columns.Take(CsvField.Time) ?? columns.Resembling(CsvField.Time);

    public TimeScale? Scale => Time?.Scale ?? parts[0]?.Scale;

    public static bool IsTimeOfDay(string text) => text.AsSpan().TrimStart() is [_, ':', ..] or [_, _, ':', ..];

    /// <summary>The row's time of day on the epoch's date. Null if it has none, or the epoch has its own.</summary>
    /// <param name="epoch">From the row's date.</param>
    /// <param name="row">The row.</param>
    /// <param name="isOpen">Whether an epoch at midnight means only the day.</param>
    public Epoch? On(Epoch epoch, CsvCells row, bool isOpen)
    {
        if ((row.Optional(Time) is null ? Array.Find(parts, part => row.Optional(part) is not null) : Time) is not { } column)
            return null;
        var (reading, scale) = epoch.Read();
        string text = row.Text(column.Index).Trim();
        bool isClock = text.Contains(':');
        if (isOpen && reading.NanosecondOfDay == 0 && (isClock || column != Time || !columns.IsOfObject))
        {
            return !column.IsUnderstood ? throw CsvTime.UnknownScale(column)
                : isClock ? EpochText.Parse(Invariant($"{reading.Date:O} {text}"), scale)
                : column == Time ? throw CsvTime.BareNumber(text)
                : Epoch.FromReading(reading with { NanosecondOfDay = Nanoseconds(row) }, scale);
        }

        // It may only repeat what the epoch says, with fewer digits.
        double hours = reading.NanosecondOfDay / (3600.0 * ClockReading.Second);
        bool agrees = isClock ? Shows(text, reading)
            : column == parts[0] ? NumberText.TryParseEitherMark(text, out double hour) && Math.Abs(hour - hours) < 1
            : !isOpen || reading.NanosecondOfDay != 0;
        if (!agrees)
            warn("ClockNotUsed", $"The time is read as {epoch}, so {Faults.Quote(column.Text)}, {Faults.Quote(text)}, is not used.");
        return null;
    }

    /// <summary>Whether the text has the hour and minute of the reading, on a clock of 24 hours or of 12.</summary>
    private static bool Shows(string text, ClockReading reading)
    {
        var (hour, minute) = Math.DivRem(reading.NanosecondOfDay / (60 * ClockReading.Second), 60);
        if (text.EndsWith(hour < 12 ? "AM" : "PM", StringComparison.OrdinalIgnoreCase))
            hour = (hour + 11) % 12 + 1;
        return text.Split(' ', 'T').Any(word => word.Split(':') is [var h, var m, ..]
            && NumberText.Exact(h) == hour && NumberText.Exact(m.TrimEnd('Z')) == minute);
    }

    private long Nanoseconds(CsvCells row)
    {
        double seconds = parts.Select((part, i) => row.Optional(part) is null ? 0 : row.Number(part!) * Math.Pow(60, 2 - i)).Sum();
        return seconds is >= 0 and < Durations.SecondsPerDay
            ? (long)Math.Round(seconds * ClockReading.Second)
            : throw new CislunarException(InvalidEpoch, Invariant($"The time of day is {seconds / 3600} hours. Give 0 to 24."));
    }
}
