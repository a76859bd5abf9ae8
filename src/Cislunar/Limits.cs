namespace Cislunar;

/// <summary>The largest inputs that are accepted. Anything larger is refused before memory is taken for it.</summary>
internal static class Limits
{
    public const int Samples = 10_000_000;
    public const int OutputTimes = 10_000_000;
    public const int Dimensions = 100;
    public const int GravityDegree = 360;
    public const long TextFileBytes = 2L << 30;

    /// <summary>The most of one kernel or sheet that is kept in memory.</summary>
    public const long HeldBytes = 256 << 20;
    public const int LineLength = 1 << 20;
    public const int XmlDepth = 64;

    /// <param name="count">What was asked for.</param>
    /// <param name="limit">One of the constants above.</param>
    /// <param name="things">What is counted, in the plural.</param>
    /// <param name="wayOut">A sentence that tells the user what to do.</param>
    public static void Require(double count, long limit, string things, string wayOut)
    {
        if (count > limit)
            throw new CislunarException(LimitExceeded, Invariant($"{count:N0} {things} are past the limit of {limit:N0}. {wayOut}"));
    }
}
