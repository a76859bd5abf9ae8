using System.Collections;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Frames;

/// <summary>
/// An immutable 6×6 covariance, in the units of the state that carries it. It enumerates and prints as its 36 values, row by row.
/// </summary>
public sealed class Covariance : IEnumerable<double>, IEquatable<Covariance>
{
    /// <summary>How far mirrored correlations may differ, which allows for values printed to seven digits.</summary>
    private const double AsymmetryAllowed = 1e-6;

    private readonly double[,] matrix;

    /// <summary>Kept through transformations where it is known: the clouds of interest are too thin for the matrix alone.</summary>
    private Vector6[]? root;

    /// <summary>The negative eigenvalue that <see cref="MatrixRoot"/> repaired, in this matrix or the one that it came from.</summary>
    private double repair;

    /// <summary>Copies a symmetric 6×6 matrix that is positive semidefinite, but for the rounding of its digits.</summary>
    public Covariance(double[,] matrix)
        : this(Symmetric(matrix), null) => _ = Root;

    private Covariance(double[,] matrix, Vector6[]? root) => (this.matrix, this.root) = (matrix, root);

    /// <summary>The columns of the lower Cholesky factor. Fails if the matrix is indefinite.</summary>
    internal IReadOnlyList<Vector6> Root => TryRoot() ?? throw Invalid(
        "is indefinite: some direction has a negative variance, by more than rounding explains. Check its signs, order and units");

    /// <summary>One element.</summary>
    public double this[int row, int column] => matrix[row, column];

    /// <summary>A copy of the matrix.</summary>
    public static implicit operator double[,](Covariance covariance) => covariance.ToMatrix();

    /// <summary>Whether all 36 values are the same.</summary>
    public static bool operator ==(Covariance? left, Covariance? right) => Equals(left, right);

    /// <summary>Whether any value differs.</summary>
    public static bool operator !=(Covariance? left, Covariance? right) => !Equals(left, right);

    /// <summary>Independent errors of one size along each axis, in km and km/s.</summary>
    public static Covariance FromSigmas(double position, double velocity)
    {
        if (!(position >= 0 && velocity >= 0 && double.IsFinite(position * position + velocity * velocity)))
            throw Invalid(Invariant($"cannot have sigmas of {position} km and {velocity} km/s. Give finite values of zero or more"));
        return FromRoot([.. Enumerable.Range(0, 6).Select(k => Vector6.From(i => i != k ? 0 : k < 3 ? position : velocity))]);
    }

    /// <summary>A copy of the matrix.</summary>
    public double[,] ToMatrix() => (double[,])matrix.Clone();

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => matrix.Cast<double>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Whether all 36 values are the same.</summary>
    public bool Equals(Covariance? other) => other is not null && this.SequenceEqual(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Covariance);

    /// <inheritdoc/>
    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    /// <summary>The 36 values in full, with spaces between them and a semicolon between rows.</summary>
    public override string ToString() =>
        string.Join("; ", this.Select(value => Invariant($"{value}")).Chunk(6).Select(row => string.Join(' ', row)));

    /// <summary>Takes a file's matrix as it stands. An indefinite one fails only when it is sampled.</summary>
    internal static Covariance AsGiven(double[,] matrix) => new(Symmetric(matrix), null);

    /// <summary>The sum of the outer products of any number of columns.</summary>
    internal static Covariance FromRoot(IReadOnlyList<Vector6> columns)
    {
        var root = MatrixRoot.Triangularize(columns);
        return new(Build(Element), root);

        [MethodImpl(HotLoop)]
        double Element(int i, int j)
        {
            double sum = 0;
            foreach (ref readonly var column in root.AsSpan())
                sum += column[i] * column[j];
            return sum;
        }
    }

    /// <summary>To nine digits, since a change of frame or of coordinates leaves more noise here than in a state.</summary>
    internal void AddTo(Fingerprint fingerprint)
    {
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j <= i; j++)
                fingerprint.Add(matrix[i, j], 1e3 * Math.Sqrt(Math.Abs(matrix[i, i] * matrix[j, j])));
        }
    }

    /// <summary>J P Jᵀ, where the map multiplies a vector by J.</summary>
    internal Covariance Transform(Func<Vector6, Vector6> map)
    {
        if (TryRoot() is { } columns)
        {
            var mapped = FromRoot([.. columns.Select(map)]);
            mapped.repair = repair;
            return mapped;
        }
        Vector6[] half = [.. Enumerable.Range(0, 6).Select(k => map(Vector6.From(i => matrix[i, k])))];
        return new(Build((i, j) => map(Vector6.From(k => half[k][i]))[j]), null);
    }

    /// <summary>For whatever uses the root. Fails if the matrix is indefinite.</summary>
    internal void WarnIfRepaired(string name, RunControl control)
    {
        _ = Root;
        if (repair > 0)
        {
            control.Warn(
                "CovarianceRepaired",
                Invariant($"The covariance of {name} is indefinite within its rounding: its correlations have an eigenvalue of ")
                + Invariant($"{-repair:0.0e0}. It is repaired by taking that as positive. More digits would fix its thinnest directions."));
        }
    }

    private Vector6[]? TryRoot()
    {
        if (root is null && MatrixRoot.Of(matrix, out double repaired) is { } columns)
            (repair, root) = (repaired, columns);
        return root;
    }

    [MethodImpl(HotLoop)]
    private static double[,] Build(Func<int, int, double> element)
    {
        var matrix = new double[6, 6];
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j <= i; j++)
                matrix[i, j] = matrix[j, i] = element(i, j);
        }
        return matrix;
    }

    private static double[,] Symmetric(double[,] matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        if (matrix.GetLength(0) != 6 || matrix.GetLength(1) != 6)
            throw Invalid(Invariant($"is {matrix.GetLength(0)}×{matrix.GetLength(1)}. Give a 6×6 matrix, with position before velocity"));
        return Build((i, j) =>
        {
            double lower = matrix[i, j], upper = matrix[j, i];
            if (!double.IsFinite(lower + upper))
                throw Invalid(Invariant($"is not finite at [{i},{j}]. Give a number for every element"));
            if (Math.Abs(lower - upper) > AsymmetryAllowed * Math.Sqrt(Math.Abs(matrix[i, i] * matrix[j, j])))
                throw Invalid(Invariant($"is asymmetric: [{i},{j}] is {lower} but [{j},{i}] is {upper}. Fill both triangles alike"));
            return (lower + upper) / 2;
        });
    }

    private static CislunarException Invalid(string causeAndWayOut) => new("InvalidCovariance", $"The covariance {causeAndWayOut}.");
}
