using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Propagates pieces along a timeline as lanes of shared blocks, and fits each at the outputs that need it.</summary>
internal sealed class PieceFlight(PropagationPlan plan, Timeline timeline, PropagationWarnings warnings, RunControl control)
{
    /// <summary>A chart this good ends the search for a better one.</summary>
    private const double Flawless = 1e-5;

    /// <summary>A split of a piece this good would cost as much as it gains.</summary>
    private const double NotWorthSplitting = 2 * MixtureAccuracy.SplitCost;

    /// <summary>The children of a piece this good keep its chart. Those of a worse one may move to any within Rival of the best.</summary>
    private const double NearlyGaussian = 0.08, Rival = 2;

    /// <summary>The share by which scattered points may understate a small divergence.</summary>
    private const double ScatterShare = 0.2;

    private readonly PropagationPlan plan = plan.ForCloud(Block.Size);

    /// <param name="jobs">Each piece, with its outputs in the order of the timeline.</param>
    /// <returns>For each job, a fit for each of its outputs.</returns>
    public PieceFit[][] Fly((Piece Piece, MixtureDraft[] Outputs)[] jobs)
    {
        var fits = Fly(jobs, PointRule.Stroud);
        var doubts = (
            from job in Enumerable.Range(0, jobs.Length)
            from output in Enumerable.Range(0, fits[job].Length)
            where fits[job][output].Component?.Arc > MixtureComponent.LongArc
            group output by job).ToArray();
        if (doubts.Length == 0)
            return fits;
        var refits = Fly(
            [.. doubts.Select(doubt => (jobs[doubt.Key].Piece, doubt.Select(output => jobs[doubt.Key].Outputs[output]).ToArray()))],
            PointRule.Scattered);
        foreach (var (doubt, again) in doubts.Zip(refits))
        {
            foreach (var (output, refit) in doubt.Zip(again))
                fits[doubt.Key][output] = refit with { Forecast = refit.Forecast ?? fits[doubt.Key][output].Forecast };
        }
        return fits;
    }

    /// <remarks>A piece is never divided between blocks, so that its points share their steps and differ by no noise.</remarks>
    private PieceFit[][] Fly((Piece Piece, MixtureDraft[] Outputs)[] jobs, PointRule rule)
    {
        var groups = jobs.Chunk(Block.Size / rule.Count).ToArray();
        var flown = new (Block Block, PieceFit[][] Fits)[groups.Length];
        control.Unwatched.For(groups.Length, index => flown[index] = Lanes.Run(Lanes.WidestBits, new Group(this, rule, groups[index])));
        foreach (var (block, _) in flown)
            warnings.CheckDrag(block);
        return [.. flown.SelectMany(group => group.Fits)];
    }

    /// <summary>The nominal stands in for a point that lies outside the initial coordinates.</summary>
    public IBlockPropagator Start(Vector6[] points) => IBlockPropagator.Start(
        plan, timeline, [.. points.Select(point => point.IsFinite ? point : plan.Start.Vector)], control.Cancellation);

    /// <summary>The pieces of one block.</summary>
    private sealed class Group(PieceFlight flight, PointRule rule, (Piece Piece, MixtureDraft[] Outputs)[] jobs)
        : ILaneJob<(Block, PieceFit[][])>
    {
        private readonly ChartFit[] trials = [.. Enumerable.Range(0, MixtureChart.MostAtOneTime).Select(_ => new ChartFit(rule))];
        private ChartFit spare = new(rule);

        public (Block, PieceFit[][]) Run<T>()
            where T : unmanaged, ILanes<T>
        {
            Vector6[] points = [.. jobs.SelectMany(job => rule.Points.Select(job.Piece.StateOf))];
            bool[] exists = [.. points.Chunk(rule.Count).Select(own => own.All(point => point.IsFinite))];
            var propagator = flight.Start(points);
            PieceFit[][] fits = [.. jobs.Select(job => new PieceFit[job.Outputs.Length])];
            int[] done = new int[jobs.Length], charts = new int[jobs.Length];
            foreach (var output in jobs.SelectMany(job => job.Outputs).Distinct().OrderBy(output => Math.Abs(output.Time)))
            {
                if (propagator.Reach(output.Time))
                    propagator.CopyAt(output.Time, points);
                for (int i = 0; i < jobs.Length; i++)
                {
                    var (piece, outputs) = jobs[i];
                    if (done[i] == outputs.Length || outputs[done[i]] != output)
                        continue;
                    fits[i][done[i]++] = Struck(piece, propagator.Block.Impacts, i * rule.Count, output.Time)
                        ?? (exists[i] ? Fit<T>(piece, points.AsSpan(i * rule.Count, rule.Count), output, ref charts[i]) : null)
                        ?? new(piece, null, MixtureAccuracy.Uncovered, null);
                }
            }
            return (propagator.Block, fits);
        }

        /// <returns>Null unless one of the piece's points has hit a body by then.</returns>
        private PieceFit? Struck(Piece piece, Impact?[]? impacts, int firstLane, double time)
        {
            if (impacts is null)
                return null;
            int[] hit = [.. Enumerable.Range(0, rule.Count).Where(i => impacts[firstLane + i]?.IsBy(time) == true)];
            if (hit.Length == 0)
                return null;
            double share = hit.Sum(i => rule.Weights[i]);
            var middle = hit.Aggregate(default(Vector6), (sum, i) => sum + rule.Weights[i] / share * rule.Points[i]);
            double distance = Math.Sqrt(Matrix6.Dot(middle, middle));
            return new(piece, null, MixtureAccuracy.Uncovered, distance > 1 ? new EdgeForecast(1 / distance * middle, share) : null)
            {
                Hit = (share, hit.Select(i => impacts[firstLane + i]!).MinBy(impact => Math.Abs(impact.Time))!),
            };
        }

        /// <summary>Tries the charts, starting with the one that was best at the piece's last output.</summary>
        [MethodImpl(HotLoop)]
        private PieceFit? Fit<T>(Piece piece, ReadOnlySpan<Vector6> points, MixtureDraft output, ref int bestChart)
            where T : unmanaged, ILanes<T>
        {
            int vectors = WideStates.VectorsFor<T>(rule.Count);
            Span<WideState<T>> cartesian = stackalloc WideState<T>[vectors], converted = stackalloc WideState<T>[vectors];
            for (int lane = 0; lane < vectors * T.Count; lane++)
                cartesian.SetSample(lane, points[lane % rule.Count]);

            double least = double.PositiveInfinity;
            int count = output.Charts.Length;
            for (int step = 0, first = bestChart; step < count && least > Flawless; step++)
            {
                int index = (first + step) % count;
                var chart = output.Charts[index];
                cartesian.CopyTo(converted);
                chart.FromCartesian(converted);
                trials[index].Fit<T>(chart, converted, 0);
                if (trials[index].MayHaveLapped(output.Time) && spare.Fit<T>(chart, converted, output.Time) < trials[index].Divergence)
                    (trials[index], spare) = (spare, trials[index]);
                if (trials[index].Divergence < least)
                    (least, bestChart) = (trials[index].Divergence, index);
            }
            if (!double.IsFinite(least))
                return null;
            var component = trials[bestChart].Component(piece.Weight);
            if (rule == PointRule.Stroud)
                return new(piece, component, least, Forecast(count, bestChart));
            least += Math.Min(ScatterShare * least, MixtureAccuracy.Promised);
            bool isRound = component.Arc > ArcForecast.LeastArc;
            return new(piece, component, least, isRound ? new ArcForecast(trials[bestChart].AlongLongitude, component.Arc, least) : null);
        }

        private ISplitForecast? Forecast(int charts, int bestChart) => trials[bestChart].Divergence switch
        {
            <= NotWorthSplitting => null,
            <= NearlyGaussian => trials[bestChart].Curvature(),
            var least => new ChartsForecast(
                least, [.. from trial in trials[..charts] where trial.Divergence < least + Rival select trial.Curvature()]),
        };
    }
}
