using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>6×6 matrices as lists of columns, for work that is repeated too often to allocate a library's matrices.</summary>
internal static class Matrix6
{
    public static Vector6[] Identity => [.. Enumerable.Range(0, 6).Select(k => Vector6.From(i => i == k ? 1 : 0))];

    [MethodImpl(AggressiveInlining)]
    public static double Dot(in Vector6 a, in Vector6 b) => a.Position.Dot(b.Position) + a.Velocity.Dot(b.Velocity);

    [MethodImpl(AggressiveInlining)]
    public static Vector6 Unit(in Vector6 vector) => 1 / Math.Sqrt(Dot(vector, vector)) * vector;

    [MethodImpl(HotLoop)]
    public static Vector6 Times(ReadOnlySpan<Vector6> columns, in Vector6 vector)
    {
        Vector6 sum = default;
        for (int k = 0; k < 6; k++)
            sum += vector[k] * columns[k];
        return sum;
    }

    /// <summary>A vector in the sigmas of a lower Cholesky factor, by forward substitution.</summary>
    public static Vector6 Whiten(IReadOnlyList<Vector6> root, Vector6 vector)
    {
        Span<double> sigmas = stackalloc double[6];
        for (int k = 0; k < 6; k++)
            vector -= (sigmas[k] = vector[k] / root[k][k]) * root[k];
        return Of(sigmas);
    }

    /// <summary>The logarithm of the determinant of a triangular matrix with a positive diagonal.</summary>
    [MethodImpl(HotLoop)]
    public static double LogDiagonal(ReadOnlySpan<Vector6> triangle)
    {
        double sum = 0;
        for (int k = 0; k < 6; k++)
            sum += Math.Log(triangle[k][k]);
        return sum;
    }

    /// <summary>Solves by Gauss–Jordan elimination with pivoting. Both matrices are given by rows, and both are overwritten.</summary>
    /// <param name="rows">The square matrix.</param>
    /// <param name="sides">The right-hand sides, which become the solution. Empty for the determinant alone.</param>
    /// <returns>The logarithm of the size of the determinant.</returns>
    [MethodImpl(HotLoop)]
    public static double Eliminate(Span<Vector6> rows, Span<Vector6> sides = default)
    {
        double determinant = 1;
        for (int k = 0; k < 6; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < 6; i++)
                pivot = Math.Abs(rows[i][k]) > Math.Abs(rows[pivot][k]) ? i : pivot;
            double scale = 1 / rows[pivot][k];
            determinant *= rows[pivot][k];
            (rows[pivot], rows[k]) = (rows[k], scale * rows[pivot]);
            if (!sides.IsEmpty)
                (sides[pivot], sides[k]) = (sides[k], scale * sides[pivot]);
            for (int i = sides.IsEmpty ? k + 1 : 0; i < 6; i++)
            {
                double factor = i == k ? 0 : rows[i][k];
                rows[i] -= factor * rows[k];
                if (!sides.IsEmpty)
                    sides[i] -= factor * sides[k];
            }
        }
        return Math.Log(Math.Abs(determinant));
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector6 Of(ReadOnlySpan<double> values) => new(values[0], values[1], values[2], values[3], values[4], values[5]);
}
