using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>One row of the tableau, without its zeros, ready to be applied to the stages of a tile.</summary>
internal sealed class StageRow<T>(double[] weights)
    where T : unmanaged, ILanes<T>
{
    private readonly (nint Offset, double Weight)[] terms =
        [.. weights.Select((weight, stage) => ((nint)stage * Tiles.Vectors<T>(), weight)).Where(term => term.weight != 0)];

    /// <summary>result = origin + step × the weighted sum of the stages, which lie one tile's length apart.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Apply(ReadOnlySpan<WideState<T>> stages, ReadOnlySpan<WideState<T>> origin, double step, Span<WideState<T>> result)
    {
        // One check here stands for all those that the inner loop leaves out.
        ArgumentOutOfRangeException.ThrowIfLessThan(stages.Length, terms[^1].Offset + result.Length);
        for (int i = 0; i < result.Length; i++)
        {
            ref var first = ref Unsafe.Add(ref MemoryMarshal.GetReference(stages), i);
            WideState<T> sum = default;
            foreach (var (offset, weight) in terms)
                sum = sum.Plus(weight, Unsafe.Add(ref first, offset));
            result[i] = origin[i].Plus(step, sum);
        }
    }
}
