using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>A weighted sum of runs of vectors in one table, such as stages or past rates. This is the integrators' inner loop.</summary>
/// <param name="capacity">The most terms.</param>
internal sealed class WeightedSum<T>(int capacity)
    where T : unmanaged, ILanes<T>
{
    private readonly Term[] terms = new Term[capacity];
    private int count, lastStart;

    /// <param name="weights">By run. Those that are zero but for rounding are dropped.</param>
    /// <param name="stride">The number of vectors from one run to the next.</param>
    public WeightedSum(double[] weights, int stride)
        : this(weights.Length)
    {
        for (int run = 0; run < weights.Length; run++)
        {
            if (Math.Abs(weights[run]) > 1e-11)
                Add(run * stride, weights[run]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Clear() => (count, lastStart) = (0, 0);

    /// <summary>Adds the run that starts so many vectors into the table.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(int start, double weight)
    {
        terms[count++] = new(start * Unsafe.SizeOf<T>(), weight);
        lastStart = Math.Max(lastStart, start);
    }

    /// <summary>For so many three-vectors. They are summed in pairs, so an odd count takes a spare one along.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Apply(
        ReadOnlySpan<T> table, in AlignedBuffer<WideVector3<T>> origin, double scale, in AlignedBuffer<WideVector3<T>> result, int size) =>
        Apply(table, InPairs(origin), scale, InPairs(result)[..((size + 1) / 2)]);

    /// <summary>result = origin + scale × the sum.</summary>
    [MethodImpl(HotLoop)]
    public void Apply(ReadOnlySpan<T> table, ReadOnlySpan<WideState<T>> origin, double scale, Span<WideState<T>> result)
    {
        // This check stands for all those that the loops leave out.
        if (table.Length < lastStart + 6 * result.Length || origin.Length < result.Length)
            Misfit();

        // Two states at once share each weight's load and the loop's own instructions. An odd last one is summed twice.
        T factor = scale;
        ref var runs = ref Unsafe.As<T, WideState<T>>(ref MemoryMarshal.GetReference(table));
        ref WideState<T> from = ref MemoryMarshal.GetReference(origin), to = ref MemoryMarshal.GetReference(result);
        ref Term firstTerm = ref MemoryMarshal.GetArrayDataReference(terms), end = ref Unsafe.Add(ref firstTerm, count);
        for (nint i = 0, last = result.Length - 1; i <= last; i += 2)
        {
            nint j = i < last ? i + 1 : i;
            ref WideState<T> first = ref Unsafe.Add(ref runs, i), second = ref Unsafe.Add(ref runs, j);
            WideState<T> a = default, b = default;
            for (ref var term = ref firstTerm; Unsafe.IsAddressLessThan(ref term, ref end); term = ref Unsafe.Add(ref term, 1))
            {
                T weight = term.Weight;
                a = a.Plus(weight, Unsafe.AddByteOffset(ref first, term.ByteOffset));
                b = b.Plus(weight, Unsafe.AddByteOffset(ref second, term.ByteOffset));
            }
            Unsafe.Add(ref to, i) = Unsafe.Add(ref from, i).Plus(factor, a);
            Unsafe.Add(ref to, j) = Unsafe.Add(ref from, j).Plus(factor, b);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Span<WideState<T>> InPairs(in AlignedBuffer<WideVector3<T>> buffer) =>
        MemoryMarshal.Cast<WideVector3<T>, WideState<T>>(buffer.Span);

    private static void Misfit() => throw new InvalidOperationException("The spans do not fit the sum.");

    private readonly record struct Term(nint ByteOffset, double Weight);
}
