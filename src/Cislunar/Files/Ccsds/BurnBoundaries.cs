using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Files;

/// <summary>Gives propagated states those on both sides of each burn among them, so that the segments of an ephemeris meet.</summary>
internal static class BurnBoundaries
{
    /// <summary>A state this much nearer to an output than they are to each other would make interpolation magnify rounding.</summary>
    private const double LeastGap = 0.003;

    public static IEnumerable<OrbitState> Add(IEnumerable<OrbitState> states) =>
        states.GroupBy(state => state.Mark.Coast?.Path).SelectMany(path => path.Key is null ? path : path.Concat(Of(path.Key, [.. path])));

    private static IEnumerable<OrbitState> Of(FlownPath path, OrbitState[] outputs)
    {
        var coasts = outputs.ToLookup(state => state.Mark.Coast!.Index);
        double spacing = outputs.Max(state => state.Epoch).SecondsSince(outputs.Min(state => state.Epoch)) / outputs.Length;
        for (int index = coasts.Min(coast => coast.Key); index < coasts.Max(coast => coast.Key); index++)
        {
            var edge = path.Edges[index];
            foreach (var (side, vector) in new (int, Vector6)[] { (index, edge.Before), (index + 1, edge.After) })
            {
                double tooNear = coasts[side].Count() > 1 ? LeastGap * spacing : 0;
                if (coasts[side].Any(state => Math.Abs(state.Epoch.SecondsSince(edge.Epoch)) <= tooNear))
                    continue;
                var like = outputs[0];
                yield return new OrbitState(like.Name, edge.Epoch, path.Center, ReferenceFrame.Icrf.Name, vector)
                {
                    Mark = like.Mark with { Coast = new(path, side) },
                }.Convert(like.Center, like.Frame);
            }
        }
    }
}
