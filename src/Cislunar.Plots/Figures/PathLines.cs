using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>What the figures of trajectories share.</summary>
internal static class PathLines
{
    public static OrbitPath[] From(FigureInput input)
    {
        var orbits = FigureInput.FewOrbits(OrbitPath.Separate(input.Items.Select(StateOf)));
        if (input.Propagation.HasTimes && orbits is not [] && orbits.All(states => states.Length > 1))
            input.Control.Warn("SpanNotUsed", "The span is not used, since only a state that comes alone is propagated.");
        return [.. orbits.Select(states => OrbitPath.Through(states, input.Propagation, input.Control))];
    }

    /// <summary>The lines to draw: one formulation over the other for an orbit alone, and otherwise one for each orbit.</summary>
    public static (LegendKey Key, OrbitState[] States)[] Lines(OrbitPath[] tracks) => tracks is [{ Formulations: { } both }]
        ?
        [
            (new("Integrated in MGeqoe", Pen.For(CoordinateSet.MGeqoe) with { Width = 2.6f }), both.ByElements),
            (new("Integrated in Cartesian", Pen.For(CoordinateSet.Cartesian) with { Dashes = [5, 5] }), both.ByCartesian),
        ]
        : [.. tracks.Select((track, index) => (new LegendKey(Label(tracks, index), Pen.Numbered(index)), track.Finest))];

    /// <summary>The sentences of a caption that say when the tracks are, and how they were drawn.</summary>
    public static string Describe(OrbitPath[] tracks)
    {
        Epoch first = tracks.Min(track => track.Finest[0].Epoch), last = tracks.Max(track => track.Finest[^1].Epoch);
        return $"From {first.ToString(decimals: 0)} to {last.ToString(decimals: 0)}."
            + (tracks.Any(track => track.Formulations is null) ? " Straight lines join the states that were given." : "");
    }

    private static OrbitState StateOf(object item) => item switch
    {
        EventRow row => row.ToOrbitState(),

        // Predictions come interleaved under one name, so each method and set is named as a path of its own.
        Gaussian { Method: not Gaussian.Given } one => one.ToOrbitState() with { Name = $"{one.Name} ({one.Method} in {one.Coordinates})" },
        _ => ((IState)item).ToOrbitState(),
    };

    /// <summary>A path's name, numbered if the name came more than once.</summary>
    private static string Label(OrbitPath[] tracks, int index)
    {
        bool IsNamesake(OrbitPath other) => other.Name == tracks[index].Name;
        return tracks.Count(IsNamesake) == 1
            ? tracks[index].Name
            : Invariant($"{tracks[index].Name} ({tracks.Take(index + 1).Count(IsNamesake)})");
    }
}
