using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Numerics;

/// <summary>The nine Chebyshev–Lobatto points of a span, and the polynomial through values there.</summary>
internal readonly struct LobattoNodes(double from, double to)
{
    public const int Count = 9;

    /// <summary>Where the nodes lie, from −1 at the start of the span to 1 at its end.</summary>
    private static readonly double[] Places = [.. Enumerable.Range(0, Count).Select(i => -double.CosPi(i / (Count - 1.0)))];

    private static readonly double[] Scales =
        [.. Places.Select(own => 1 / Places.Where(other => other != own).Aggregate(1.0, (product, other) => product * (own - other)))];

    public double this[int node] => node == Count - 1 ? to : TimeAt(Places[node]);

    /// <summary>The weight of each node's value at a place from −1 to 1, by Lagrange's formula.</summary>
    [MethodImpl(HotLoop)]
    public static void Weigh<T>(T place, Span<T> weights)
        where T : unmanaged, ILanes<T>
    {
        T before = 1, after = 1;
        for (int i = 0; i < Count; before *= place - Places[i], i++)
            weights[i] = before * Scales[i];
        for (int i = Count - 1; i >= 0; after *= place - Places[i], i--)
            weights[i] *= after;
    }

    /// <summary>The same at a time.</summary>
    public void Weigh(double time, Span<double> weights) =>
        Weigh<Scalar>(PlaceOf(time), MemoryMarshal.Cast<double, Scalar>(weights));

    [MethodImpl(AggressiveInlining)]
    public double PlaceOf(double time) => 2 * (time - from) / (to - from) - 1;

    [MethodImpl(AggressiveInlining)]
    public double TimeAt(double place) => from + (to - from) * ((place + 1) / 2);
}
