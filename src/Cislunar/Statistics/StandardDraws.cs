using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Statistics;

/// <summary>
/// Standard normal draws that depend on the seed and the sample's index alone, so any thread or machine can make any of them.
/// </summary>
internal static class StandardDraws
{
    [MethodImpl(HotLoop)]
    public static Vector6 Sample(int seed, int index)
    {
        var (a, b) = Pair(seed, index, 0);
        var (c, d) = Pair(seed, index, 1);
        var (e, f) = Pair(seed, index, 2);
        return new(a, b, c, d, e, f);
    }

    /// <summary>The first samples of a seed, as six columns.</summary>
    public static double[] Columns(int seed, int count, RunControl control) =>
        SampleMatrix.Tabulate(count, index => Sample(seed, index), control.Unwatched);

    /// <summary>Philox4x32-10, of Salmon, Moraes, Dror and Shaw (2011).</summary>
    [MethodImpl(HotLoop)]
    public static (ulong High, ulong Low) Philox(uint key0, uint key1, uint c0, uint c1, uint c2, uint c3)
    {
        for (int round = 0; round < 10; round++, key0 += 0x9E3779B9, key1 += 0xBB67AE85)
        {
            ulong first = 0xD2511F53UL * c0, second = 0xCD9E8D57UL * c2;
            (c0, c1, c2, c3) = ((uint)(second >> 32) ^ c1 ^ key0, (uint)second, (uint)(first >> 32) ^ c3 ^ key1, (uint)first);
        }
        return ((ulong)c0 << 32 | c1, (ulong)c2 << 32 | c3);
    }

    /// <summary>A number from 0 up to 1, from the highest 53 of some random bits.</summary>
    public static double Uniform(ulong bits) => (bits >> 11) / (double)(1L << 53);

    /// <summary>Box and Muller's transform, of two uniform numbers with 53 bits each.</summary>
    [MethodImpl(HotLoop)]
    private static (double, double) Pair(int seed, int index, uint pair)
    {
        const double Unit = 1.0 / (1L << 53);
        var (high, low) = Philox((uint)seed, 0, (uint)index, pair, 0, 0);
        double radius = Math.Sqrt(-2 * Math.Log(((long)(high >> 11) + 1) * Unit));
        Lanes.SinCos<Scalar>(Math.Tau * Unit * (long)(low >> 11), out var sin, out var cos);
        return (radius * cos.Value, radius * sin.Value);
    }
}
