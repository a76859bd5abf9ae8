using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Studies;

/// <summary>The path of one orbit, from the states that came in for it.</summary>
/// <param name="States">In order of time, each with its elapsed days.</param>
/// <param name="Formulations">Both formulations of the same path, or null if the force model does not give the states that came in.</param>
internal sealed record OrbitPath(OrbitState[] States, FormulationPair? Formulations)
{
    /// <summary>A path this close to a state, as a share of its distance, cannot be told from it in a figure.</summary>
    private const double Unseen = 1e-6;

    public string Name => States[0].Name;

    /// <summary>The finest path that is known.</summary>
    public OrbitState[] Finest => Formulations?.ByElements ?? States;

    /// <summary>Where and when the path starts each of its burns, about its own centre and in ICRF axes.</summary>
    public IEnumerable<OrbitState> Burns =>
        from path in States.Concat(Finest).Select(state => state.Mark.Coast?.Path).OfType<FlownPath>().Distinct()
        from edge in path.Ignitions
        where States[0].Epoch <= edge.Epoch && edge.Epoch <= States[^1].Epoch
        select new OrbitState(Name, edge.Epoch, path.Center, ReferenceFrame.Icrf.Name, edge.After)
        {
            ElapsedDays = States[0].ElapsedDays + edge.Epoch.SecondsSince(States[0].Epoch) / Durations.SecondsPerDay,
        };

    /// <summary>States have no case, so they are sorted by name. A path begins at an epoch that comes again, or at a Duration.</summary>
    public static OrbitState[][] Separate(IEnumerable<OrbitState> states)
    {
        List<OrderedDictionary<Epoch, OrbitState>> groups = [];
        Dictionary<string, OrderedDictionary<Epoch, OrbitState>> open = [];
        foreach (var state in states)
        {
            if (!open.TryGetValue(state.Name, out var group) || group.ContainsKey(state.Epoch) || state.Duration is not null)
                groups.Add(open[state.Name] = group = []);
            group.Add(state.Epoch, state);
        }
        return [.. groups.Select(group => group.Values.ToArray())];
    }

    /// <summary>A state that comes alone is propagated by the options. Several are filled in, if its forces pass through them.</summary>
    public static OrbitPath Through(OrbitState[] given, PropagationOptions options, RunControl control)
    {
        var start = given[0];
        if (given.Length == 1)
        {
            if (options is { Duration: null, Until: null, At: null } && start.Duration is null)
                throw new CislunarException(NoDurationForFigure, $"{start.Name} has no duration.");
            var both = FormulationPair.Of(start, options, control);
            return new(both.ByElements, both);
        }

        OrbitState[] states =
        [
            .. given.OrderBy(state => state.Epoch).Select(state =>
                state with { ElapsedDays = (start.ElapsedDays ?? 0) + state.Epoch.SecondsSince(start.Epoch) / Durations.SecondsPerDay }),
        ];
        return new(states, Retrace(given, options, control));
    }

    /// <summary>The M-GEqOE along some states, with NaN where there are none, and the offset that they are read with.</summary>
    public static (double Offset, (double Days, Vector6 Elements)[] History) ElementsAlong(OrbitState[] states)
    {
        double offset = states[0].PotentialOffset ?? states.Max(PotentialOffsets.At);
        Vector6 Elements(OrbitState state) =>
            CoordinateSet.MGeqoe.FromCartesian(state.InIcrf().Vector, Primaries.BuiltIn(Body.Primary(state.Center), state.Epoch), offset);
        return (offset, [.. states.Select(state => (state.ElapsedDays!.Value, Elements(state)))]);
    }

    /// <summary>Propagates the first state again, and keeps the result if it passes through all the others.</summary>
    private static FormulationPair? Retrace(OrbitState[] given, PropagationOptions model, RunControl control)
    {
        var (start, quiet) = (given[0], control with { Warning = null });
        var options = new PropagationOptions
        {
            At = [.. given.Select(state => state.Epoch)],
            GivenForceModel = model.GivenForceModel,
            Maneuvers = OwnModel.FlownThrough(start) ?? model.Maneuvers,
            PotentialOffset = start.PotentialOffset,
        };
        try
        {
            // The check needs no offset, and working one out would integrate the whole span even if the second state is off the path.
            var reference = new ReferenceTrajectory(given);
            int followed = Propagator.Propagate(start, options with { Formulation = Formulation.Cartesian, PotentialOffset = 0 }, quiet)
                .TakeWhile(state => reference.Compare(state) is not { } gap || gap.PositionError <= Unseen * state.Vector.Position.Length)
                .Count();
            return followed == given.Length ? FormulationPair.Of(start, options, quiet) : null;
        }
        catch (CislunarException)
        {
            // States that cannot be propagated, such as a body's own, can still be drawn.
            return null;
        }
    }
}
