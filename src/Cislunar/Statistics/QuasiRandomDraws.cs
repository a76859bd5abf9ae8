using Cislunar.Numerics;
using MathNet.Numerics.Distributions;

namespace Cislunar.Statistics;

/// <summary>
/// Standard normal points that fill space more evenly than random ones, so that means over them err several times less. They are
/// Halton's sequence with its digits permuted at random, so any first part of them is as even as the whole.
/// </summary>
internal static class QuasiRandomDraws
{
    private static readonly int[] Bases = [2, 3, 5, 7, 11, 13];

    /// <summary>Different seeds give independent sets.</summary>
    public static Vector6[] Points(int seed, int count)
    {
        int[][][] permutations = [.. Bases.Select((radix, axis) => Permutations(seed, axis, radix))];
        Vector6 Point(int index) => Vector6.From(axis => Normal.InvCDF(0, 1, RadicalInverse(index, permutations[axis])));
        return [.. Enumerable.Range(0, count).Select(Point)];
    }

    /// <summary>One for each digit, down to a millionth.</summary>
    private static int[][] Permutations(int seed, int axis, int radix) =>
    [
        .. Enumerable.Range(0, (int)Math.Ceiling(6 / Math.Log10(radix))).Select(place => Enumerable.Range(0, radix)
            .OrderBy(digit => StandardDraws.Philox((uint)seed, 1, (uint)axis, (uint)place, (uint)digit, 0).High)
            .ToArray()),
    ];

    private static double RadicalInverse(int index, int[][] permutations)
    {
        double value = 0, unit = 1;
        foreach (int[] digits in permutations)
        {
            unit /= digits.Length;
            (value, index) = (value + unit * digits[index % digits.Length], index / digits.Length);
        }
        return value + unit / 2;
    }
}
