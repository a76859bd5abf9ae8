using System.Buffers;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>
/// A small cloud whose draws are kept, which gives the excess of the test's statistic at any time. Times are seconds from the start.
/// Going back costs a new propagation.
/// </summary>
/// <remarks>
/// Its first block alone gives a rough value, and the other blocks move only when a fine one is wanted. That is the product of the
/// departures of two independent halves, since a square would add their noise to it.
/// </remarks>
internal sealed class PairedCloud
{
    public const int Count = 2 * BlocksInHalf * Block.Size;

    private const int BlocksInHalf = 4, RoughDegree = 4, FineDegree = 6;

    private readonly RunControl control;
    private readonly int sampleCount;
    private readonly Func<int, IBlockPropagator> start;
    private readonly IBlockPropagator[] blocks;
    private readonly PairedDeparture rough;
    private readonly PairedDeparture[] halves;
    private readonly Vector6[] states = new Vector6[Count];

    /// <summary>When each block's part of <see cref="states"/> holds.</summary>
    private readonly double[] times;

    public PairedCloud(GaussianDistribution initial, PropagationPlan plan, Timeline timeline, HorizonOptions options, RunControl control)
    {
        (Plan, Timeline, sampleCount, this.control) = (plan, timeline, options.SampleCount, control);
        double betaSquared = HenzeZirklerStatistic.BetaSquared(sampleCount, 6);
        Vector6[][] draws =
            [QuasiRandomDraws.Points(2 * options.Seed, Count / 2), QuasiRandomDraws.Points(2 * options.Seed + 1, Count / 2)];
        rough = new(draws[0][..Block.Size], new(betaSquared, RoughDegree), control);
        halves = [.. draws.Select(half => new PairedDeparture(half, new(betaSquared, FineDegree), control))];
        Vector6[][] lanes = [.. draws.SelectMany(half => half).Select(initial.Sample).Chunk(Block.Size)];
        start = index => IBlockPropagator.Start(plan.ForCloud(Count), timeline, lanes[index], control.Cancellation);
        blocks = [.. Enumerable.Range(0, lanes.Length).Select(start)];
        times = [.. blocks.Select(_ => double.NaN)];
    }

    public PropagationPlan Plan { get; }

    public Timeline Timeline { get; }

    /// <summary>The first block, as it was last moved.</summary>
    public ReadOnlySpan<Vector6> FirstBlock => states.AsSpan(0, Block.Size);

    /// <summary>The earliest impact in the blocks as far as they have moved. It may lie a step ahead of them.</summary>
    public Impact? FirstImpact => blocks.Select(block => block.Block.FirstImpact).OfType<Impact>().MinBy(impact => Math.Abs(impact.Time));

    /// <summary>Moves the first block, or all of them.</summary>
    /// <returns>False if a sample has hit a body by then.</returns>
    public bool TryMove(double time, bool all)
    {
        control.For(all ? blocks.Length : 1, index =>
        {
            if (Math.Abs(time) < Math.Abs(times[index]))
                blocks[index] = start(index);

            // Nothing after a block's first impact is of use.
            var block = blocks[index];
            while (!block.Holds(time) && block.Block.ImpactCount == 0)
                block.Step(time);
            if (times[index] != time && block.Holds(time))
                block.CopyAt(times[index] = time, states.AsSpan(index * Block.Size, Block.Size));
        });
        return FirstImpact?.IsBy(time) != true;
    }

    /// <summary>From the first block, good to about a third. Null if the set does not exist for one of its samples.</summary>
    public double? RoughExcess(CoordinateMap map) =>
        Departure(rough, 0, Block.Size, map) is { } change ? sampleCount * ColumnMath.Dot(change, change) : null;

    /// <summary>From all blocks. Null if the set does not exist for one of their samples.</summary>
    public double? FineExcess(CoordinateMap map)
    {
        var changes = new double[2][];
        control.For(2, half => changes[half] = Departure(halves[half], half * Count / 2, Count / 2, map)!);
        return changes is [{ } first, { } second] ? Math.Max(0, sampleCount * ColumnMath.Dot(first, second)) : null;
    }

    public void Check(PropagationWarnings warnings) => Array.ForEach(blocks, block => warnings.CheckDrag(block.Block));

    private double[]? Departure(PairedDeparture departure, int first, int count, CoordinateMap map)
    {
        double[] columns = ArrayPool<double>.Shared.Rent(6 * count);
        var cloud = new Cloud(SingleStates.Tabulate(count, row => states[first + row]));
        try
        {
            return new CloudConversion(cloud, map, columns, control).TryRun() ? departure.Of(columns, control) : null;
        }
        catch (CislunarException singular) when (singular.Id == "SingularSample")
        {
            throw new CislunarException(
                singular.Id,
                Invariant($"{Plan.Start.Name} cannot be tested at {times[0] / Durations.SecondsPerDay:0.####} days: in {map.Set} its ")
                + "cloud is thinner than rounding in some direction. Give a larger covariance, or a shorter span.");
        }
        finally
        {
            ArrayPool<double>.Shared.Return(columns);
        }
    }
}
