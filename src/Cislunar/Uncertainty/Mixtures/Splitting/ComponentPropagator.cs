using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>A component to propagate, and the outputs that need it, in the order of the timeline.</summary>
internal readonly record struct ComponentJob(InitialComponent Initial, MixtureDraft[] Outputs);

/// <summary>Propagates components along a timeline as lanes of shared blocks, and fits each at the outputs that need it.</summary>
internal sealed class ComponentPropagator(PropagationPlan plan, Timeline timeline, PropagationWarnings warnings, RunControl control)
{
    private readonly PropagationPlan plan = plan.ForCloud(Block.Size);

    /// <summary>Uses Stroud's points, and then quasi-random ones wherever a component proves too wide in longitude for those.</summary>
    /// <returns>For each job, a fit for each of its outputs.</returns>
    public ComponentFit[][] Propagate(ComponentJob[] jobs)
    {
        var fits = Propagate(jobs, CubatureRule.Stroud);
        var wide = (
            from job in Enumerable.Range(0, jobs.Length)
            from output in Enumerable.Range(0, fits[job].Length)
            where fits[job][output].Component?.IsWideInLongitude == true
            group output by job).ToArray();
        if (wide.Length == 0)
            return fits;
        var refits = Propagate(
            [.. wide.Select(outputs => jobs[outputs.Key] with { Outputs = [.. outputs.Select(k => jobs[outputs.Key].Outputs[k])] })],
            CubatureRule.QuasiRandom);
        foreach (var (outputs, again) in wide.Zip(refits))
        {
            foreach (var (output, refit) in outputs.Zip(again))
                fits[outputs.Key][output] = refit with { Forecast = refit.Forecast ?? fits[outputs.Key][output].Forecast };
        }
        return fits;
    }

    /// <summary>The nominal stands in for a point that lies outside the initial coordinates.</summary>
    public IBlockPropagator Start(Vector6[] points) => IBlockPropagator.Start(
        plan, timeline, [.. points.Select(point => point.IsFinite ? point : plan.Start.Vector)], control.Cancellation);

    /// <remarks>A component is never divided between blocks, so that its points share their steps and differ by no noise.</remarks>
    private ComponentFit[][] Propagate(ComponentJob[] jobs, CubatureRule rule)
    {
        var blocks = control.Map([.. jobs.Chunk(Block.Size / rule.Count)], chunk => PropagateBlock(chunk, rule));
        foreach (var (block, _) in blocks)
            warnings.CheckDrag(block);
        return [.. blocks.SelectMany(block => block.Fits)];
    }

    private (Block Block, ComponentFit[][] Fits) PropagateBlock(ComponentJob[] jobs, CubatureRule rule)
    {
        Vector6[] points = [.. jobs.SelectMany(job => rule.Points.Select(job.Initial.StateOf))];
        bool[] exists = [.. points.Chunk(rule.Count).Select(own => own.All(point => point.IsFinite))];
        var (propagator, fitter) = (Start(points), new ComponentFitter(rule));
        ComponentFit[][] fits = [.. jobs.Select(job => new ComponentFit[job.Outputs.Length])];
        int[] done = new int[jobs.Length], bestSystems = new int[jobs.Length];
        foreach (var output in jobs.SelectMany(job => job.Outputs).Distinct().OrderBy(output => Math.Abs(output.Time)))
        {
            if (propagator.Reach(output.Time))
                propagator.CopyAt(output.Time, points);
            for (int i = 0; i < jobs.Length; i++)
            {
                var (initial, outputs) = jobs[i];
                if (done[i] == outputs.Length || outputs[done[i]] != output)
                    continue;
                fits[i][done[i]++] = fitter.Impacted(initial, propagator.Block.Impacts, i * rule.Count, output.Time)
                    ?? (exists[i] ? fitter.Fit(initial, points.AsMemory(i * rule.Count, rule.Count), output, ref bestSystems[i]) : null)
                    ?? new(initial, null, MixtureAccuracy.Uncovered, null);
            }
        }
        return (propagator.Block, fits);
    }
}
