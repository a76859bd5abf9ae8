using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Arranges states into segments, each of one object, centre, frame, imported segment and coast, with rising epochs.</summary>
internal static class OemSegments
{
    public static IEnumerable<List<OrbitState>> Of(IEnumerable<OrbitState> states, Action<string> warn)
    {
        var objects = states.ToLookup(state => state.Name);
        if (objects.Count > 1)
            warn("Each object has its own segments, but the standard allows an OEM only one. For a strict reader, write a file for each.");
        foreach (var path in objects)
        {
            var smooth = BurnBoundaries.Add(path).GroupBy(state => (TableSegment.Of(state), state.Mark.Coast));
            List<OrbitState>[] runs = [.. smooth.SelectMany(InOrder).OrderBy(run => Useable(run).From).ThenBy(run => Useable(run).To)];
            if (runs.Zip(runs.Skip(1)).Any(pair => Useable(pair.First).To > Useable(pair.Second).From))
                warn($"The states of {Faults.Quote(path.Key)} cover some times twice, so its segments overlap. Give each path a Name.");
            foreach (var run in runs)
                yield return run;
        }
    }

    /// <summary>The span of a segment, less any rows that only padded the imported one.</summary>
    public static (Epoch From, Epoch To) Useable(List<OrbitState> segment)
    {
        var (first, last) = (segment[0].Epoch, segment[^1].Epoch);
        var (from, to) = TableSegment.Of(segment[0])?.Useable ?? default;
        (Epoch From, Epoch To) span = (from > first ? from.Value : first, to < last ? to.Value : last);
        return span.From <= span.To ? span : (first, last);
    }

    /// <summary>A repeated epoch is a manoeuvre or a second path, and only the given order tells which states belong together.</summary>
    private static IEnumerable<List<OrbitState>> InOrder(IEnumerable<OrbitState> states) =>
        Runs(states.DistinctBy(state => state.Epoch).Count() < states.Count() ? states : states.OrderBy(state => state.Epoch));

    /// <summary>The longest stretches that go one way in time, each turned to go forward.</summary>
    private static IEnumerable<List<OrbitState>> Runs(IEnumerable<OrbitState> states)
    {
        List<OrbitState> run = [];
        foreach (var state in states)
        {
            if (run is [.., var last] && !Continues(run[0], last, state))
            {
                yield return Forward(run);
                run = [];
            }
            run.Add(state);
        }
        yield return Forward(run);
    }

    private static bool Continues(OrbitState first, OrbitState last, OrbitState next) =>
        (last.Center, last.Frame) == (next.Center, next.Frame) && next.Epoch != last.Epoch
        && (first.Epoch == last.Epoch || first.Epoch < last.Epoch == last.Epoch < next.Epoch);

    private static List<OrbitState> Forward(List<OrbitState> run)
    {
        if (run[0].Epoch > run[^1].Epoch)
            run.Reverse();
        return run;
    }
}
