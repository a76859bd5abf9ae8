using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Carries a file's first or last state over the milliseconds by which its span may miss a round time.</summary>
internal static class RoundEnds
{
    /// <summary>Over a shorter step, in seconds, rounded positions would spoil the acceleration, and the velocities are enough.</summary>
    private const double ShortStep = 10;

    /// <summary>The same rows, then one in a segment of its own for each wanted epoch that lies just past an object's ends.</summary>
    public static IEnumerable<TableRow> Extended(IEnumerable<TableRow> rows, IReadOnlyList<Epoch> wanted)
    {
        OrderedDictionary<string, Track> tracks = [];
        foreach (var row in rows)
        {
            if (!tracks.TryGetValue(row.State.Name, out var track))
                tracks[row.State.Name] = track = new();
            track.Add(row);
            yield return row;
        }
        foreach (var track in tracks.Values)
        {
            foreach (var (end, inner) in new[] { track.First, track.Last }.OfType<(TableRow, OrbitState)>())
            {
                foreach (var epoch in wanted.Where(epoch => IsJustPast(epoch, end.State.Epoch, inner.Epoch)).Distinct())
                    yield return new(Carry(end.State, inner, epoch), new(), end.Line);
            }
        }
    }

    /// <summary>The end state moves on with the acceleration that it and the one before it show. Its covariance stays.</summary>
    public static OrbitState Carry(OrbitState end, OrbitState inner, Epoch epoch)
    {
        double step = end.Epoch.SecondsSince(inner.Epoch), time = epoch.SecondsSince(end.Epoch);
        var ((position, velocity), (before, velocityBefore)) = (end.Vector, inner.Vector);
        var acceleration = Math.Abs(step) < ShortStep
            ? 1 / step * (velocity - velocityBefore)
            : 1 / step * (4 * velocity + 2 * velocityBefore - 6 / step * (position - before));
        return end with
        {
            Epoch = epoch,
            Vector = new(position + time * (velocity + time / 2 * acceleration), velocity + time * acceleration),
        };
    }

    private static bool IsJustPast(Epoch epoch, Epoch end, Epoch inner) => epoch.IsAtEnd(end) && (inner < end ? epoch > end : epoch < end);

    /// <summary>The earliest and latest rows of one object, each with its neighbour.</summary>
    private sealed class Track
    {
        private TableRow? previous;
        private Epoch earliest, latest;

        public (TableRow End, OrbitState Inner)? First { get => field?.End.State.Epoch == earliest ? field : null; private set; }

        public (TableRow End, OrbitState Inner)? Last { get => field?.End.State.Epoch == latest ? field : null; private set; }

        public void Add(TableRow row)
        {
            var (state, before) = (row.State, previous);
            previous = row;
            if (before is null || state.Epoch < earliest)
                earliest = state.Epoch;
            if (before is null || state.Epoch > latest)
                latest = state.Epoch;
            if (before is not { State: var other } last || other.Epoch == state.Epoch
                || (last.Segment, other.Center, other.Frame) != (row.Segment, state.Center, state.Frame))
            {
                return;
            }
            var (early, late) = other.Epoch < state.Epoch ? (last, row) : (row, last);
            if (early.State.Epoch == earliest && row.Segment.IsUseable(earliest))
                First = (early, late.State);
            if (late.State.Epoch == latest && row.Segment.IsUseable(latest))
                Last = (late, early.State);
        }
    }
}
