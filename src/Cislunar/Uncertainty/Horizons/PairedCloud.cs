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
/// With random inputs, a sample is no function of its six draws. It is then paired with a twin whose every error is a thousand times
/// smaller, which moves linearly and so stays Gaussian.
/// </remarks>
internal sealed class PairedCloud
{
    public const int Count = 2 * BlocksInHalf * Block.Size;

    private const int BlocksInHalf = 4, RoughDegree = 4, FineDegree = 6;
    private const double TwinScale = 1e-3;

    private readonly RunControl control;
    private readonly int sampleCount;
    private readonly Vector6[] draws;
    private readonly CloudBlocks samples;
    private readonly CloudBlocks? twins;
    private readonly KernelFeatures roughFeatures, fineFeatures;

    /// <summary>The first block, then each half, with what it is paired with.</summary>
    private Lazy<PairedDeparture>[] pairings;

    private double now = double.NaN;

    public PairedCloud(GaussianDistribution initial, PropagationPlan plan, Timeline timeline, HorizonOptions options, RunControl control)
    {
        (Plan, Timeline, sampleCount, this.control) = (plan, timeline, options.SampleCount, control);
        double betaSquared = HenzeZirklerStatistic.BetaSquared(sampleCount, 6);
        (roughFeatures, fineFeatures) = (new(betaSquared, RoughDegree), new(betaSquared, FineDegree));
        draws = [.. QuasiRandomDraws.Points(2 * options.Seed, Count / 2), .. QuasiRandomDraws.Points(2 * options.Seed + 1, Count / 2)];
        pairings = PairWith(draws);
        var inputs = plan.HasRandomInputs
            ? new DrawnInputs(options.Seed, AreaToMassCorrelation.Of(initial.Gaussian, plan)) { InitialDraws = sample => draws[sample] }
            : null;
        samples = new([.. draws.Select(initial.Sample)], inputs, plan, timeline, control.Cancellation);
        if (inputs is not null)
        {
            Vector6[] near = [.. draws.Select(draw => initial.Sample(TwinScale * draw))];
            twins = new(near, inputs with { Scale = TwinScale }, plan, timeline.Linearized(), control.Cancellation);
        }
        Gaps = new(timeline, () => samples.PropagateFirstBlock(timeline.End));
    }

    public PropagationPlan Plan { get; }

    public Timeline Timeline { get; }

    public BurnGaps Gaps { get; }

    /// <summary>The first block, as it was last moved.</summary>
    public ReadOnlySpan<Vector6> FirstBlock => samples.States.AsSpan(0, Block.Size);

    /// <summary>The earliest impact in the blocks as far as they have moved. It may lie a step ahead of them.</summary>
    public Impact? FirstImpact => samples.Blocks.Select(block => block.FirstImpact).OfType<Impact>().MinBy(impact => Math.Abs(impact.Time));

    /// <summary>Moves the first block, or all of them.</summary>
    /// <returns>False if a sample has hit a body by then.</returns>
    public bool TryMove(double time, bool all)
    {
        int blocks = all ? Count / Block.Size : 1;
        control.For(twins is null ? blocks : 2 * blocks, index => (index < blocks ? samples : twins!).Move(index % blocks, time));
        if (twins is not null && time != now)
            pairings = PairWith(twins.States);
        now = time;
        return FirstImpact?.IsBy(time) != true;
    }

    /// <summary>From the first block, good to about a third. Null if the set does not exist for one of its samples.</summary>
    public double? RoughExcess(CoordinateMap map) =>
        Departure(pairings[0], 0, Block.Size, map) is { } change ? sampleCount * ColumnMath.Dot(change, change) : null;

    /// <summary>From all blocks. Null if the set does not exist for one of their samples.</summary>
    public double? FineExcess(CoordinateMap map)
    {
        var changes = control.Map([0, 1], half => Departure(pairings[1 + half], half * Count / 2, Count / 2, map));
        return changes is [{ } first, { } second] ? Math.Max(0, sampleCount * ColumnMath.Dot(first, second)) : null;
    }

    public void Check(PropagationWarnings warnings) => samples.Blocks.ToList().ForEach(warnings.CheckDrag);

    /// <summary>Each is worked out when it is first used, on that thread alone, since others may be waiting for it.</summary>
    private Lazy<PairedDeparture>[] PairWith(Vector6[] gaussian)
    {
        Lazy<PairedDeparture> Pair(Range rows, KernelFeatures features) =>
            new(() => new(gaussian[rows], features, new() { ThrottleLimit = 1 }));
        return [Pair(..Block.Size, roughFeatures), Pair(..(Count / 2), fineFeatures), Pair((Count / 2).., fineFeatures)];
    }

    private double[]? Departure(Lazy<PairedDeparture> departure, int first, int count, CoordinateMap map)
    {
        double[] columns = ArrayPool<double>.Shared.Rent(6 * count);
        var cloud = new Cloud(SingleStates.Tabulate(count, row => samples.States[first + row]));
        try
        {
            return new CloudConversion(cloud, map, columns, control).TryRun() ? departure.Value.Of(columns, control) : null;
        }
        catch (CislunarException singular) when (singular.Is(SingularSample))
        {
            throw new CislunarException(
                SingularSample,
                Invariant($"{Plan.Start.Name} cannot be tested at {now / Durations.SecondsPerDay:0.####} days: in {map.Set} its ")
                + "cloud is thinner than rounding in some direction. Give a larger covariance, or a shorter span.");
        }
        finally
        {
            ArrayPool<double>.Shared.Return(columns);
        }
    }
}
