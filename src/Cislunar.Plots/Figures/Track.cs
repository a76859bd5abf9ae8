using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Plots;

/// <summary>The path of one orbit, from the states that came in for it.</summary>
/// <param name="Label">Its name, numbered if the name came more than once.</param>
/// <param name="States">In order of time, each with its elapsed days.</param>
/// <param name="Flight">Both formulations of the same path, or null if the force model does not give the states that came in.</param>
internal sealed record Track(string Label, OrbitState[] States, Flight? Flight)
{
    /// <summary>A path this close to a state, as a share of its distance, cannot be told from it in a figure.</summary>
    private const double Unseen = 1e-6;

    public string Name => States[0].Name;

    /// <summary>The finest path that is known.</summary>
    public OrbitState[] Path => Flight?.ByElements ?? States;

    /// <summary>Sorts states by name. A new track begins at an epoch that comes again, or at a state with a Duration.</summary>
    public static Track[] From(FigureInput input)
    {
        List<OrderedDictionary<Epoch, OrbitState>> groups = [];
        Dictionary<string, OrderedDictionary<Epoch, OrbitState>> open = [];
        foreach (var state in input.Items.Select(item => item as OrbitState ?? ((MGeqoeState)item).ToOrbitState()))
        {
            if (!open.TryGetValue(state.Name, out var group) || group.ContainsKey(state.Epoch) || state.Duration is not null)
                groups.Add(open[state.Name] = group = []);
            group.Add(state.Epoch, state);
        }

        Track[] tracks = [.. FigureInput.FewOrbits(groups).Select(group => Of([.. group.Values], input))];
        return
        [
            .. tracks.GroupBy(track => track.Name).SelectMany(same =>
                same.Select((track, index) => same.Count() == 1 ? track : track with { Label = Invariant($"{track.Name} ({index + 1})") })),
        ];
    }

    /// <summary>The lines to draw: one formulation over the other for an orbit alone, and otherwise one for each orbit.</summary>
    public static (LegendKey Key, OrbitState[] States)[] Lines(Track[] tracks) => tracks is [{ Flight: { } flight }]
        ?
        [
            (new("Integrated in MGeqoe", Pen.For(CoordinateSet.MGeqoe) with { Width = 2.6f }), flight.ByElements),
            (new("Integrated in Cartesian", Pen.For(CoordinateSet.Cartesian) with { Dashes = [5, 5] }), flight.ByCartesian),
        ]
        : [.. tracks.Select((track, index) => (new LegendKey(track.Label, Pen.Numbered(index)), track.Path))];

    /// <summary>The sentences of a caption that say when the tracks are, and how they were drawn.</summary>
    public static string Describe(Track[] tracks)
    {
        Epoch first = tracks.Min(track => track.Path[0].Epoch), last = tracks.Max(track => track.Path[^1].Epoch);
        return $"From {first.ToString(decimals: 0)} to {last.ToString(decimals: 0)}."
            + (tracks.Any(track => track.Flight is null) ? " Straight lines join the states that were given." : "");
    }

    private static Track Of(OrbitState[] given, FigureInput input)
    {
        var start = given[0];
        if (given.Length == 1)
        {
            if (input.Propagation is { Duration: null, Until: null, At: null } && start.Duration is null)
                throw new CislunarException("NoDuration", $"{start.Name} has no duration. Give -Duration, or pipe in a trajectory.");
            var flight = Flight.Of(start, input.Propagation, input.Control);
            return new(start.Name, flight.ByElements, flight);
        }

        OrbitState[] states =
        [
            .. given.OrderBy(state => state.Epoch).Select(state =>
                state with { ElapsedDays = (start.ElapsedDays ?? 0) + state.Epoch.SecondsSince(start.Epoch) / Durations.SecondsPerDay }),
        ];
        return new(start.Name, states, Retrace(given, input));
    }

    /// <summary>Flies the first state again, and keeps the flight if it passes through all the others.</summary>
    private static Flight? Retrace(OrbitState[] given, FigureInput input)
    {
        var (start, quiet) = (given[0], input.Control with { Warning = null });
        var options = new PropagationOptions
        {
            At = [.. given.Select(state => state.Epoch)],
            ForceModel = input.Propagation.ForceModel,
            PotentialOffset = start.PotentialOffset,
        };
        try
        {
            // The check needs no offset, and working one out would fly the whole span even if the second state is off the path.
            var reference = new ReferenceTrajectory(given);
            int followed = Propagator.Propagate(start, options with { Formulation = Formulation.Cartesian, PotentialOffset = 0 }, quiet)
                .TakeWhile(state => reference.Compare(state) is not { } gap || gap.PositionError <= Unseen * state.Vector.Position.Length)
                .Count();
            return followed == given.Length ? Flight.Of(start, options, quiet) : null;
        }
        catch (CislunarException)
        {
            // States that cannot be propagated, such as a body's own, can still be drawn.
            return null;
        }
    }
}
