using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Plots;

/// <summary>One state propagated in both formulations, at times that crowd together where the path turns.</summary>
internal sealed record Flight(OrbitState[] ByElements, OrbitState[] ByCartesian)
{
    /// <summary>A path gets about this many points, unless it has more steps.</summary>
    private const int Points = 1200;

    public static Flight Of(OrbitState start, PropagationOptions options, RunControl control)
    {
        var plan = PropagationPlan.Create(start, options with { Formulation = Formulation.Cartesian }, control);
        Epoch[] epochs = [.. plan.Legs.SelectMany(leg => EpochsAlong(plan, leg, control)).Append(start.Epoch).Distinct()];
        options = new() { At = epochs, PotentialOffset = plan.Offset, ForceModel = options.ForceModel, Tolerance = options.Tolerance };

        OrbitState[] Fly(Formulation formulation, RunControl listener) =>
        [
            .. Propagator.Propagate(plan.Start, options with { Formulation = formulation }, listener)
                .Select(state => state with { ElapsedDays = state.ElapsedDays + (start.ElapsedDays ?? 0) })
                .OrderBy(state => state.Epoch),
        ];
        return new(Fly(Formulation.MGeqoe, control), Fly(Formulation.Cartesian, control with { Warning = null }));
    }

    private static IEnumerable<Epoch> EpochsAlong(PropagationPlan plan, OutputTimes leg, RunControl control)
    {
        var trajectory = new Trajectory(plan with { Tolerance = PropagationOptions.DefaultTolerance }, leg, control.Cancellation);
        List<(double From, double To)> steps = [];
        while (trajectory.Step())
            steps.Add((trajectory.From, trajectory.To));
        int parts = 1 + Points / Math.Max(steps.Count, 1);
        return steps
            .SelectMany(step => Enumerable.Range(0, parts).Select(part => step.From + (step.To - step.From) * part / parts))
            .Select(plan.Start.Epoch.AddSeconds)
            .Append(leg.End);
    }
}
