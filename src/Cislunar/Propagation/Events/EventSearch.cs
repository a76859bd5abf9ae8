using Cislunar.Ephemerides;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Flies one trajectory, and looks through each step for events. Times are seconds from the start.</summary>
/// <param name="plan">With a single leg.</param>
/// <param name="wanted">Each kind with each body that it is sought for.</param>
/// <param name="control">Warnings, progress and cancellation.</param>
internal sealed class EventSearch(PropagationPlan plan, IReadOnlySet<(OrbitEventKind Kind, Body Body)> wanted, RunControl control)
{
    /// <summary>
    /// The search begins so many seconds in. Rounding would otherwise decide whether a start on an apsis counts, and a search from an
    /// event could find that event again.
    /// </summary>
    private const double HeadStart = 1e-3;

    private readonly Trajectory trajectory = new(plan, plan.Legs[0], control.Cancellation);
    private readonly PropagationWarnings warnings = new(plan, control);
    private readonly double span = plan.SecondsTo(plan.Legs[0].End);
    private readonly List<(double Time, string Name, EventFunctions View)> found = [];

    /// <summary>In the order in which the trajectory meets them, and in the named frame.</summary>
    public IEnumerable<OrbitEvent> Run(string frame)
    {
        EventFunctions[] views = [new(plan, trajectory, Body.Earth), new(plan, trajectory, Body.Moon)];
        List<(ZeroCrossings Crossings, EventFunctions View)>? watches = null;
        while (trajectory.Step())
        {
            warnings.Check(trajectory.Block);
            if (Math.Abs(trajectory.To) > HeadStart)
            {
                watches ??= [.. views.SelectMany(Watches, (view, crossings) => (crossings, view))];
                foreach (var (crossings, view) in watches)
                    FollowThroughStep(crossings, view);
            }
            if (trajectory.Impact is { } impact)
                End(impact, views.Single(view => view.Body == impact.Body));

            foreach (var (time, name, view) in found.OrderBy(entry => Math.Abs(entry.Time)))
            {
                var state = plan.StateAt(plan.Start.Epoch.AddSeconds(time), trajectory.At(time));
                yield return new(state.Convert(frame: frame), name, view.Body.Name, view.Distance(time));
            }
            found.Clear();
            control.Progress?.Invoke(trajectory.To / span);
        }
    }

    private bool Wants(OrbitEventKind kind, EventFunctions view) => wanted.Contains((kind, view.Body));

    private IEnumerable<ZeroCrossings> Watches(EventFunctions view)
    {
        double start = Math.CopySign(HeadStart, span);
        if (Wants(OrbitEventKind.Periapsis, view) || Wants(OrbitEventKind.Apoapsis, view))
        {
            yield return new(view.RangeRate, start, (time, rises) =>
            {
                var kind = rises ? OrbitEventKind.Periapsis : OrbitEventKind.Apoapsis;
                if (Wants(kind, view))
                    found.Add((time, kind.ToString(), view));
            });
        }
        if (Wants(OrbitEventKind.Eclipse, view))
        {
            var shadow = new ZeroCrossings(
                view.SunClearance, start, (time, rises) => found.Add((time, rises ? "EclipseExit" : "EclipseEntry", view)));
            if (shadow.IsNegative)
                control.Warning?.Invoke($"{plan.Start.Name} starts in the shadow of the {view.Body}, so that eclipse is not given whole.");
            yield return shadow;
        }
    }

    /// <summary>One step of the elements can hold whole revolutions, and a loose one a whole flyby, so it is taken in parts.</summary>
    private void FollowThroughStep(ZeroCrossings crossings, EventFunctions view)
    {
        while (crossings.Time != trajectory.To)
        {
            double left = trajectory.To - crossings.Time, parts = Math.Ceiling(Math.Abs(left) / view.Pace(crossings.Time));
            crossings.Advance(parts > 1 ? crossings.Time + left / parts : trajectory.To);
        }
    }

    private void End(Impact impact, EventFunctions view)
    {
        if (Wants(OrbitEventKind.Impact, view))
            found.Add((impact.Time, nameof(OrbitEventKind.Impact), view));
        else
            control.Warning?.Invoke($"{plan.Start.Name} hits the {impact.Body} at {warnings.When(impact.Time)}, and ends there.");
    }
}
