using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Studies;

/// <summary>One state propagated in both formulations, at times that crowd together where the path turns.</summary>
internal sealed record FormulationPair(OrbitState[] ByElements, OrbitState[] ByCartesian)
{
    /// <summary>A path gets about this many points, unless it has more steps.</summary>
    private const int Points = 1200;

    public static FormulationPair Of(OrbitState start, PropagationOptions options, RunControl control)
    {
        var plan = PropagationPlan.Create(start, options with { Formulation = Formulation.Cartesian }, control with { Warning = null });
        Epoch[] epochs = [.. plan.Timelines.SelectMany(each => EpochsAlong(plan, each, control)).Append(start.Epoch).Distinct()];
        options = options with { Duration = null, Until = null, Steps = null, Interval = null, At = epochs, PotentialOffset = plan.Offset };

        OrbitState[] Propagate(Formulation formulation, RunControl listener) =>
        [
            .. Propagator.Propagate(plan.Start, options with { Formulation = formulation }, listener)
                .Select(state => state with { ElapsedDays = state.ElapsedDays + (start.ElapsedDays ?? 0) })
                .OrderBy(state => state.Epoch),
        ];
        return new(Propagate(Formulation.MGeqoe, control), Propagate(Formulation.Cartesian, control with { Warning = null }));
    }

    private static IEnumerable<Epoch> EpochsAlong(PropagationPlan plan, Timeline timeline, RunControl control)
    {
        var trajectory = new Trajectory(plan with { Tolerance = PropagationOptions.DefaultTolerance }, timeline, control.Cancellation);
        List<(double From, double To)> steps = [];
        while (trajectory.Step())
            steps.Add((trajectory.From, trajectory.To));
        int parts = 1 + Points / Math.Max(steps.Count, 1);
        return steps
            .SelectMany(step => Enumerable.Range(0, parts).Select(part => step.From + (step.To - step.From) * part / parts))
            .Select(plan.Start.Epoch.AddSeconds)
            .Append(timeline.Outputs.End);
    }
}
