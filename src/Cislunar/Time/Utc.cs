namespace Cislunar.Time;

/// <summary>UTC against TAI, from the IERS tables. No leap second is assumed after that of 2016-12-31.</summary>
internal static class Utc
{
    /// <summary>The start of the last rule before leap seconds, which reaches back past the built-in ephemeris.</summary>
    private static readonly DateOnly FirstDay = new(1968, 2, 1);

    /// <summary>Year and month in which TAI - UTC became 10 s, 11 s, and so on.</summary>
    private static ReadOnlySpan<int> Steps =>
    [
        1972_01, 1972_07, 1973_01, 1974_01, 1975_01, 1976_01, 1977_01, 1978_01, 1979_01, 1980_01, 1981_07, 1982_07, 1983_07, 1985_07,
        1988_01, 1990_01, 1991_01, 1992_07, 1993_07, 1994_07, 1996_01, 1997_07, 1999_01, 2006_01, 2009_01, 2012_07, 2015_07, 2017_01,
    ];

    /// <returns>TAI nanoseconds since J2000.</returns>
    public static Int128 ToTai(ClockReading utc)
    {
        if (utc.Date < FirstDay)
            throw new CislunarException(InvalidEpoch, $"UTC is known here from 1968-02-01 on, so give {utc} in TT or TDB.");
        var tai = utc.Nanoseconds + TaiMinusUtc(utc);
        if (utc.NanosecondOfDay >= ClockReading.Day && (utc.Date == DateOnly.MaxValue || tai >= StartOf(utc.Date.AddDays(1))))
            throw new CislunarException(InvalidEpoch, $"{utc} UTC does not exist: that day has no leap second. Check the date.");
        return tai;
    }

    /// <returns>Null before UTC is known.</returns>
    public static ClockReading? FromTai(Int128 tai)
    {
        // UTC is less than a day behind.
        var date = ClockReading.FromNanoseconds(tai).Date;
        if (date >= FirstDay && tai < StartOf(date))
            date = date.AddDays(-1);
        if (date < FirstDay)
            return null;

        // The offset drifts only before 1972, and slowly enough for these passes to settle the nanosecond.
        var midnight = new ClockReading(date, 0);
        var reading = midnight;
        for (int pass = 0; pass < 3; pass++)
            reading = new(date, (long)(tai - midnight.Nanoseconds) - TaiMinusUtc(reading));
        return reading;
    }

    private static Int128 StartOf(DateOnly date) => new ClockReading(date, 0).Nanoseconds + TaiMinusUtc(new(date, 0));

    private static long TaiMinusUtc(ClockReading utc)
    {
        int index = Steps.BinarySearch(utc.Date.Year * 100 + utc.Date.Month), passed = index >= 0 ? index + 1 : ~index;
        if (passed > 0)
            return (9 + passed) * ClockReading.Second;
        double daysSince1966 = utc.Date.DayNumber - new DateOnly(1966, 1, 1).DayNumber + (double)utc.NanosecondOfDay / ClockReading.Day;
        return (long)Math.Round((4.21317 + 0.002592 * daysSince1966) * ClockReading.Second);
    }
}
