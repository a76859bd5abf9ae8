using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>A few vectors as polynomials of time, piece by piece, so that they can be read at any time and in any order.</summary>
internal sealed class DenseTable
{
    private readonly double[] starts;

    /// <param name="pieces">In any order, and with no gaps. There is at least one.</param>
    public DenseTable(IEnumerable<DensePiece> pieces)
    {
        Pieces = [.. pieces.OrderBy(piece => piece.From)];
        starts = [.. Pieces.Select(piece => piece.From)];
    }

    public DensePiece[] Pieces { get; }

    public (double From, double To) Span => (starts[0], Pieces[^1].To);

    /// <summary>The index of the piece that holds a time, or of the nearest.</summary>
    public int IndexOf(double time) => Array.BinarySearch(starts, time) is var found && found >= 0 ? found : Math.Max(~found - 1, 0);

    /// <summary>For a table of one vector.</summary>
    [MethodImpl(HotLoop)]
    public Vector6 At(double time)
    {
        Vector6 value = default;
        Pieces[IndexOf(time)].Read(time, new(ref value));
        return value;
    }
}

/// <summary>A span of time in which nothing jumps, with the vectors at each of its nodes in turn.</summary>
internal sealed record DensePiece(double From, double To, Vector6[] Values)
{
    /// <summary>The end nodes lie a little inside, so that they are on this side of any burn.</summary>
    public LobattoNodes Nodes { get; } = new(From + 1e-7 * (To - From), To - 1e-7 * (To - From));

    [MethodImpl(HotLoop)]
    public void Read(double time, Span<Vector6> vectors)
    {
        Span<double> weights = stackalloc double[LobattoNodes.Count];
        Nodes.Weigh(time, weights);
        for (int k = 0; k < vectors.Length; k++)
        {
            // The weights sum to one, so working from a node keeps a large constant out of the rounding.
            Vector6 first = Values[k], sum = default;
            for (int node = 1; node < weights.Length; node++)
                sum += weights[node] * (Values[node * vectors.Length + k] - first);
            vectors[k] = first + sum;
        }
    }
}
