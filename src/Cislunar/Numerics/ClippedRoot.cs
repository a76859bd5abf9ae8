using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>A square root of any symmetric 6×6 matrix, which leaves out whatever variance is negative.</summary>
/// <remarks>The last three coordinates are clipped given the first three, so a flaw among velocities leaves the positions alone.</remarks>
/// <param name="Columns">Six of them.</param>
/// <param name="Least">The least share of a variance that other coordinates leave unexplained. It is negative if indefinite.</param>
internal readonly record struct ClippedRoot(Vector6[] Columns, double Least)
{
    /// <summary>A share below this is rounding.</summary>
    public const double Zero = 1e-14;

    /// <param name="rows">The matrix.</param>
    [MethodImpl(HotLoop)]
    public static ClippedRoot Of(ReadOnlySpan<Vector6> rows)
    {
        var (columns, least) = (new Vector6[6], 1.0);
        for (int k = 0; k < 6; k++)
        {
            var rest = rows[k];
            for (int j = 0; j < k; j++)
                rest -= columns[j][k] * columns[j];
            if (!(rest[k] > Zero * Math.Abs(rows[k][k])))
                return ByEigenvalues([.. rows]);
            (columns[k], least) = (1 / Math.Sqrt(rest[k]) * rest, Math.Min(least, rest[k] / rows[k][k]));
        }
        return new(columns, least);
    }

    private static ClippedRoot ByEigenvalues(Vector6[] rows)
    {
        var sigma = Vector6.From(i => Math.Sqrt(Math.Abs(rows[i][i])));
        double Correlation(int i, int j) => sigma[i] * sigma[j] == 0 ? 0 : rows[i][j] / sigma[i] / sigma[j];
        Vector3d WithFirst(int i) => new(Correlation(i, 0), Correlation(i, 1), Correlation(i, 2));

        var first = PrincipalAxes.Of(Correlation);
        Vector6[] leading =
        [
            .. first.Each().Select(each => each.Variance <= Zero
                ? default
                : 1 / Math.Sqrt(each.Variance) * Vector6.From(i => each.Axis.Dot(WithFirst(i)))),
        ];
        var last = PrincipalAxes.Of((i, j) => Correlation(3 + i, 3 + j) - leading.Sum(column => column[3 + i] * column[3 + j]));
        var trailing = last.Each().Select(each => new Vector6(default, Math.Sqrt(Math.Max(each.Variance, 0)) * each.Axis));
        return new(
            [.. leading.Concat(trailing).Select(column => Vector6.From(i => sigma[i] * column[i]))],
            Math.Min(first.Variances.Z, last.Variances.Z));
    }
}
