using Cislunar.Frames;

namespace Cislunar.Propagation;

/// <summary>Propagates one state.</summary>
public static class Propagator
{
    /// <summary>One state for each output time, in the frame that came in. A trajectory that hits a body ends with the impact.</summary>
    /// <remarks>Bad input fails in this call. The states are worked out as they are read.</remarks>
    public static IEnumerable<OrbitState> Propagate(OrbitState state, PropagationOptions? options = null, RunControl? control = null)
    {
        control ??= RunControl.Default;
        var plan = PropagationPlan.Create(state, options ?? new(), control);
        plan.RequireAxes(state.Frame);
        return Fly(plan, control).Select(output => output.Convert(frame: state.Frame));
    }

    private static IEnumerable<OrbitState> Fly(PropagationPlan plan, RunControl control)
    {
        var warnings = new PropagationWarnings(plan, control);
        double done = 0, total = plan.OutputCount;
        foreach (var leg in plan.Legs)
        {
            var trajectory = new Trajectory(plan, leg, control.Cancellation);
            for (int i = 0; i < leg.Count; i++)
            {
                control.Cancellation.ThrowIfCancellationRequested();
                var epoch = leg.EpochAt(i);
                double time = plan.SecondsTo(epoch);
                trajectory.Reach(time);
                warnings.Check(trajectory.Block);
                if (trajectory.Impact is { } impact && impact.IsBy(time))
                {
                    control.Warning?.Invoke($"{plan.Start.Name} hits the {impact.Body} at {warnings.When(impact.Time)}, and ends there.");
                    yield return plan.StateAt(plan.Start.Epoch.AddSeconds(impact.Time), trajectory.At(impact.Time));
                    break;
                }
                control.Progress?.Invoke(++done / total);
                yield return plan.StateAt(epoch, trajectory.At(time));
            }
        }
    }
}
