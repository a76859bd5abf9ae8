using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Full blocks of samples that can each be moved to any time, in seconds from the start. Going back costs a new start.</summary>
internal sealed class CloudBlocks
{
    private readonly Func<int, IBlockPropagator> start;
    private readonly IBlockPropagator[] blocks;

    /// <summary>When each block's part of <see cref="States"/> holds.</summary>
    private readonly double[] times;

    /// <param name="initial">The states at the start.</param>
    /// <param name="inputs">Their draws of the random inputs, if the plan has any.</param>
    /// <param name="plan">The forces.</param>
    /// <param name="timeline">One of the plan's.</param>
    /// <param name="cancellation">Checked at every step.</param>
    public CloudBlocks(Vector6[] initial, DrawnInputs? inputs, PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        Vector6[][] lanes = [.. initial.Chunk(Block.Size)];
        PropagationPlan PlanOf(int index) => plan.ForCloud(initial.Length) with
        {
            Inputs = inputs is null ? null : inputs with { Samples = (index * Block.Size, Block.Size) },
        };
        start = index => IBlockPropagator.Start(PlanOf(index), timeline, lanes[index], cancellation);
        blocks = [.. Enumerable.Range(0, lanes.Length).Select(start)];
        times = [.. blocks.Select(_ => double.NaN)];
        States = new Vector6[initial.Length];
    }

    public Vector6[] States { get; }

    public IEnumerable<Block> Blocks => blocks.Select(block => block.Block);

    /// <summary>Several threads may move different blocks. Nothing after a block's first impact is of use.</summary>
    public void Move(int index, double time)
    {
        if (Math.Abs(time) < Math.Abs(times[index]))
            blocks[index] = start(index);
        if (blocks[index].ReachWithAllLanes(time) && times[index] != time)
            blocks[index].CopyAt(times[index] = time, States.AsSpan(index * Block.Size, Block.Size));
    }

    /// <summary>A copy of the first block, at the end of the timeline.</summary>
    public Block PropagateFirstBlock(double end)
    {
        var block = start(0);
        block.Reach(end);
        return block.Block;
    }
}
