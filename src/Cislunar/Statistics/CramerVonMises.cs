using System.Buffers;
using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>The Cramér–von Mises test of a sample against a distribution that is given in full.</summary>
internal static class CramerVonMises
{
    /// <summary>Enough for twelve digits out to where the p-value underflows, at a statistic of about 150.</summary>
    private const int Nodes = 128;

    /// <summary>Below this statistic the p-value rounds to one.</summary>
    private const double LeastStatistic = 0.003;

    /// <summary>W², from the value of the distribution function at each sample.</summary>
    [MethodImpl(HotLoop)]
    public static double Statistic(ReadOnlySpan<double> probabilities)
    {
        int count = probabilities.Length;
        double[] sorted = ArrayPool<double>.Shared.Rent(count);
        Sort(probabilities, sorted);
        double sum = 1 / (12.0 * count), step = 1.0 / count;
        for (int i = 0; i < count; i++)
        {
            double gap = sorted[i] - (i + 0.5) * step;
            sum += gap * gap;
        }
        ArrayPool<double>.Shared.Return(sorted);
        return sum;
    }

    /// <summary>The upper tail of the limiting distribution, by Smirnov's series, which keeps the digits of small values.</summary>
    /// <remarks>The series is (2/π) Σ ± ∫ exp(-W² t²/2) / √(-t sin t) dt, over the spans where sin t is negative.</remarks>
    [MethodImpl(HotLoop)]
    public static double PValue(double statistic)
    {
        if (statistic < LeastStatistic)
            return 1;
        double sum = 0;
        for (double from = Math.PI, sign = 1; statistic * (from * from - Math.PI * Math.PI) / 2 < 40; from += Math.Tau, sign = -sign)
        {
            // t = from + π sin²φ removes the singularity at each end, and the midpoint rule then converges geometrically.
            for (int node = 0; node < Nodes; node++)
            {
                var (sin, cos) = Math.SinCos(Math.PI / 2 * (node + 0.5) / Nodes);
                double t = from + Math.PI * sin * sin, nearer = Math.Min(sin, cos);
                sum += sign * sin * cos * Math.Exp(-statistic * t * t / 2) / Math.Sqrt(t * double.SinPi(nearer * nearer));
            }
        }
        return Math.Clamp(Math.Tau / Nodes * sum, 0, 1);
    }

    /// <summary>Deals the values into as many buckets, which leaves little to sort when they are nearly uniform.</summary>
    [MethodImpl(HotLoop)]
    private static void Sort(ReadOnlySpan<double> values, Span<double> sorted)
    {
        int count = values.Length;
        int[] starts = ArrayPool<int>.Shared.Rent(count + 2);
        starts.AsSpan(0, count + 2).Clear();
        foreach (double value in values)
            starts[(int)(value * count)]++;
        for (int bucket = 1; bucket < count + 2; bucket++)
            starts[bucket] += starts[bucket - 1];
        foreach (double value in values)
            sorted[--starts[(int)(value * count)]] = value;

        // The last bucket holds only ones.
        for (int bucket = 0; bucket < count; bucket++)
        {
            if (starts[bucket + 1] - starts[bucket] > 1)
                sorted[starts[bucket]..starts[bucket + 1]].Sort();
        }
        ArrayPool<int>.Shared.Return(starts);
    }
}
