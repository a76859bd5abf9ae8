using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>
/// Propagates many samples along one timeline on all threads. Blocks advance through a few outputs in each turn and interpolate them,
/// so the steps are the same whatever the outputs are.
/// </summary>
/// <param name="plan">What all samples share.</param>
/// <param name="timeline">One of the plan's.</param>
/// <param name="count">The number of samples.</param>
/// <param name="initial">The Cartesian state at the start for a sample's index. It is called from several threads.</param>
/// <param name="nominal">The plan's own start along this timeline, at a tight tolerance.</param>
/// <param name="warnings">Hears of what happens to the blocks.</param>
/// <param name="control">Threads, progress and cancellation.</param>
internal sealed class EnsemblePropagator(
    PropagationPlan plan,
    Timeline timeline,
    int count,
    Func<int, Vector6> initial,
    Trajectory nominal,
    PropagationWarnings warnings,
    RunControl control)
    : ILaneJob<IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)>>
{
    /// <summary>Each turn repeats one step, so longer turns are cheaper, but a turn's outputs are all in memory at once.</summary>
    private const int MostOutputsInTurn = 50, MostSampleStatesInTurn = 2_000_000;

    /// <summary>With the lane after them, which an anchor takes, they fill a block.</summary>
    private const int MostSamplesInBlock = Block.Size - 1;

    /// <summary>A block stops at each lane's own apsis, so a sample's share of that work grows with the block.</summary>
    private const int SamplesInStoppingBlock = 48;

    private readonly Block[] blocks = new Block[(count + SamplesOf(plan) - 1) / SamplesOf(plan)];
    private readonly int samplesInBlock = SamplesOf(plan);

    /// <summary>Whether the output after the one that was given last is already worked out.</summary>
    public bool IsNextAtHand { get; private set; }

    /// <summary>The impacts found so far, in the order of their samples.</summary>
    public IEnumerable<Impact> Impacts => Enumerable.Range(0, count).Select(ImpactOf).OfType<Impact>();

    /// <summary>The outputs, which can be read once. The nominal state is null once it has hit a body.</summary>
    public IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> Propagate() => Lanes.Run(Lanes.WidestBits, this);

    public IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        var idle = new ConcurrentStack<BlockPropagator<T>>();
        int outputsInTurn = OutputsInTurn(count), total = timeline.Outputs.Count;

        // The reader still has the last output of one turn during the next.
        EnsembleMemory.Require(plan, count, samples => Math.Min(OutputsInTurn(samples) + 1, total), EnsembleMemory.AllowedBytes);
        for (int first = 0; first < total;)
        {
            // The first output has a turn to itself, so that it comes at once.
            Output[] outputs = [.. Enumerable.Range(first, first == 0 ? 1 : Math.Min(outputsInTurn, total - first)).Select(Prepare)];
            control.Part((double)first / total, (double)(first + outputs.Length) / total).For(blocks.Length, index =>
            {
                var propagator = idle.TryPop(out var spare)
                    ? spare
                    : new(plan, timeline, Math.Min(count + 1, Block.Size), control.Cancellation);
                Advance(propagator, blocks[index] ??= CreateBlock(index * samplesInBlock), outputs);
                idle.Push(propagator);
            });
            foreach (var block in blocks)
                warnings.Check(block);

            for (int i = 0; i < outputs.Length; i++, first++)
            {
                var (epoch, time, state, table) = outputs[i];
                (outputs[i], IsNextAtHand) = (default, i + 1 < outputs.Length);
                yield return (epoch, Survivors(table, time), state);
            }
        }
    }

    private static int SamplesOf(PropagationPlan plan) => plan.HasApsisBurns ? SamplesInStoppingBlock : MostSamplesInBlock;

    private static int OutputsInTurn(int samples) => Math.Clamp(MostSampleStatesInTurn / samples, 1, MostOutputsInTurn);

    private Output Prepare(int index)
    {
        var epoch = timeline.Outputs.EpochAt(index);
        double time = plan.SecondsTo(epoch);
        return new(epoch, time, nominal.Reach(time) ? nominal.At(time) : null, GC.AllocateUninitializedArray<double>(6 * count));
    }

    [MethodImpl(HotLoop)]
    private static void Advance<T>(BlockPropagator<T> propagator, Block block, Output[] outputs)
        where T : unmanaged, ILanes<T>
    {
        var (firstRow, rows) = block.Samples;
        propagator.Resume(block);
        for (int next = 0; next < outputs.Length && propagator.Reach(outputs[next].Time); next++)
        {
            var states = propagator.CartesianAt(outputs[next].Time);
            if (block.IsLive(rows) && outputs[next].Nominal is { } exact)
                Shift(states, exact - states.Sample(rows));
            states.WriteRows(outputs[next].Table, firstRow, rows);
        }
        propagator.Suspend();
    }

    private Block CreateBlock(int firstRow)
    {
        int rows = Math.Min(samplesInBlock, count - firstRow);
        return new(plan.IsAnchored ? rows + 1 : rows, lane => lane < rows ? initial(firstRow + lane) : plan.Start.Vector)
        {
            Samples = (firstRow, rows),
        };
    }

    [MethodImpl(HotLoop)]
    private static void Shift<T>(Span<WideState<T>> states, in Vector6 by)
        where T : unmanaged, ILanes<T>
    {
        WideState<T> shift = by;
        foreach (ref var state in states)
            state += shift;
    }

    private Impact? ImpactOf(int sample) => blocks[sample / samplesInBlock]?.Impacts?[sample % samplesInBlock];

    private Cloud Survivors(double[] table, double time)
    {
        if (blocks.All(block => block.ImpactCount == 0))
            return new(table);
        int[] survivors = [.. Enumerable.Range(0, count).Where(sample => ImpactOf(sample)?.IsBy(time) != true)];
        return survivors.Length == count ? new(table) : Cloud.Of(table, survivors);
    }

    /// <summary>One time of a turn, with the six columns that the blocks fill.</summary>
    private readonly record struct Output(Epoch Epoch, double Time, Vector6? Nominal, double[] Table);
}
