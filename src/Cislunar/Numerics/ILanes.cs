namespace Cislunar.Numerics;

/// <summary>
/// One double for each of several samples. A formula written over this interface runs at any vector width, and a lane gets
/// the same bits at every width.
/// </summary>
/// <remarks>Comparisons give masks, which only <see cref="Select"/> and <see cref="Bits"/> read.</remarks>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(in T a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator *(in T a, in T b);

    static abstract T operator /(in T a, in T b);

    static abstract T operator -(T a);

    /// <summary>a b + c, rounded once where the processor can.</summary>
    static abstract T MultiplyAdd(in T a, in T b, in T c);

    static abstract T Sqrt(T a);

    static abstract T Abs(T a);

    /// <summary>The nearest whole number, ties to even.</summary>
    static abstract T Round(T a);

    static abstract T Atan2(T y, T x);

    /// <summary>The result depends on the processor if either value is NaN.</summary>
    static abstract T Min(T a, T b);

    /// <inheritdoc cref="Min"/>
    static abstract T Max(T a, T b);

    /// <summary>The mask of a &lt; b, which is clear where either is NaN.</summary>
    static abstract T Less(T a, T b);

    static abstract T Select(T mask, T whereSet, T whereClear);

    /// <summary>A mask as an integer, with lane 0 in the lowest bit.</summary>
    static abstract int Bits(T mask);
}
