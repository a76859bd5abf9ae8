using Cislunar.Ephemerides;
using Cislunar.Frames;

namespace Cislunar.Propagation;

/// <summary>Finds apsides, impacts and eclipses.</summary>
public static class OrbitEvents
{
    /// <summary>The events after the start, as the trajectory meets them, about the centre and in the frame that came in.</summary>
    /// <remarks>Bad input fails in this call. The events are worked out as they are read.</remarks>
    public static IEnumerable<OrbitEvent> Find(OrbitState state, EventOptions? options = null, RunControl? control = null)
    {
        options ??= new();
        control ??= RunControl.Default;
        var wanted = Wanted(options, Body.Primary(state.Center));
        var plan = PropagationPlan.Create(state, options.Propagation with { Steps = 1, Interval = null, At = null }, control);
        if (options.Kinds.Contains(OrbitEventKind.Eclipse))
            plan.Model.EphemerisOf(Body.Sun, plan.Center).RequireCoverage(state.Epoch, plan.Timelines[0].Outputs.End);
        plan.RequireAxes(state.Frame);
        return Search();

        // Each reading propagates the trajectory anew.
        IEnumerable<OrbitEvent> Search()
        {
            foreach (var found in new EventSearch(plan, wanted, control).Run(state.Frame))
                yield return found;
        }
    }

    internal static Body BodyNamed(string name) => Body.Find(name) is { } body && (body == Body.Earth || body == Body.Moon)
        ? body
        : throw new CislunarException("UnsupportedBody", $"Events are not found for '{name}'. Give Earth, Moon or both.");

    private static HashSet<(OrbitEventKind, Body)> Wanted(EventOptions options, Body center)
    {
        if (options.Kinds.Count == 0 || !options.Kinds.All(Enum.IsDefined))
            throw new CislunarException("UnknownEventKind", "Give the kinds of event as any of Periapsis, Apoapsis, Impact and Eclipse.");
        Body[]? named = options.Bodies is { Count: > 0 } names ? [.. names.Select(BodyNamed)] : null;
        return
        [
            .. from kind in options.Kinds
               from body in named ?? (kind is OrbitEventKind.Periapsis or OrbitEventKind.Apoapsis ? [center] : [Body.Earth, Body.Moon])
               select (kind, body),
        ];
    }
}
