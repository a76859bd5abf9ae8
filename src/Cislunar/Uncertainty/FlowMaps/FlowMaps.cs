using System.Collections.Concurrent;
using Cislunar.Forces;
using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Decides whether a case's samples come from a <see cref="FlowMap"/>, and keeps the maps for its seeds to share.</summary>
internal sealed class FlowMaps
{
    /// <summary>Point masses are so cheap that a map pays only for this many samples.</summary>
    private const int FewestSamples = 1000, FewestSamplesOfPointMasses = 100_000;

    /// <summary>A node is propagated twice, and more tightly than a sample, so a map with more would gain little.</summary>
    private const int SamplesForANode = 8, MostNodes = 1500;

    /// <summary>The radius of the draws that a map covers. One sample in 360,000 lies further out, and its run gets a wider map.</summary>
    private const double LeastReach = 6;

    private readonly ConcurrentDictionary<double, Lazy<FlowMap?>> byReach = [];
    private readonly PropagationPlan plan;
    private readonly GaussianDistribution initial;
    private readonly int count;

    private FlowMaps(PropagationPlan plan, GaussianDistribution initial, int count) =>
        (this.plan, this.initial, this.count) = (plan, initial, count);

    /// <returns>Null if a map would not pay, or if a sample is not a smooth function of its six draws.</returns>
    public static FlowMaps? For(PropagationPlan plan, GaussianDistribution initial, int count)
    {
        bool pays = count >= (plan.Model.Forces.All(force => force is PointMass) ? FewestSamplesOfPointMasses : FewestSamples);
        bool moves = plan.Timelines.All(timeline => timeline.End != 0);
        bool isSmooth = !plan.HasRandomInputs && !plan.HasApsisBurns && plan.Detectors.Count == 0;
        return pays && moves && isSmooth ? new(plan, initial, count) : null;
    }

    /// <returns>Null if no map is accurate enough for them.</returns>
    public MappedSamples? SamplesOf(int seed, RunControl control)
    {
        // The draws are dropped if no map is found. Making them again costs under 1% of their integration, and saves their memory.
        EnsembleMemory.Require(plan, count, _ => 2, EnsembleMemory.AllowedBytes);
        var draws = new SampleMatrix(StandardDraws.Columns(seed, count, control), count, 6);
        double furthest = control.Map([.. Enumerable.Range(0, draws.ChunkCount)], chunk => LongestRow(draws, chunk)).Max();
        var map = byReach.GetOrAdd(Math.Max(LeastReach, Math.Ceiling(2 * furthest) / 2), reach => new(() =>
            FlowMapSearch.Find(plan, initial.StateOf, reach, Math.Min(count / SamplesForANode, MostNodes), control)));
        return map.Value is { } found ? new(found, draws, index => initial.Sample(seed, index)) : null;
    }

    private static double LongestRow(SampleMatrix draws, int chunk) =>
        Math.Sqrt(draws.SquaredLengths(chunk, new double[SampleMatrix.ChunkLength]).ToArray().Max());
}
