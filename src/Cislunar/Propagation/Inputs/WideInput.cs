using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>One block's values of a <see cref="RandomInput"/>, in vectors. It serves one thread.</summary>
/// <param name="source">Null for lanes without errors.</param>
/// <param name="capacity">The most lanes that a block will have.</param>
internal sealed class WideInput<T>(ILaneInputs? source, int capacity)
    where T : unmanaged, ILanes<T>
{
    private readonly Vector3d[] values = new Vector3d[capacity];
    private readonly AlignedBuffer<WideVector3<T>> wide = new(WideStates.VectorsFor<T>(capacity));
    private (Block? Block, RandomInput Input) held;

    public Span<WideVector3<T>> Vectors => wide.Span;

    public ReadOnlySpan<Vector3d> Lanes => values;

    /// <summary>A lane that is spare, or retired by that time, gets the value of the lane whose state it copies.</summary>
    [MethodImpl(HotLoop)]
    public void Load(Block block, RandomInput input, double time)
    {
        if (source is null || (held == (block, input) && block.ImpactCount == 0))
            return;
        if (held != (block, input))
            source.Fill(block, input, values.AsSpan(0, block.Count));
        held = (block, input);
        var numbers = MemoryMarshal.Cast<WideVector3<T>, double>(Vectors);
        for (int lane = 0, live = block.FirstLiveAfter(time) ?? 0; lane < WideStates.VectorsFor<T>(block.Count) * T.Count; lane++)
        {
            int at = 3 * lane - 2 * (lane % T.Count);
            (numbers[at], numbers[at + T.Count], numbers[at + 2 * T.Count]) = values[block.IsOwnAt(lane, time) ? lane : live];
        }
    }
}
