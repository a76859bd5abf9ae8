using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Numerics;

/// <summary>Lower Cholesky factors of 6×6 matrices that may be singular, as arrays of columns.</summary>
internal static class MatrixRoot
{
    /// <summary>Eigenvalues of a correlation matrix between these are put down to rounding, and taken as zero.</summary>
    private const double LowestZero = -1e-9, HighestZero = 4e-15;

    /// <returns>Null if the symmetric matrix is indefinite.</returns>
    public static Vector6[]? Of(double[,] matrix)
    {
        // Variances span twenty orders of magnitude, so definiteness is judged on the correlations.
        var sigma = Vector6.From(i => Math.Sqrt(matrix[i, i]));
        var correlation = Matrix<double>.Build.Dense(6, 6, (i, j) => matrix[i, j] == 0 ? 0 : matrix[i, j] / sigma[i] / sigma[j]);
        if (!correlation.ForAll(double.IsFinite))
            return null;
        var eigen = correlation.Evd(Symmetricity.Symmetric);
        if (eigen.EigenValues.Any(value => value.Real < LowestZero))
            return null;
        return Triangularize([.. eigen.EigenValues.Select(
            (value, k) =>
                value.Real > HighestZero ? Math.Sqrt(value.Real) * Vector6.From(i => sigma[i] * eigen.EigenVectors[i, k]) : default)]);
    }

    /// <summary>The factor with the same sum of outer products as the columns, by Givens rotations, which never square the data.</summary>
    [MethodImpl(HotLoop)]
    public static Vector6[] Triangularize(IReadOnlyList<Vector6> columns)
    {
        var factor = new Vector6[6];
        foreach (var column in columns)
        {
            var rest = column;
            for (int k = 0; k < 6; k++)
            {
                if (rest[k] == 0)
                    continue;
                double length = double.Hypot(factor[k][k], rest[k]), cos = factor[k][k] / length, sin = rest[k] / length;
                (factor[k], rest) = (cos * factor[k] + sin * rest, cos * rest - sin * factor[k]);

                // The rotation leaves only rounding there.
                MemoryMarshal.Cast<Vector6, double>(new Span<Vector6>(ref rest))[k] = 0;
            }
        }
        return factor;
    }
}
