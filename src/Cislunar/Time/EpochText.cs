using System.Globalization;
using Cislunar.Text;

namespace Cislunar.Time;

/// <summary>Reads epochs from text, the same in every culture. Nothing is guessed: a date with two readings is refused.</summary>
internal static class EpochText
{
    private const long Second = ClockReading.Second;
    private const decimal JulianDayOfYear1 = 1_721_425.5m, ModifiedJulianStart = 2_400_000.5m;

    public static string NameOf(TimeScale scale) => scale.ToString().ToUpperInvariant();

    /// <summary>STK adds a G for a Gregorian date, and calls TT by its old name.</summary>
    public static TimeScale? FindScale(ReadOnlySpan<char> name) => name.Length > 4 ? null : name.ToString().ToUpperInvariant() switch
    {
        "UTC" or "UTCG" => TimeScale.Utc,
        "TAI" or "TAIG" => TimeScale.Tai,
        "TT" or "TDT" or "TDTG" => TimeScale.Tt,
        "GPS" or "GPSG" or "GPST" => TimeScale.Gps,
        "TDB" or "TDBG" => TimeScale.Tdb,
        _ => null,
    };

    public static TimeScale ParseScale(ReadOnlySpan<char> name) => FindScale(name.Trim())
        ?? throw new CislunarException(UnknownTimeScale, $"The time scale '{name}' is not supported. Use UTC, TAI, TT, GPS or TDB.");

    /// <param name="text">The epoch.</param>
    /// <param name="scale">The scale where the text names none.</param>
    public static Epoch Parse(ReadOnlySpan<char> text, TimeScale scale)
    {
        var rest = text.Trim();
        if (rest is not [_, _, _, _, '-', >= '0' and <= '9', _, '-', _, _, 'T', ..])
            rest = CalendarText.TryIso(rest.ToString()) ?? throw NotAnEpoch(text);
        int lastWord = rest.LastIndexOf(' ') + 1;
        bool named = lastWord > 0 && rest.Length - lastWord is >= 2 and <= 4 && char.IsAsciiLetter(rest[lastWord]);
        var scaleName = named ? rest[lastWord..] : [];
        rest = rest[..^scaleName.Length].TrimEnd();

        bool zoned = false;
        var reading = Take(ref rest, "JD") ? JulianDate(rest, 0)
            : Take(ref rest, "MJD") ? JulianDate(rest, ModifiedJulianStart)
            : Iso(rest, out zoned);
        if (reading is null)
            throw NotAnEpoch(text);
        if (named)
            scale = ParseScale(scaleName);
        if (reading.Value.NanosecondOfDay >= ClockReading.Day && scale != TimeScale.Utc)
            throw new CislunarException(InvalidEpoch, $"'{text}' has a leap second, which only UTC has. Check the time scale.");
        if (zoned && scale != TimeScale.Utc)
            throw new CislunarException(InvalidEpoch, $"'{text}' has an offset from UTC, but its scale is {NameOf(scale)}. Drop one.");

        // A closing Z means UTC, except in CCSDS messages and before a named scale, where it only ends the time.
        return Epoch.FromReading(reading.Value, scale);
    }

    private static CislunarException NotAnEpoch(ReadOnlySpan<char> text) => new(
        InvalidEpoch,
        $"'{text[..Math.Min(text.Length, 80)]}' is not an epoch. Write it as 2027-01-31T12:00:00, 31 Jan 2027 12:00, JD 2461437.0 "
        + "or MJD 61436.5, with TDB, TT, TAI or GPS after it unless it is UTC.");

    private static ClockReading? JulianDate(ReadOnlySpan<char> text, decimal origin)
    {
        if (NumberText.Exact(text.ToString()) is not { } days || Math.Abs(days) > 1e7m)
            return null;
        days += origin - JulianDayOfYear1;
        if (days < 0 || days >= DateOnly.MaxValue.DayNumber)
            return null;
        var midnight = new ClockReading(DateOnly.FromDayNumber((int)days), 0);
        return ClockReading.FromNanoseconds(midnight.Nanoseconds + (long)Math.Round(days % 1 * ClockReading.Day));
    }

    private static ClockReading? Iso(ReadOnlySpan<char> text, out bool zoned)
    {
        zoned = false;
        if (Date(ref text) is not { } date)
            return null;
        if (text.IsEmpty)
            return new(date, 0);
        if (!Take(ref text, "T") && !Take(ref text, " "))
            return null;

        text = text.TrimStart();
        int hour = Number(ref text, text is [_, ':', ..] ? 1 : 2), minute = Field(ref text), second = Field(ref text, out bool hasSeconds);
        long fraction = hasSeconds && (Take(ref text, ".") || Take(ref text, ",")) ? Fraction(ref text) : 0;
        bool endOfDay = (hour, minute, second, fraction) == (24, 0, 0, 0);
        if ((hour is < 0 or > 23 && !endOfDay) || minute is < 0 or > 59 || second is < 0 or > 60)
            return null;

        int minutes = hour * 60 + minute;
        text = text.TrimStart();
        if (text is ['+' or '-', ..])
        {
            int sign = text[0] == '+' ? 1 : -1;
            text = text[1..];
            int zoneHours = Number(ref text, 2), zoneMinutes = Field(ref text);
            if (zoneHours is < 0 or > 23 || zoneMinutes is < 0 or > 59)
                return null;
            minutes -= sign * (zoneHours * 60 + zoneMinutes);
            zoned = true;
        }
        else
        {
            Take(ref text, "Z");
        }

        int days = (int)Math.Floor(minutes / 1440.0);
        minutes -= days * 1440;
        if (!text.IsEmpty || (second == 60 && minutes != 1439) || (uint)(date.DayNumber + days) > DateOnly.MaxValue.DayNumber)
            return null;
        return new(date.AddDays(days), (minutes * 60 + second) * Second + fraction);
    }

    private static DateOnly? Date(ref ReadOnlySpan<char> text)
    {
        int year = Number(ref text, 4);
        bool dashes = Take(ref text, "-");
        if (year < 1)
            return null;
        if (DigitCount(text) == 3)
        {
            int dayOfYear = Number(ref text, 3);
            return dayOfYear >= 1 && dayOfYear <= new DateOnly(year, 12, 31).DayOfYear
                ? new DateOnly(year, 1, 1).AddDays(dayOfYear - 1)
                : null;
        }
        int month = Number(ref text, 2), day = dashes == Take(ref text, "-") ? Number(ref text, 2) : -1;
        return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    private static int Field(ref ReadOnlySpan<char> text) => Field(ref text, out _);

    /// <summary>Minutes or seconds, which are zero when left out.</summary>
    private static int Field(ref ReadOnlySpan<char> text, out bool present)
    {
        present = Take(ref text, ":") || DigitCount(text) > 0;
        return present ? Number(ref text, 2) : 0;
    }

    /// <summary>Nanoseconds. Further digits are dropped, since rounding up could carry into a leap second.</summary>
    private static long Fraction(ref ReadOnlySpan<char> text)
    {
        int digits = DigitCount(text);
        long nanoseconds = 0;
        for (int i = 0; i < 9; i++)
            nanoseconds = nanoseconds * 10 + (i < digits ? text[i] - '0' : 0);
        text = text[digits..];
        return nanoseconds;
    }

    /// <returns>-1 where the digits are missing.</returns>
    private static int Number(ref ReadOnlySpan<char> text, int digits)
    {
        if (DigitCount(text) < digits)
            return -1;
        int value = int.Parse(text[..digits], CultureInfo.InvariantCulture);
        text = text[digits..];
        return value;
    }

    private static int DigitCount(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length;

    private static bool Take(ref ReadOnlySpan<char> text, string prefix)
    {
        bool found = text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
        if (found)
            text = text[prefix.Length..];
        return found;
    }
}
