using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Cislunar.Numerics;

namespace Cislunar.Statistics;

/// <summary>
/// Streams of three standard normal draws for each sample, beside the six of <see cref="StandardDraws"/>. Noise needs hundreds of streams,
/// so four samples are drawn at once.
/// </summary>
internal static class InputDraws
{
    /// <summary>The second half of Philox's key. The initial draws have 0, and the quasi-random ones 1.</summary>
    private const uint Family = 2;

    /// <summary>Draws for successive samples. A stream is named by its kind and its key.</summary>
    [MethodImpl(HotLoop)]
    public static void Fill(int seed, int kind, long key, int firstSample, Span<Vector3d> draws)
    {
        for (int first = 0; first < draws.Length; first += 4)
        {
            var samples = Vector256.CreateSequence((ulong)(firstSample + first), 1UL);
            var (a, b, c, d) = Philox((uint)seed, samples, (uint)kind, (uint)key, (uint)(key >> 32));
            var (x, y) = Pair(a, b);
            var (z, _) = Pair(c, d);
            for (int lane = 0; lane < Math.Min(4, draws.Length - first); lane++)
                draws[first + lane] = new(Lanes.At(ref x, lane), Lanes.At(ref y, lane), Lanes.At(ref z, lane));
        }
    }

    /// <summary><see cref="StandardDraws.Philox"/> for four first counters, with each word in the low half of a lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (Vector256<ulong>, Vector256<ulong>, Vector256<ulong>, Vector256<ulong>) Philox(
        uint key0, Vector256<ulong> c0, uint counter1, uint counter2, uint counter3)
    {
        Vector256<ulong> c1 = Wide(counter1), c2 = Wide(counter2), c3 = Wide(counter3), low = Wide(uint.MaxValue);
        for (uint round = 0, key1 = Family; round < 10; round++, key0 += 0x9E3779B9, key1 += 0xBB67AE85)
        {
            Vector256<ulong> first = Product(c0, Wide(0xD2511F53)), second = Product(c2, Wide(0xCD9E8D57));
            (c0, c1, c2, c3) = (second >> 32 ^ c1 ^ Wide(key0), second & low, first >> 32 ^ c3 ^ Wide(key1), first & low);
        }
        return (c0, c1, c2, c3);
    }

    /// <summary>Box and Muller's transform, of two uniform numbers with 32 bits each. It reaches 6.8 sigmas.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (Lanes256, Lanes256) Pair(Vector256<ulong> first, Vector256<ulong> second)
    {
        var radius = Lanes256.Sqrt(-2 * Unsafe.BitCast<Vector256<double>, Lanes256>(Vector256.Log(Uniform(first))));
        Lanes.SinCos(Math.Tau * Unsafe.BitCast<Vector256<double>, Lanes256>(Uniform(second)), out var sin, out var cos);
        return (radius * cos, radius * sin);
    }

    /// <summary>The middle of one of 2³² equal parts of 0 to 1. The word is written into the fraction of 1.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Uniform(Vector256<ulong> word) =>
        (word << 20 | Vector256.Create(0x3FF0_0000_0008_0000UL)).AsDouble() - Vector256<double>.One;

    [MethodImpl(AggressiveInlining)]
    private static Vector256<ulong> Product(Vector256<ulong> a, Vector256<ulong> b) =>
        Avx2.IsSupported ? Avx2.Multiply(a.AsUInt32(), b.AsUInt32()) : a * b;

    [MethodImpl(AggressiveInlining)]
    private static Vector256<ulong> Wide(uint word) => Vector256.Create((ulong)word);
}
