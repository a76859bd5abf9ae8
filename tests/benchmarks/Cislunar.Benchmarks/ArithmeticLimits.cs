using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Benchmarks;

/// <summary>Loops that keep one kind of arithmetic unit full. Each makes <see cref="Operations"/> vector operations.</summary>
internal static class ArithmeticLimits<T>
    where T : unmanaged, ILanes<T>
{
    public const int Operations = 120_000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static T MultiplyAdds(T x)
    {
        T a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, g = 7, h = 8, i = 9, j = 10, k = 11, l = 12;
        for (int done = 0; done < Operations; done += 12)
        {
            (a, b, c, d) = (T.MultiplyAdd(a, x, x), T.MultiplyAdd(b, x, x), T.MultiplyAdd(c, x, x), T.MultiplyAdd(d, x, x));
            (e, f, g, h) = (T.MultiplyAdd(e, x, x), T.MultiplyAdd(f, x, x), T.MultiplyAdd(g, x, x), T.MultiplyAdd(h, x, x));
            (i, j, k, l) = (T.MultiplyAdd(i, x, x), T.MultiplyAdd(j, x, x), T.MultiplyAdd(k, x, x), T.MultiplyAdd(l, x, x));
        }
        return a + b + c + d + e + f + g + h + i + j + k + l;
    }

    /// <summary>One operation is a square root and a division, which share a unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static T RootsAndQuotients(T x)
    {
        T a = 1.1, b = 1.2, c = 1.3, d = 1.4, e = 1.5, f = 1.6;
        for (int done = 0; done < Operations; done += 6)
            (a, b, c, d, e, f) = (x / T.Sqrt(a), x / T.Sqrt(b), x / T.Sqrt(c), x / T.Sqrt(d), x / T.Sqrt(e), x / T.Sqrt(f));
        return a + b + c + d + e + f;
    }
}
