using System.Collections;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>An immutable list of numbers that prints in full, so that it survives a CSV file as an array does not.</summary>
public sealed class NumberList : IReadOnlyList<double>
{
    private readonly double[] values;

    internal NumberList(double[] values) => this.values = values;

    internal NumberList(Vector6 vector) => values = vector.ToArray();

    /// <inheritdoc/>
    public int Count => values.Length;

    /// <inheritdoc/>
    public double this[int index] => values[index];

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Whether the other is a list of the same values.</summary>
    public override bool Equals(object? obj) => obj is NumberList other && values.SequenceEqual(other.values);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(0, HashCode.Combine);

    /// <summary>The values, with spaces between them.</summary>
    public override string ToString() => string.Join(' ', values.Select(value => Invariant($"{value}")));

    /// <summary>A 6×6 matrix row by row, from its columns.</summary>
    internal static NumberList ByRows(IReadOnlyList<Vector6> columns) =>
        new([.. from row in Enumerable.Range(0, 6) from column in columns select column[row]]);

    /// <summary>The centre's GM, then the other primary's GM and state.</summary>
    internal static NumberList Of(Primaries primaries) => new([primaries.CentralGM, primaries.OtherGM, .. primaries.Other.ToArray()]);
}
