using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>A weighted sum of stages, each of which is a run of vectors. This is the integrator's inner loop.</summary>
internal sealed class StageRow<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Vectors are summed this many at a time, which keeps the multiply-add units busy.</summary>
    private const int Group = 6;

    private readonly Term[] terms;
    private readonly int lastStageStart;

    /// <param name="weights">By stage. Those that are zero but for rounding are dropped.</param>
    /// <param name="stride">The number of vectors from one stage to the next.</param>
    public StageRow(double[] weights, int stride)
    {
        var kept = new List<Term>();
        for (int stage = 0; stage < weights.Length; stage++)
        {
            if (Math.Abs(weights[stage]) > 1e-11)
                kept.Add(new(stage * stride * Unsafe.SizeOf<T>(), weights[stage]));
        }
        (terms, lastStageStart) = ([.. kept], (weights.Length - 1) * stride);
    }

    /// <summary>result = origin + scale × the sum. The result's length is a multiple of six.</summary>
    [MethodImpl(HotLoop)]
    public void Apply(ReadOnlySpan<T> stages, ReadOnlySpan<T> origin, double scale, Span<T> result)
    {
        // This check stands for all those that the loops leave out.
        if (stages.Length < lastStageStart + result.Length || origin.Length < result.Length || result.Length % Group != 0)
            Misfit();

        T factor = scale;
        for (nint i = 0; i < result.Length; i += Group)
        {
            ref T first = ref Unsafe.Add(ref MemoryMarshal.GetReference(stages), i);
            T s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0;
            foreach (ref readonly var term in terms.AsSpan())
            {
                T weight = term.Weight;
                ref T k = ref Unsafe.AddByteOffset(ref first, term.ByteOffset);
                s0 = T.MultiplyAdd(weight, k, s0);
                s1 = T.MultiplyAdd(weight, Unsafe.Add(ref k, 1), s1);
                s2 = T.MultiplyAdd(weight, Unsafe.Add(ref k, 2), s2);
                s3 = T.MultiplyAdd(weight, Unsafe.Add(ref k, 3), s3);
                s4 = T.MultiplyAdd(weight, Unsafe.Add(ref k, 4), s4);
                s5 = T.MultiplyAdd(weight, Unsafe.Add(ref k, 5), s5);
            }

            ref T from = ref Unsafe.Add(ref MemoryMarshal.GetReference(origin), i);
            ref T to = ref Unsafe.Add(ref MemoryMarshal.GetReference(result), i);
            to = T.MultiplyAdd(factor, s0, from);
            Unsafe.Add(ref to, 1) = T.MultiplyAdd(factor, s1, Unsafe.Add(ref from, 1));
            Unsafe.Add(ref to, 2) = T.MultiplyAdd(factor, s2, Unsafe.Add(ref from, 2));
            Unsafe.Add(ref to, 3) = T.MultiplyAdd(factor, s3, Unsafe.Add(ref from, 3));
            Unsafe.Add(ref to, 4) = T.MultiplyAdd(factor, s4, Unsafe.Add(ref from, 4));
            Unsafe.Add(ref to, 5) = T.MultiplyAdd(factor, s5, Unsafe.Add(ref from, 5));
        }
    }

    private static void Misfit() => throw new InvalidOperationException("The spans do not fit the row.");

    private readonly record struct Term(nint ByteOffset, double Weight);
}
