using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>Decides when floats, which are three times as fast as doubles, keep the statistic within 1e-5.</summary>
/// <remarks>
/// One term is only good to about 1e-6, but the errors of different terms are independent and nearly free of bias. What is left of
/// them in the sum has been measured at 3e-8 of the pair term or less.
/// </remarks>
internal static class FloatPolicy
{
    /// <summary>A sum of floats that comes out larger than this is done again in doubles.</summary>
    public const double LargestPairTerm = 330;

    /// <summary>Smaller samples take about a millisecond even in doubles.</summary>
    public const int FewestRows = 2048;

    /// <param name="count">The number of rows.</param>
    /// <param name="gaussianPairTerm">What the pair term is for a Gaussian. It is large for many rows in few dimensions.</param>
    public static bool SuitsSize(int count, double gaussianPairTerm) => count >= FewestRows && gaussianPairTerm < 0.9 * LargestPairTerm;

    /// <summary>Whether many rows are the same, as in counts or coarsely rounded data. Their errors add up instead of cancelling.</summary>
    [MethodImpl(HotLoop)]
    public static bool HasManyRepeats(SampleMatrix white)
    {
        // A group of √N equal rows adds one to the pair term, and is expected to hold eight of the probes.
        const int MostRepeats = 3;
        int probes = Math.Min(white.Count, (int)(8 * Math.Sqrt(white.Count)));
        var seen = new HashSet<long>(probes);
        for (int probe = 0; probe < probes; probe++)
        {
            int row = (int)((long)probe * white.Count / probes);
            long hash = 0;
            for (int k = 0; k < white.Dimensions; k++)
                hash = 0x9E37_79B9 * hash + BitConverter.SingleToInt32Bits((float)white.Column(k)[row]);
            seen.Add(hash);
        }
        return probes - seen.Count > MostRepeats;
    }
}
