using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>A weighted sum of stages, each of which is a run of vectors. This is the integrator's inner loop.</summary>
internal sealed class StageRow<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The vectors in a <see cref="WideState{T}"/>, which is what the sums are held in.</summary>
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

        // Two groups at once share each weight's load and the loop's own instructions. An odd last group is summed twice.
        T factor = scale;
        ref var table = ref Unsafe.As<T, WideState<T>>(ref MemoryMarshal.GetReference(stages));
        ref var from = ref Unsafe.As<T, WideState<T>>(ref MemoryMarshal.GetReference(origin));
        ref var to = ref Unsafe.As<T, WideState<T>>(ref MemoryMarshal.GetReference(result));
        for (nint i = 0, last = result.Length / Group - 1; i <= last; i += 2)
        {
            nint j = i < last ? i + 1 : i;
            ref WideState<T> first = ref Unsafe.Add(ref table, i), second = ref Unsafe.Add(ref table, j);
            WideState<T> a = default, b = default;
            foreach (ref readonly var term in terms.AsSpan())
            {
                T weight = term.Weight;
                a = a.Plus(weight, Unsafe.AddByteOffset(ref first, term.ByteOffset));
                b = b.Plus(weight, Unsafe.AddByteOffset(ref second, term.ByteOffset));
            }
            Unsafe.Add(ref to, i) = Unsafe.Add(ref from, i).Plus(factor, a);
            Unsafe.Add(ref to, j) = Unsafe.Add(ref from, j).Plus(factor, b);
        }
    }

    private static void Misfit() => throw new InvalidOperationException("The spans do not fit the row.");

    private readonly record struct Term(nint ByteOffset, double Weight);
}
