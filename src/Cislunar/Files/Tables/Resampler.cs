using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Finds each object's state at the wanted epochs, in one pass over the rows.</summary>
internal static class Resampler
{
    /// <summary>Object by object, in the order asked. An epoch that nothing covers fails after the others have been given.</summary>
    public static IEnumerable<OrbitState> At(IReadOnlyList<Epoch> epochs, IEnumerable<TableRow> rows, Import import)
    {
        Limits.Require(epochs.Count, Limits.OutputTimes, "output times", "Ask for fewer epochs.");
        Epoch[] wanted = [.. epochs.Distinct().Order()];
        OrderedDictionary<string, InterpolationWindow> tracks = [];
        var errors = new InterpolationErrors();
        foreach (var row in rows)
        {
            if (!tracks.TryGetValue(row.State.Name, out var track))
                tracks[row.State.Name] = track = new(wanted, import, errors);
            track.Add(row);
        }
        foreach (var track in tracks.Values)
            track.EndStretch();
        errors.WarnOf(import);

        (string Name, Epoch Epoch)? firstMissed = null;
        long missed = 0;
        foreach (var (name, track) in tracks)
        {
            foreach (var epoch in epochs)
            {
                import.Control.Cancellation.ThrowIfCancellationRequested();
                if (track.StateAt(epoch) is { } state)
                    yield return state;
                else
                    (firstMissed, missed) = (firstMissed ?? (name, epoch), missed + 1);
            }
        }
        if (firstMissed is { } first)
        {
            string more = missed > 1 ? Invariant($" (and {missed - 1:N0} more of those asked for)") : "";
            throw new CislunarException(
                OutsideEphemerisOfFile,
                $"{import.Path} has no state of {Faults.Quote(first.Name)} at {first.Epoch}{more}: "
                + $"{tracks[first.Name].WhyNot(first.Epoch)}.");
        }
    }
}
