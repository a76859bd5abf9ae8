using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>States to compare others with, found by epoch. Nothing is interpolated.</summary>
public sealed class ReferenceTrajectory
{
    private readonly OrbitState[] states;
    private readonly Epoch[] epochs;
    private readonly HashSet<string> names;

    /// <summary>Keeps the states. If they are of several orbits, names must match too.</summary>
    public ReferenceTrajectory(IEnumerable<OrbitState> reference)
    {
        states = [.. reference.OrderBy(state => state.Epoch)];
        epochs = [.. states.Select(state => state.Epoch)];
        names = [.. states.Select(state => state.Name)];
        if (states.Length == 0)
            throw new CislunarException(EmptyReference, "The reference has no states. Give at least one.");
    }

    internal string Span => $"{epochs[0]} to {epochs[^1]}";

    /// <summary>How far a state is from the reference within a microsecond of its epoch. Centres and frames may differ.</summary>
    /// <returns>Null if no reference state has that epoch.</returns>
    public TrajectoryDifference? Compare(OrbitState state)
    {
        if (names.Count > 1 && !names.Contains(state.Name))
        {
            throw new CislunarException(
                AmbiguousReference,
                $"The reference holds several orbits, and none is named {state.Name}. Give only the one to compare with.");
        }
        if (Match(state) is not { } reference)
            return null;

        // States in the same unknown frame can still be compared with each other.
        bool asGiven = state.Frame == reference.Frame && state.Center == reference.Center && ReferenceFrame.Find(state.Frame) is null;
        var error = asGiven
            ? state.Vector - reference.Vector
            : state.Convert(reference.Center, ReferenceFrame.Icrf.Name).Vector - reference.InIcrf().Vector;
        double days = state.ElapsedDays ?? reference.ElapsedDays ?? state.Epoch.SecondsSince(epochs[0]) / Durations.SecondsPerDay;
        return new(state.Name, state.Epoch, days, error.Position.Length, error.Velocity.Length);
    }

    private OrbitState? Match(OrbitState state) => states[state.Epoch.MatchesIn(epochs)]
        .Where(candidate => names.Count == 1 || candidate.Name == state.Name)
        .MinBy(candidate => Int128.Abs(candidate.Epoch.NanosecondsSince(state.Epoch)));
}
