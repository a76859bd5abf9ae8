using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Numerics;

/// <summary>Lower Cholesky factors of 6×6 matrices that may be singular, as arrays of columns.</summary>
internal static class MatrixRoot
{
    /// <summary>Eigenvalues of a correlation matrix between these are put down to rounding, and taken as zero.</summary>
    private const double LowestZero = -1e-9, HighestZero = 4e-15;

    /// <param name="matrix">Symmetric.</param>
    /// <param name="repair">The size of the negative eigenvalue of its correlations that was put down to printing, or zero.</param>
    /// <returns>Null if it is indefinite by more than the rounding of its printed digits explains.</returns>
    public static Vector6[]? Of(double[,] matrix, out double repair)
    {
        repair = 0;
        // Variances span twenty orders of magnitude, so definiteness is judged on the correlations.
        var sigma = Vector6.From(i => Math.Sqrt(matrix[i, i]));
        var correlation = Matrix<double>.Build.Dense(6, 6, (i, j) => matrix[i, j] == 0 ? 0 : matrix[i, j] / sigma[i] / sigma[j]);
        if (!correlation.ForAll(double.IsFinite))
            return null;
        var eigen = correlation.Evd(Symmetricity.Symmetric);
        double[] values = [.. eigen.EigenValues.Select(value => value.Real)];
        if (values.Min() < LowestZero)
        {
            var rounding = PrintedDigits.Rounding(matrix);
            var blur = Matrix<double>.Build.Dense(6, 6, (i, j) => matrix[i, j] == 0 ? 0 : rounding[i, j] / sigma[i] / sigma[j]);
            var sizes = eigen.EigenVectors.PointwiseAbs();
            if (values.Where((value, k) => value < LowestZero - sizes.Column(k) * blur * sizes.Column(k)).Any())
                return null;

            // Such a variance is unknown to about its own size. Zero would claim certainty, and make the samples singular.
            (repair, values) = (-values.Min(), [.. values.Select(Math.Abs)]);
        }
        return Triangularize([.. values.Select(
            (value, k) => value > HighestZero ? Math.Sqrt(value) * Vector6.From(i => sigma[i] * eigen.EigenVectors[i, k]) : default)]);
    }

    /// <summary>The factor with the same sum of outer products as the columns, by Givens rotations, which never square the data.</summary>
    [MethodImpl(HotLoop)]
    public static Vector6[] Triangularize(IReadOnlyList<Vector6> columns)
    {
        var factor = new Vector6[6];
        var values = MemoryMarshal.Cast<Vector6, double>(factor.AsSpan());
        foreach (var column in columns)
        {
            var copy = column;
            var rest = MemoryMarshal.Cast<Vector6, double>(new Span<Vector6>(ref copy));
            for (int k = 0; k < 6; k++)
            {
                if (rest[k] != 0)
                    Rotate(values.Slice(7 * k, 6 - k), rest[k..], double.Hypot(values[7 * k], rest[k]));
            }
        }
        return factor;
    }

    /// <summary>The Givens rotation of two vectors that leaves only rounding in the first value of the second.</summary>
    /// <param name="kept">Its first value becomes the length.</param>
    /// <param name="cleared">As long as the other.</param>
    /// <param name="length">The hypotenuse of the two first values.</param>
    [MethodImpl(AggressiveInlining)]
    public static void Rotate(Span<double> kept, Span<double> cleared, double length)
    {
        double cos = kept[0] / length, sin = cleared[0] / length;
        for (int j = 0; j < kept.Length; j++)
            (kept[j], cleared[j]) = (cos * kept[j] + sin * cleared[j], cos * cleared[j] - sin * kept[j]);
    }
}
