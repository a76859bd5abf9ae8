using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Integration;

/// <summary>The stages of one tile in one step.</summary>
internal abstract class StageTable<T>
    where T : unmanaged, ILanes<T>
{
    public abstract void Begin(ReadOnlySpan<WideState<T>> origin, double step);

    /// <summary>Takes the rates of one stage as known, and works out the following ones, short of <paramref name="upTo"/>.</summary>
    public abstract void Evaluate(ReadOnlySpan<WideState<T>> rates, int known, int upTo, ReadOnlySpan<WideState<T>> origin);

    /// <summary>result = origin + step × the stages, weighted by one of <see cref="DormandPrinceTableau.Rows"/>.</summary>
    public abstract void Combine(int row, ReadOnlySpan<WideState<T>> origin, Span<WideState<T>> result);

    [MethodImpl(AggressiveInlining)]
    protected static Span<T> Flat<TGroup>(Span<TGroup> groups)
        where TGroup : unmanaged => MemoryMarshal.Cast<TGroup, T>(groups);
}
