namespace Cislunar.Time;

/// <summary>What a clock of some scale shows. In a leap second the time of day passes 24 hours.</summary>
internal readonly record struct ClockReading(DateOnly Date, long NanosecondOfDay)
{
    public const long Second = 1_000_000_000, Day = 86_400 * Second;

    /// <summary>The day number of 2000-01-01, at whose noon J2000 falls.</summary>
    private const int J2000Day = 730_119;

    /// <summary>The count since J2000 on a clock whose days all have 86,400 s.</summary>
    public Int128 Nanoseconds => (Int128)(Date.DayNumber - J2000Day) * Day + (NanosecondOfDay - Day / 2);

    public static ClockReading FromNanoseconds(Int128 sinceJ2000)
    {
        var (day, time) = Int128.DivRem(sinceJ2000 + (Int128)J2000Day * Day + Day / 2, Day);
        return new(DateOnly.FromDayNumber((int)day), (long)time);
    }

    /// <summary>ISO 8601, with as many decimals as it needs.</summary>
    public override string ToString()
    {
        long minutes = Math.Min(NanosecondOfDay / (60 * Second), 24 * 60 - 1);
        var (seconds, nanoseconds) = Math.DivRem(NanosecondOfDay - minutes * 60 * Second, Second);
        string whole = Invariant($"{Date:O}T{minutes / 60:D2}:{minutes % 60:D2}:{seconds:D2}");
        return nanoseconds == 0 ? whole : Invariant($"{whole}.{nanoseconds:D9}").TrimEnd('0');
    }
}
