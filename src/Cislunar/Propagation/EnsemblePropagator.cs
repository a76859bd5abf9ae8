using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>
/// Propagates many samples along one leg on all threads. Blocks advance through a few outputs in each turn and interpolate them,
/// so the steps are the same whatever the outputs are.
/// </summary>
/// <param name="plan">What all samples share.</param>
/// <param name="leg">The output times.</param>
/// <param name="count">The number of samples.</param>
/// <param name="initial">The Cartesian state at the start for a sample's index. It is called from several threads.</param>
/// <param name="nominal">The plan's own start along this leg, flown tightly.</param>
/// <param name="warnings">Hears of what happens to the blocks.</param>
/// <param name="control">Threads, progress and cancellation.</param>
internal sealed class EnsemblePropagator(
    PropagationPlan plan, OutputTimes leg, int count, Func<int, Vector6> initial, Trajectory nominal, PropagationWarnings warnings, RunControl control)
    : ILaneJob<IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)>>
{
    /// <summary>Each turn repeats one step, so longer turns are cheaper, but a turn's outputs are all in memory at once.</summary>
    private const int MostOutputsInTurn = 50, MostSampleStatesInTurn = 2_000_000;

    private const int LargeCloud = 250_000;

    /// <summary>With the lane after them, which an anchor takes, they fill a block.</summary>
    private const int SamplesInBlock = Block.Size - 1;

    private readonly Block[] blocks = new Block[(count + SamplesInBlock - 1) / SamplesInBlock];

    /// <summary>The impacts found so far, in the order of their samples.</summary>
    public IEnumerable<Impact> Impacts => Enumerable.Range(0, count).Select(ImpactOf).OfType<Impact>();

    /// <summary>The nominal state is null once it has hit a body.</summary>
    public IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> Fly() => Lanes.Run(Lanes.WidestBits, this);

    public IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        var idle = new ConcurrentStack<BlockPropagator<T>>();
        int outputsInTurn = Math.Clamp(MostSampleStatesInTurn / count, 1, MostOutputsInTurn);
        for (int first = 0; first < leg.Count;)
        {
            // Left to itself, the collector lets several turns of tables this large pile up.
            if (count >= LargeCloud)
                GC.Collect();

            // The first output has a turn to itself, so that it comes at once.
            Output[] outputs = [.. Enumerable.Range(first, first == 0 ? 1 : Math.Min(outputsInTurn, leg.Count - first)).Select(Prepare)];
            control.Part((double)first / leg.Count, (double)(first + outputs.Length) / leg.Count).For(blocks.Length, index =>
            {
                var propagator = idle.TryPop(out var spare)
                    ? spare
                    : new(plan, plan.SecondsTo(leg.End), Math.Min(count + 1, Block.Size), control.Cancellation);
                Advance(propagator, index, outputs);
                idle.Push(propagator);
            });
            foreach (var block in blocks)
                warnings.Check(block);

            for (int i = 0; i < outputs.Length; i++, first++)
            {
                var (epoch, time, state, table) = outputs[i];
                outputs[i] = default;
                yield return (epoch, Survivors(table, time), state);
            }
        }
    }

    private Output Prepare(int index)
    {
        var epoch = leg.EpochAt(index);
        double time = plan.SecondsTo(epoch);
        return new(epoch, time, nominal.Reach(time) ? nominal.At(time) : null, GC.AllocateUninitializedArray<double>(6 * count));
    }

    [MethodImpl(HotLoop)]
    private void Advance<T>(BlockPropagator<T> propagator, int index, Output[] outputs)
        where T : unmanaged, ILanes<T>
    {
        int firstRow = index * SamplesInBlock, rows = Math.Min(SamplesInBlock, count - firstRow), next = 0;
        var block = blocks[index] ??= Assemble(firstRow, rows);

        // An output at the start is the initial states themselves, not their round trip through the elements.
        if (outputs[0].Time == 0)
        {
            for (int k = 0; k < 6; k++)
                Array.Copy(block.States, k * block.Count, outputs[0].Table, k * count + firstRow, rows);
            next++;
        }

        propagator.Board(block);
        for (; next < outputs.Length && propagator.Reach(outputs[next].Time); next++)
        {
            var states = propagator.CartesianAt(outputs[next].Time);
            if (block.IsLive(rows) && outputs[next].Nominal is { } exact)
                Shift(states, exact - states.Sample(rows));
            states.WriteRows(outputs[next].Table, firstRow, rows);
        }
        propagator.Leave();
    }

    private Block Assemble(int firstRow, int rows) =>
        new(plan.IsAnchored ? rows + 1 : rows, lane => lane < rows ? initial(firstRow + lane) : plan.Start.Vector);

    [MethodImpl(HotLoop)]
    private static void Shift<T>(Span<WideState<T>> states, in Vector6 by)
        where T : unmanaged, ILanes<T>
    {
        WideState<T> shift = by;
        foreach (ref var state in states)
            state += shift;
    }

    private Impact? ImpactOf(int sample) => blocks[sample / SamplesInBlock]?.Impacts?[sample % SamplesInBlock];

    private Cloud Survivors(double[] table, double time)
    {
        if (blocks.All(block => block.ImpactCount == 0))
            return new(table);
        int[] flying = [.. Enumerable.Range(0, count).Where(sample => ImpactOf(sample)?.IsBy(time) != true)];
        return flying.Length == count ? new(table) : Cloud.Of(table, flying);
    }

    /// <summary>One time of a turn, with the six columns that the blocks fill.</summary>
    private readonly record struct Output(Epoch Epoch, double Time, Vector6? Nominal, double[] Table);
}
