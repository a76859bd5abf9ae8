using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Numerics;

/// <summary>Sums three Chebyshev series of one length, and their derivatives, four terms at a time.</summary>
internal static class Chebyshev
{
    /// <summary>The last group of four may reach this far past the last series. What it finds there is ignored.</summary>
    public const int Padding = 3;

    /// <param name="coefficients">The three series, one after another, then <see cref="Padding"/>.</param>
    /// <param name="terms">The length of each.</param>
    /// <param name="x">From -1 to 1.</param>
    [MethodImpl(AggressiveInlining)]
    public static (Vector3d Value, Vector3d Slope) Sum(ReadOnlySpan<double> coefficients, int terms, double x)
    {
        // T(k) and U(k - 1) both obey f(k + 4) = 2 T(4) f(k) - f(k - 4), and the derivative of T(k) is k U(k - 1).
        double u1 = 2 * x, u2 = u1 * u1 - 1, t2 = u1 * x - 1, t3 = u1 * t2 - x, t4 = 2 * t2 * t2 - 1;
        Vector256<double> t = Vector256.Create(1, x, t2, t3), tBefore = Vector256.Create(t4, t3, t2, x);
        Vector256<double> u = Vector256.Create(0, 1, u1, u2), uBefore = -Vector256.Create(2 * t2 * u1, u2, u1, 1);
        Vector256<double> order = Vector256<double>.Indices, twiceT4 = Vector256.Create(2 * t4), count = Vector256.Create((double)terms);
        Vector256<double> a = default, b = default, c = default, slopeA = default, slopeB = default, slopeC = default;
        for (int k = 0; k < terms; k += 4, order += Vector256.Create(4.0))
        {
            Vector256<double> wanted = Vector256.LessThan(order, count), derivative = order * u;
            var first = Vector256.Create(coefficients[k..]) & wanted;
            var second = Vector256.Create(coefficients[(terms + k)..]) & wanted;
            var third = Vector256.Create(coefficients[(2 * terms + k)..]) & wanted;
            (a, b, c) = (a + t * first, b + t * second, c + t * third);
            (slopeA, slopeB, slopeC) = (slopeA + derivative * first, slopeB + derivative * second, slopeC + derivative * third);
            (t, tBefore) = (twiceT4 * t - tBefore, t);
            (u, uBefore) = (twiceT4 * u - uBefore, u);
        }
        return (
            new(Vector256.Sum(a), Vector256.Sum(b), Vector256.Sum(c)),
            new(Vector256.Sum(slopeA), Vector256.Sum(slopeB), Vector256.Sum(slopeC)));
    }
}
