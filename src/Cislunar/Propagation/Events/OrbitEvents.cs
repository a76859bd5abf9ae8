using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>Finds apsides, impacts and eclipses.</summary>
public static class OrbitEvents
{
    /// <summary>The events after the start, as the trajectory meets them, about the centre and in the frame that came in.</summary>
    /// <remarks>Bad input fails in this call. The events are worked out as they are read.</remarks>
    public static IEnumerable<OrbitEvent> Find(OrbitState state, EventOptions? options = null, RunControl? control = null)
    {
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        return Search(new(state, options, PropagationPlan.Create(state, EventQuery.SpanOf(options), control)), control);
    }

    private static IEnumerable<OrbitEvent> Search(EventQuery query, RunControl control)
    {
        var (plan, told) = (query.Plan, new HashSet<string>());
        var (block, warnings) = (new Block(1, _ => plan.Start.Vector), new PropagationWarnings(plan, control));
        var crossings = new Crossings(1);
        var search = new EventSearch<Scalar>(query, plan, block, crossings, control.Cancellation);
        for (bool goesOn = true; goesOn; crossings.Clear())
        {
            goesOn = search.Step();
            warnings.Check(block);
            foreach (var crossing in crossings[0])
            {
                if (query.EventOf(crossing) is { } found)
                    yield return found;
                else if (crossing.Name == EventQuery.Impact)
                    warnings.EndsIn(block.FirstImpact!);
                else if (told.Add(EventQuery.WhyNoEvent(crossing)))
                    control.Warning?.Invoke($"{plan.Start.Name} {EventQuery.WhyNoEvent(crossing)}");
            }
            control.Progress?.Invoke(search.Progress);
        }
    }
}
