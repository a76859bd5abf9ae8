using System.Collections.Concurrent;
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
/// <param name="warnings">Hears of what happens to the blocks.</param>
/// <param name="control">Threads, progress and cancellation.</param>
internal sealed class CloudFlight(
    FlightPlan plan, Leg leg, int count, Func<int, Vector6> initial, FlightWarnings warnings, RunControl control)
    : ILaneJob<IEnumerable<(Epoch Epoch, Cloud Cloud)>>
{
    /// <summary>Each turn repeats one step, so longer turns are cheaper, but a turn's outputs are all in memory at once.</summary>
    private const int MostOutputsInTurn = 50, MostSampleStatesInTurn = 2_000_000;

    private const int LargeCloud = 250_000;

    private readonly Block[] blocks = new Block[(count + Block.Size - 1) / Block.Size];

    /// <summary>The impacts found so far, in the order of their samples.</summary>
    public IEnumerable<Impact> Impacts => blocks.SelectMany(block => block?.Impacts ?? []).OfType<Impact>();

    public IEnumerable<(Epoch Epoch, Cloud Cloud)> Fly() => Lanes.Run(Lanes.WidestBits, this);

    public IEnumerable<(Epoch Epoch, Cloud Cloud)> Run<T>()
        where T : unmanaged, ILanes<T>
    {
        var idle = new ConcurrentStack<Pilot<T>>();
        int outputsInTurn = Math.Clamp(MostSampleStatesInTurn / count, 1, MostOutputsInTurn);
        for (int first = 0; first < leg.Count;)
        {
            // The first output has a turn to itself, so that it comes at once.
            Epoch[] epochs = [.. Enumerable.Range(first, first == 0 ? 1 : Math.Min(outputsInTurn, leg.Count - first)).Select(leg.EpochAt)];
            double[] times = [.. epochs.Select(plan.SecondsTo)];

            // Left to itself, the collector lets several turns of tables this large pile up.
            if (count >= LargeCloud)
                GC.Collect();
            double[][] tables = [.. times.Select(_ => GC.AllocateUninitializedArray<double>(6 * count))];
            control.Part((double)first / leg.Count, (double)(first + times.Length) / leg.Count).For(blocks.Length, index =>
            {
                var pilot = idle.TryPop(out var spare)
                    ? spare
                    : new(plan, plan.SecondsTo(leg.End), Math.Min(count, Block.Size), control.Cancellation);
                Advance(pilot, index, times, tables);
                idle.Push(pilot);
            });
            foreach (var block in blocks)
                warnings.Check(block);

            for (int i = 0; i < times.Length; i++, first++)
            {
                var cloud = Survivors(tables[i], times[i]);
                tables[i] = [];
                yield return (epochs[i], cloud);
            }
        }
    }

    private void Advance<T>(Pilot<T> pilot, int index, double[] times, double[][] tables)
        where T : unmanaged, ILanes<T>
    {
        int firstRow = index * Block.Size, output = 0;
        var block = blocks[index] ??= new(firstRow, Math.Min(Block.Size, count - firstRow), initial);

        // Outputs at the start are the initial states themselves, not their round trip through the elements.
        for (; output < times.Length && times[output] == 0; output++)
        {
            double[] states = block.Clock is null ? block.States : new Block(firstRow, block.Count, initial).States;
            for (int k = 0; k < 6; k++)
                Array.Copy(states, k * block.Count, tables[output], k * count + firstRow, block.Count);
        }

        pilot.Board(block);
        for (; output < times.Length && pilot.Reach(times[output]); output++)
            pilot.CartesianAt(times[output]).WriteRows(tables[output], firstRow, block.Count);
        pilot.Leave();
    }

    private Cloud Survivors(double[] table, double time)
    {
        if (blocks.All(block => block.ImpactCount == 0))
            return new(table);
        var flying = new List<int>(count);
        for (int sample = 0; sample < count; sample++)
        {
            if (blocks[sample / Block.Size].Impacts?[sample % Block.Size]?.IsBy(time) != true)
                flying.Add(sample);
        }
        return flying.Count == count ? new(table) : Cloud.Of(table, [.. flying]);
    }
}
