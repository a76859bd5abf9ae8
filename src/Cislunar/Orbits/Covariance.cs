using System.Collections;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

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

    /// <summary>The local axes that <see cref="AlongAxes"/> named. Null for the frame of the state, as in a state's own.</summary>
    public string? Axes { get; private init; }

    /// <summary>Lets a host label the values for display as they are enumerated.</summary>
    internal static Func<IEnumerator<double>, IEnumerator<double>> HostEnumerator { get; set; } = values => values;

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
    public static Covariance FromSigmas(double position, double velocity) => FromSigmas([position], [velocity]);

    /// <summary>Independent errors, in km and km/s. Each list has a value for each axis, or one for all three.</summary>
    public static Covariance FromSigmas(double[] position, double[] velocity)
    {
        string given = $"cannot have sigmas of {Listed(position)} km and {Listed(velocity)} km/s";
        if (position.Length is not (1 or 3) || velocity.Length is not (1 or 3))
            throw Invalid($"{given}. Give one value or three for each");
        var sigmas = Vector6.From(k => k < 3 ? position[k % position.Length] : velocity[k % velocity.Length]);
        if (!sigmas.IsFinite || sigmas.ToArray().Min() < 0)
            throw Invalid($"{given}. Give finite values of zero or more");
        return FromRoot([.. Enumerable.Range(0, 6).Select(k => Vector6.From(i => i == k ? sigmas[k] : 0))]);

        static string Listed(double[] values) => $"({string.Join(", ", values.Take(7).Select(value => Invariant($"{value}")))})";
    }

    /// <summary>The same values, meant along the Rtn, Vnc or Tnw axes of whichever state is given them.</summary>
    /// <remarks>Velocity errors are inertial ones, resolved along those axes.</remarks>
    public Covariance AlongAxes(string axes) => new(matrix, root) { Axes = LocalAxes.Named(axes).Name };

    /// <summary>A copy of the matrix.</summary>
    public double[,] ToMatrix() => (double[,])matrix.Clone();

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => HostEnumerator(matrix.Cast<double>().GetEnumerator());

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Whether all 36 values are the same.</summary>
    public bool Equals(Covariance? other) => other is not null && Axes == other.Axes && this.SequenceEqual(other);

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

    /// <summary>Along the state's own axes. Local ones are those of its inertial velocity about its centre.</summary>
    internal Covariance InFrameOf(OrbitState state)
    {
        if (Axes is null)
            return this;
        var own = ReferenceFrame.Named(state.Frame).At(state.Epoch);
        var local = new Orientation(LocalAxes.Named(Axes).At(own.ToIcrf(state.Vector)));
        return Transform(error => own.FromIcrf(local.ToIcrf(error)));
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
        return TransformAsGiven(map);
    }

    /// <summary>The same for the matrix as it stands, with no repair.</summary>
    internal Covariance TransformAsGiven(Func<Vector6, Vector6> map)
    {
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

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidCovariance, $"The covariance {causeAndWayOut}.");
}
