namespace Cislunar.Time;

/// <summary>When epochs from different sources are the same. Files seldom print more than microseconds.</summary>
internal static class EpochMatch
{
    private const int Nanoseconds = 1000;

    /// <summary>A span counted in TDB ends up to 3.4 ms from the round time in UTC or TT, which still counts as its end.</summary>
    public static bool IsAtEnd(this Epoch epoch, Epoch end) => Int128.Abs(epoch.NanosecondsSince(end)) <= 4_000_000;

    public static bool Matches(this Epoch epoch, Epoch other) => Int128.Abs(epoch.NanosecondsSince(other)) <= Nanoseconds;

    /// <summary>The part of a rising list that matches the epoch, which may be empty.</summary>
    public static Range MatchesIn(this Epoch epoch, Epoch[] rising)
    {
        int found = Array.BinarySearch(rising, epoch), first = found < 0 ? ~found : found, end = first;
        while (first > 0 && epoch.Matches(rising[first - 1]))
            first--;
        while (end < rising.Length && epoch.Matches(rising[end]))
            end++;
        return first..end;
    }
}
