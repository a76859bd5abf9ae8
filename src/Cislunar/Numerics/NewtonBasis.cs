using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Numerics;

/// <summary>
/// Newton's interpolation in six variables, on a sparse grid of Leja's points. Each term has a node of its own, at which the terms that
/// came after it vanish. So terms can be added one by one, and a coefficient shows how much its term was needed.
/// </summary>
/// <remarks>Nodes lie between −1 and 1 on each axis. A term may be added only after its <see cref="Exponents.Parents"/>.</remarks>
internal sealed class NewtonBasis
{
    public const int HighestDegree = 24;

    private static readonly double[] Knots = LejaPoints();

    private readonly OrderedDictionary<Exponents, AtNode> terms = new() { [default] = new([], 1) };

    /// <summary>Each term but the first is its parent, times the distance from the parent's knot along an axis.</summary>
    private readonly List<(int Parent, int Axis, double Knot)> factors = [default];

    public int Count => terms.Count;

    public Exponents this[int term] => terms.GetAt(term).Key;

    public Vector6 NodeOf(int term) => Vector6.From(axis => Knots[this[term][axis]]);

    public void Add(Exponents exponents)
    {
        var (axis, parent) = exponents.Parents.First();
        factors.Add((terms.IndexOf(parent), axis, Knots[parent[axis]]));
        terms.Add(exponents, default);
        double[] values = ValuesAt(NodeOf(Count - 1));
        terms[exponents] = new([.. values[..^1].Index().Where(earlier => earlier.Item != 0)], values[^1]);
    }

    /// <summary>The value of every term at a point.</summary>
    public double[] ValuesAt(Vector6 point)
    {
        double[] values = new double[Count];
        Evaluate(point, MemoryMarshal.Cast<double, Scalar>(values.AsSpan()));
        return values;
    }

    /// <summary>The values of as many of the first terms as there is room for.</summary>
    [MethodImpl(HotLoop)]
    public void Evaluate<T>(in WideState<T> point, Span<T> values)
        where T : unmanaged, ILanes<T>
    {
        var coordinates = MemoryMarshal.Cast<WideState<T>, T>(new ReadOnlySpan<WideState<T>>(in point));
        var wanted = CollectionsMarshal.AsSpan(factors)[..values.Length];
        values[0] = 1;
        for (int term = 1; term < wanted.Length; term++)
            values[term] = values[wanted[term].Parent] * (coordinates[wanted[term].Axis] - wanted[term].Knot);
    }

    /// <summary>Turns values at the nodes into coefficients, in place. Those before the first term are coefficients already.</summary>
    [MethodImpl(HotLoop)]
    public void Fit(Span<Vector6> values, int firstTerm = 0)
    {
        for (int term = firstTerm; term < Count; term++)
        {
            var (earlier, own) = terms.GetAt(term).Value;
            var surplus = values[term];
            foreach (var (other, value) in earlier)
                surplus -= value * values[other];
            values[term] = 1 / own * surplus;
        }
    }

    /// <summary>Each is as far as it can be from those before, by the product of the distances.</summary>
    private static double[] LejaPoints()
    {
        List<double> knots = [0];
        double[] grid = [.. Enumerable.Range(-128, 257).Select(i => i / 128.0)];
        while (knots.Count <= HighestDegree)
            knots.Add(grid.MaxBy(x => knots.Aggregate(1.0, (product, knot) => product * Math.Abs(x - knot))));
        return [.. knots];
    }

    /// <summary>At a term's node: the earlier terms that do not vanish there, and its own value.</summary>
    private readonly record struct AtNode((int Term, double Value)[] Earlier, double Own);
}
