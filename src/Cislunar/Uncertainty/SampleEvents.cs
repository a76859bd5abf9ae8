using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Finds the apsides, impacts and eclipses of every sample of a Monte Carlo run.</summary>
public static class SampleEvents
{
    /// <summary>Each sample's events as it meets them, sample after sample and seed after seed.</summary>
    /// <param name="state">A state of any kind. Events have its centre and its frame.</param>
    /// <param name="events">The kinds, the bodies, the span and the model.</param>
    /// <param name="samples">The draws, which are those of <see cref="MonteCarlo"/>. Its own span and model play no part.</param>
    /// <param name="control">Threads, warnings, progress and cancellation.</param>
    /// <remarks>Bad input fails in this call. The events are worked out as they are read.</remarks>
    public static IEnumerable<OrbitEvent> Find(
        IState state, EventOptions? events = null, MonteCarloOptions? samples = null, RunControl? control = null)
    {
        (events, samples, control) = (events ?? new(), samples ?? new(), control ?? RunControl.Default);

        // The time of a shallow apsis magnifies any error, so the samples keep the tolerance of a single trajectory.
        var span = EventQuery.SpanOf(events) with { Tolerance = events.Propagation.Tolerance ?? PropagationOptions.DefaultTolerance };
        var studied = MonteCarloCase.Create(state, samples with { Propagation = span }, control);
        var query = new EventQuery(state.ToOrbitState(), events, studied.Plan);
        var seeds = samples.RunSeeds;
        return seeds.SelectMany((seed, run) =>
            Search(studied, query, seed, samples.Count, control.Part((double)run / seeds.Count, (run + 1.0) / seeds.Count)));
    }

    private static IEnumerable<OrbitEvent> Search(MonteCarloCase studied, EventQuery query, int seed, int count, RunControl control)
    {
        var warnings = new PropagationWarnings(query.Plan, control);
        var omitted = new OrderedDictionary<string, int>();
        int[] firsts = [.. Enumerable.Range(0, (count + Block.Size - 1) / Block.Size).Select(block => block * Block.Size)];
        var blocks = control.InOrder<int, BlockCrossings>(firsts, 1, (first, own) =>
        {
            int lanes = Math.Min(Block.Size, count - first);
            var block = new Block(lanes, lane => studied.Initial.Sample(seed, first + lane)) { Samples = (first, lanes) };
            return [Lanes.Run(Lanes.WidestBits, new BlockSearch(query, studied.PlanFor(seed), block, own))];
        });
        var label = new SampleLabel(0, studied.ReportedSeed(seed), studied.Id);
        foreach (var (block, byLane) in blocks.SelectMany(one => one))
        {
            warnings.Check(block);
            for (int lane = 0; lane < block.Count; lane++)
            {
                // Events are made only as they are read, since a block's worth of them would outlive the cheapest collections.
                HashSet<string> reasons = [];
                foreach (var crossing in byLane[lane])
                {
                    if (query.EventOf(crossing, label) is { } found)
                        yield return found;
                    else if (EventQuery.WhyNoEvent(crossing) is var reason && reasons.Add(reason))
                        omitted[reason] = omitted.GetValueOrDefault(reason) + 1;
                }
                label = label with { Index = label.Index + 1 };
            }
        }
        foreach (var (reason, lanes) in omitted)
            control.Warning?.Invoke(Invariant($"In {lanes:N0} of its {count:N0} samples, {query.Plan.Start.Name} {reason}"));
    }

    private sealed record BlockCrossings(Block Block, Crossings ByLane);

    private sealed class BlockSearch(EventQuery query, PropagationPlan plan, Block block, RunControl control) : ILaneJob<BlockCrossings>
    {
        [MethodImpl(HotLoop)]
        public BlockCrossings Run<T>()
            where T : unmanaged, ILanes<T>
        {
            var result = new BlockCrossings(block, new(block.Count));
            for (var search = new EventSearch<T>(query, plan, block, result.ByLane, control.Cancellation); search.Step();)
                control.Progress?.Invoke(search.Progress);
            return result;
        }
    }
}
