using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Propagates one trajectory, and looks through each step for events. Times are seconds from the start.</summary>
/// <param name="plan">With a single timeline.</param>
/// <param name="wanted">Each kind with each body that it is sought for.</param>
/// <param name="control">Warnings, progress and cancellation.</param>
internal sealed class EventSearch(PropagationPlan plan, IReadOnlySet<(OrbitEventKind Kind, Body Body)> wanted, RunControl control)
{
    /// <summary>
    /// The search begins so many seconds in. Rounding would otherwise decide whether a start on an apsis counts, and a search from an
    /// event could find that event again.
    /// </summary>
    private const double HeadStart = 1e-3;

    private readonly Trajectory trajectory = new(plan, plan.Timelines[0], control.Cancellation);
    private readonly PropagationWarnings warnings = new(plan, control);
    private readonly double span = plan.Timelines[0].End;
    private readonly List<(double Time, string Name, EventFunctions Functions)> found = [];

    /// <summary>In the order in which the trajectory meets them, and in the named frame.</summary>
    public IEnumerable<OrbitEvent> Run(string frame)
    {
        EventFunctions[] bodies = [new(plan, trajectory, Body.Earth), new(plan, trajectory, Body.Moon)];
        List<(ZeroCrossings Crossings, EventFunctions Functions)>? searches = null;
        while (trajectory.Step())
        {
            warnings.Check(trajectory.Block);
            if (Math.Abs(trajectory.To) > HeadStart)
            {
                searches ??= [.. bodies.SelectMany(Searches, (functions, crossings) => (crossings, functions))];
                foreach (var (crossings, functions) in searches)
                    FollowThroughStep(crossings, functions);
            }
            if (trajectory.Impact is { } impact)
                End(impact, bodies.Single(functions => functions.Body == impact.Body));

            foreach (var (time, name, functions) in found.OrderBy(entry => Math.Abs(entry.Time)))
            {
                var state = plan.StateAt(plan.Start.Epoch.AddSeconds(time), trajectory.At(time));
                yield return new(state.Convert(frame: frame), name, functions.Body.Name, functions.Distance(time));
            }
            found.Clear();
            control.Progress?.Invoke(trajectory.To / span);
        }
    }

    private bool Wants(OrbitEventKind kind, EventFunctions functions) => wanted.Contains((kind, functions.Body));

    private IEnumerable<ZeroCrossings> Searches(EventFunctions functions)
    {
        var (body, start) = (functions.Body, Math.CopySign(HeadStart, span));
        if (Wants(OrbitEventKind.Periapsis, functions) || Wants(OrbitEventKind.Apoapsis, functions))
        {
            yield return new(functions.RangeRate, start, (time, rises) =>
            {
                var kind = rises ? OrbitEventKind.Periapsis : OrbitEventKind.Apoapsis;
                if (Wants(kind, functions))
                    found.Add((time, kind.ToString(), functions));
            });
        }
        if (Wants(OrbitEventKind.Eclipse, functions))
        {
            var shadow = new ZeroCrossings(
                functions.SunClearance, start, (time, rises) => found.Add((time, rises ? "EclipseExit" : "EclipseEntry", functions)));
            if (shadow.IsNegative)
                control.Warning?.Invoke($"{plan.Start.Name} starts in the shadow of the {body}, so that eclipse is not given whole.");
            yield return shadow;
        }
    }

    /// <summary>One step of the elements can hold whole revolutions, and a loose one a whole flyby, so it is taken in parts.</summary>
    private void FollowThroughStep(ZeroCrossings crossings, EventFunctions functions)
    {
        while (crossings.Time != trajectory.To)
        {
            double left = trajectory.To - crossings.Time, parts = Math.Ceiling(Math.Abs(left) / functions.Pace(crossings.Time));
            crossings.Advance(parts > 1 ? crossings.Time + left / parts : trajectory.To);
        }
    }

    private void End(Impact impact, EventFunctions functions)
    {
        if (Wants(OrbitEventKind.Impact, functions))
            found.Add((impact.Time, nameof(OrbitEventKind.Impact), functions));
        else
            warnings.EndsIn(impact);
    }
}
