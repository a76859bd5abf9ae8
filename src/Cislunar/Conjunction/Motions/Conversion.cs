using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>Converts many points into a chart or out of it, on the vector path.</summary>
internal sealed record Conversion(MixtureChart Chart, Vector6[] Points, bool ToChart) : ILaneJob<Vector6[]>
{
    [MethodImpl(HotLoop)]
    public Vector6[] Run<T>()
        where T : unmanaged, ILanes<T>
    {
        const int Tile = 64;
        Span<WideState<T>> wide = stackalloc WideState<T>[Tile / T.Count];
        var results = new Vector6[Points.Length];
        for (int first = 0; first < Points.Length; first += Tile)
        {
            int count = Math.Min(Tile, Points.Length - first);
            var vectors = wide[..WideStates.VectorsFor<T>(count)];
            for (int lane = 0; lane < vectors.Length * T.Count; lane++)
                vectors.SetSample(lane, Points[first + Math.Min(lane, count - 1)]);
            if (ToChart)
                Chart.FromCartesian(vectors);
            for (int i = 0; i < vectors.Length && !ToChart; i++)
                vectors[i] = Chart.ToCartesian(vectors[i]);
            for (int lane = 0; lane < count; lane++)
                results[first + lane] = vectors.Sample(lane);
        }
        return results;
    }
}
