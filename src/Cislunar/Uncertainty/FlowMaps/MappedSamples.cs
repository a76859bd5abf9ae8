using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The samples of one seed, read off a <see cref="FlowMap"/>.</summary>
/// <param name="map">It must cover the draws.</param>
/// <param name="draws">Six for each sample.</param>
/// <param name="initial">A sample's state at the start, which is given as it was drawn.</param>
internal sealed class MappedSamples(FlowMap map, SampleMatrix draws, Func<int, Vector6> initial)
{
    public FlowMap Map => map;

    /// <summary>The samples at each output of the map's nodes along a timeline.</summary>
    public IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> From(
        IEnumerable<(Epoch Epoch, Cloud Cloud, Vector6? Nominal)> nodes, Timeline timeline, RunControl control) =>
        nodes.Select((output, index) =>
        {
            var part = control.Part((double)index / timeline.Outputs.Count, (index + 1.0) / timeline.Outputs.Count);
            bool isAsDrawn = output.Epoch == map.Plan.Start.Epoch && timeline.Arcs[0].End != 0;
            double[] table = isAsDrawn ? SampleMatrix.Tabulate(draws.Count, initial, part) : At(output.Epoch, output.Cloud, part);
            return output with { Cloud = new(table) };
        });

    private double[] At(Epoch epoch, Cloud nodes, RunControl control)
    {
        // Fitting deviations keeps their digits.
        var center = nodes[0];
        Vector6[] coefficients = [.. Enumerable.Range(0, nodes.Count).Select(node => nodes[node] - center)];
        map.Basis.Fit(coefficients);

        // Early in a run, and away from a periapsis, most terms are idle. The smallest come first in the sum.
        double passing = map.Plan.PrimariesAt(epoch).PassingTime([center]), floor = map.Negligible / nodes.Count;
        Term[] terms =
        [
            .. from term in Enumerable.Range(0, nodes.Count).Reverse()
               where FlowMap.SizeOf(coefficients[term], passing) * map.Peaks[term] > floor
               select new Term(term, coefficients[term]),
        ];
        return Lanes.Run(Lanes.WidestBits, new Evaluation(map, draws, center, terms, control));
    }

    private readonly record struct Term(int Index, Vector6 Coefficient);

    private sealed class Evaluation(FlowMap map, SampleMatrix draws, Vector6 center, Term[] terms, RunControl control)
        : ILaneJob<double[]>
    {
        private readonly double[] table = GC.AllocateUninitializedArray<double>(6 * draws.Count);

        public double[] Run<T>()
            where T : unmanaged, ILanes<T>
        {
            control.For(draws.ChunkCount, Fill<T>);
            return table;
        }

        [MethodImpl(HotLoop)]
        private void Fill<T>(int chunk)
            where T : unmanaged, ILanes<T>
        {
            Span<T> values = stackalloc T[terms.Length == 0 ? 1 : terms[0].Index + 1];
            Span<WideState<T>> states = stackalloc WideState<T>[WideStates.VectorsFor<T>(draws.RowsIn(chunk))];
            states.ReadRows(draws.Values, chunk * SampleMatrix.ChunkLength, draws.RowsIn(chunk));
            foreach (ref var state in states)
            {
                map.Basis.Evaluate(Variables(state, map.Axes), values);
                state = Sum<T>(values) + center;
            }
            states.WriteRows(table, chunk * SampleMatrix.ChunkLength, draws.RowsIn(chunk));
        }

        [MethodImpl(HotLoop)]
        private static WideState<T> Variables<T>(in WideState<T> draw, Vector6[] axes)
            where T : unmanaged, ILanes<T>
        {
            WideState<T> point = default;
            var variables = MemoryMarshal.Cast<WideState<T>, T>(new Span<WideState<T>>(ref point));
            for (int k = 0; k < 6; k++)
                variables[k] = draw.Position.Dot(axes[k].Position) + draw.Velocity.Dot(axes[k].Velocity);
            return point;
        }

        [MethodImpl(HotLoop)]
        private WideState<T> Sum<T>(ReadOnlySpan<T> values)
            where T : unmanaged, ILanes<T>
        {
            WideState<T> sum = default;
            foreach (ref readonly var term in terms.AsSpan())
                sum = sum.Plus(values[term.Index], term.Coefficient);
            return sum;
        }
    }
}
