namespace Cislunar.Time;

/// <summary>An instant, to the nanosecond. It prints in the scale that it was given in, which plays no part in comparisons.</summary>
public readonly partial struct Epoch : IEquatable<Epoch>, IComparable<Epoch>, IComparable, IFormattable
{
    private const long Second = ClockReading.Second, TtMinusTai = 32_184_000_000, TaiMinusGps = 19 * Second;

    /// <summary>TDB nanoseconds past J2000.</summary>
    private readonly Int128 tdb;

    private Epoch(Int128 tdb, TimeScale scale) => (this.tdb, Scale) = (tdb, scale);

    /// <summary>TDB seconds past J2000.</summary>
    public double TdbSeconds => Split.Seconds;

    /// <summary>ISO 8601 and the scale, which <see cref="Parse(string)"/> reads back. It keeps the exact instant in JSON.</summary>
    public string Text => ToString();

    internal TimeScale Scale { get; }

    internal SplitTime Split
    {
        get
        {
            var (seconds, nanoseconds) = Int128.DivRem(tdb, Second);
            return new((long)seconds, (long)nanoseconds / (double)Second);
        }
    }

    /// <summary>Whether two epochs are the same instant.</summary>
    public static bool operator ==(Epoch left, Epoch right) => left.tdb == right.tdb;

    /// <summary>Whether two epochs are different instants.</summary>
    public static bool operator !=(Epoch left, Epoch right) => left.tdb != right.tdb;

    /// <summary>Whether the left is earlier.</summary>
    public static bool operator <(Epoch left, Epoch right) => left.tdb < right.tdb;

    /// <summary>Whether the left is later.</summary>
    public static bool operator >(Epoch left, Epoch right) => left.tdb > right.tdb;

    /// <summary>Whether the left is no later.</summary>
    public static bool operator <=(Epoch left, Epoch right) => left.tdb <= right.tdb;

    /// <summary>Whether the left is no earlier.</summary>
    public static bool operator >=(Epoch left, Epoch right) => left.tdb >= right.tdb;

    /// <summary>The time from the right to the left, in TDB, to the nearest 100 ns.</summary>
    public static TimeSpan operator -(Epoch left, Epoch right)
    {
        var nanoseconds = left.tdb - right.tdb;
        return TimeSpan.FromTicks((long)((nanoseconds + 50 * Int128.Sign(nanoseconds)) / 100));
    }

    /// <summary>The instant so much later, in TDB.</summary>
    public static Epoch operator +(Epoch epoch, TimeSpan span) => epoch.Add(span);

    /// <inheritdoc cref="op_Addition(Epoch, TimeSpan)"/>
    public static Epoch operator +(TimeSpan span, Epoch epoch) => epoch.Add(span);

    /// <summary>The instant so much earlier, in TDB.</summary>
    public static Epoch operator -(Epoch epoch, TimeSpan span) => epoch.AddNanoseconds((Int128)span.Ticks * -100);

    /// <summary>Reads ISO 8601, a date with one reading such as <c>01 Jan 2027</c>, <c>JD 2461406.5</c> or <c>MJD 61406</c>.</summary>
    /// <remarks>A scale may follow, as in <c>2027-01-01T00:00:00 TDB</c>. Without one it is UTC.</remarks>
    public static Epoch Parse(string text) => EpochText.Parse(text, TimeScale.Utc);

    /// <summary>The instant at so many TDB seconds past J2000.</summary>
    public static Epoch FromTdbSeconds(double seconds) => new Epoch(0, TimeScale.Tdb).AddSeconds(seconds);

    /// <summary>The instant of a .NET time, printed in UTC.</summary>
    public static Epoch FromDateTimeOffset(DateTimeOffset time) =>
        FromReading(new(DateOnly.FromDateTime(time.UtcDateTime), time.UtcDateTime.TimeOfDay.Ticks * 100), TimeScale.Utc);

    /// <summary>The same instant, printed in another scale.</summary>
    public Epoch InScale(TimeScale scale) => new(tdb, scale);

    /// <summary>The instant so many seconds of TDB later.</summary>
    public Epoch AddSeconds(double seconds)
    {
        double whole = Math.Truncate(seconds);
        return Math.Abs(seconds) < 1e12
            ? AddNanoseconds((Int128)(long)whole * Second + (long)Math.Round((seconds - whole) * Second))
            : throw OutsideCalendar();
    }

    /// <summary>Seconds of TDB from another instant to this one.</summary>
    public double SecondsSince(Epoch other) => new Epoch(tdb - other.tdb, Scale).TdbSeconds;

    /// <inheritdoc/>
    public bool Equals(Epoch other) => tdb == other.tdb;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Epoch other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => tdb.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Epoch other) => tdb.CompareTo(other.tdb);

    int IComparable.CompareTo(object? obj) =>
        obj is null ? 1 : CompareTo(obj as Epoch? ?? throw new ArgumentException("An epoch compares only with an epoch.", nameof(obj)));

    /// <inheritdoc cref="Text"/>
    public override string ToString()
    {
        var (reading, scale) = Read();
        return $"{reading} {EpochText.NameOf(scale)}";
    }

    /// <summary>The formats F0 to F9 round the seconds to so many decimals. The culture plays no part.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        format is ['F', >= '0' and <= '9'] ? ToString(decimals: format[1] - '0') : ToString();

    /// <summary>For messages and tables: the seconds are rounded to so many decimals.</summary>
    internal string ToString(int decimals)
    {
        long unit = (long)Math.Pow(10, 9 - decimals);
        var (reading, scale) = AddNanoseconds(unit / 2).Read();
        return $"{reading with { NanosecondOfDay = reading.NanosecondOfDay / unit * unit }} {EpochText.NameOf(scale)}";
    }

    internal static Epoch FromReading(ClockReading reading, TimeScale scale)
    {
        var tdb = scale switch
        {
            TimeScale.Tdb => reading.Nanoseconds,
            TimeScale.Tt => Tdb.FromTt(reading.Nanoseconds),
            TimeScale.Tai => Tdb.FromTt(reading.Nanoseconds + TtMinusTai),
            TimeScale.Gps => Tdb.FromTt(reading.Nanoseconds + TaiMinusGps + TtMinusTai),
            _ => Tdb.FromTt(Utc.ToTai(reading) + TtMinusTai),
        };
        return new Epoch(0, scale).AddNanoseconds(tdb);
    }

    /// <summary>The clock of this epoch's scale, or that of TAI where UTC is not known.</summary>
    internal (ClockReading Reading, TimeScale Scale) Read()
    {
        if (Scale == TimeScale.Tdb)
            return (ClockReading.FromNanoseconds(tdb), Scale);
        var tai = Tdb.ToTt(tdb) - TtMinusTai;
        return Scale switch
        {
            TimeScale.Tt => (ClockReading.FromNanoseconds(tai + TtMinusTai), Scale),
            TimeScale.Gps => (ClockReading.FromNanoseconds(tai - TaiMinusGps), Scale),
            TimeScale.Utc when Utc.FromTai(tai) is { } utc => (utc, Scale),
            _ => (ClockReading.FromNanoseconds(tai), TimeScale.Tai),
        };
    }

    internal Int128 NanosecondsSince(Epoch other) => tdb - other.tdb;

    /// <summary>The instant so many seconds of this epoch's own scale later, leap seconds included. Files count time so.</summary>
    internal Epoch AfterOwnSeconds(double seconds) => AfterOwnNanoseconds(AddSeconds(seconds).tdb - tdb);

    /// <inheritdoc cref="AfterOwnSeconds"/>
    internal Epoch AfterOwnNanoseconds(Int128 nanoseconds) =>
        AddNanoseconds(Scale == TimeScale.Tdb ? nanoseconds : Tdb.FromTt(Tdb.ToTt(tdb) + nanoseconds) - tdb);

    internal Epoch Add(TimeSpan span) => AddNanoseconds((Int128)span.Ticks * 100);

    internal Epoch AddNanoseconds(Int128 nanoseconds)
    {
        // A day's margin keeps the date printable in every scale.
        var sum = tdb + nanoseconds;
        bool printable = sum > new ClockReading(DateOnly.MinValue, ClockReading.Day).Nanoseconds
            && sum < new ClockReading(DateOnly.MaxValue, 0).Nanoseconds;
        return printable ? new(sum, Scale) : throw OutsideCalendar();
    }

    private static CislunarException OutsideCalendar() =>
        new(InvalidEpoch, "A time falls outside the years 1 to 9999. Check the epoch, and the unit of the duration.");
}
