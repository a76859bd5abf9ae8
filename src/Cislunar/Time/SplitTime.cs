namespace Cislunar.Time;

/// <summary>
/// TDB seconds past J2000 as the sum of two doubles. One double resolves only 0.1 microseconds, and the jitter that this gives
/// the Moon is enough to upset the step control in a flyby.
/// </summary>
internal readonly record struct SplitTime(double Whole, double Rest)
{
    public double Seconds => Whole + Rest;

    /// <summary>Julian centuries past J2000.</summary>
    public double Centuries => Seconds / (36525 * Durations.SecondsPerDay);

    public static SplitTime operator +(SplitTime time, double seconds) => new(time.Whole, time.Rest + seconds);

    public double Since(double seconds) => Whole - seconds + Rest;
}
