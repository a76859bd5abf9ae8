using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;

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
        return Outputs(plan.WithOwnPath(control.Cancellation), control).Select(output => output.Convert(frame: state.Frame));
    }

    /// <summary>The same for a state of any kind. Elements give elements, but for outputs at which there are none.</summary>
    public static IEnumerable<IState> PropagateFrom(IState state, PropagationOptions? options = null, RunControl? control = null)
    {
        var start = state.ToOrbitState();
        if (state is not MGeqoeState)
            return Propagate(start, options, control);

        // Elements are read with the built-in ephemeris, which a force model's kernel may outlast.
        options ??= new();
        foreach (var outputs in OutputTimes.Plan(start.Epoch, start.Duration, options))
            ForceModel.Default.RequireCoverage(Body.Primary(start.Center), start.Epoch, outputs.End);

        // In the element equations, the propagation itself warns of a singularity.
        return AsElements(Propagate(start, options, control), options.Formulation == Formulation.Cartesian ? control?.Warning : null);
    }

    private static IEnumerable<OrbitState> Outputs(PropagationPlan plan, RunControl control)
    {
        var warnings = new PropagationWarnings(plan, control);
        foreach (var (timeline, part) in plan.Apportion(control))
        {
            var trajectory = new Trajectory(plan, timeline, control.Cancellation);
            for (int i = 0; i < timeline.Outputs.Count; i++)
            {
                control.Cancellation.ThrowIfCancellationRequested();
                var epoch = timeline.Outputs.EpochAt(i);
                double time = plan.SecondsTo(epoch);
                trajectory.Reach(time);
                warnings.Check(trajectory.Block);
                if (trajectory.Impact is { } impact && impact.IsBy(time))
                {
                    warnings.EndsIn(impact);
                    yield return plan.StateAt(plan.Start.Epoch.AddSeconds(impact.Time), trajectory.At(impact.Time));
                    break;
                }
                part.Progress?.Invoke((i + 1.0) / timeline.Outputs.Count);
                yield return plan.StateAt(epoch, trajectory.At(time));
            }
        }
    }

    private static IEnumerable<IState> AsElements(IEnumerable<OrbitState> outputs, Action<string>? warn)
    {
        bool hadGap = false;
        foreach (var output in outputs)
        {
            IState result = output;
            try
            {
                result = MGeqoeState.From(output, output.PotentialOffset!.Value);
            }
            catch (CislunarException singular) when (singular.Is(SingularElements))
            {
                if (!hadGap)
                    warn?.Invoke($"{singular.Message} Outputs are Cartesian wherever that is so.");
                hadGap = true;
            }
            yield return result;
        }
    }
}
