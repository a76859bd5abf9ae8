using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Cislunar.Statistics;

/// <summary>Turns a table with a sample in each row to the eigenvectors of its correlation matrix.</summary>
internal static class PrincipalComponents
{
    /// <summary>Each column less its mean.</summary>
    public static Matrix<double> Deviations(double[,] samples)
    {
        // Taking the first sample off before the mean leaves a constant column exactly zero.
        var table = Matrix<double>.Build.Dense(samples.GetLength(0), samples.GetLength(1), (row, k) => samples[row, k] - samples[0, k]);
        var means = table.ColumnSums() / table.RowCount;
        return table.MapIndexed((_, k, value) => value - means[k], Zeros.Include);
    }

    /// <summary>The components of standardized columns, widest first.</summary>
    /// <remarks>
    /// They come from an SVD of the samples, by way of their triangular factor. The covariance matrix would square the condition
    /// number, and lose the thinnest direction, which is where curvature shows.
    /// </remarks>
    public static Matrix<double> Of(double[,] samples)
    {
        var table = Deviations(samples);
        var sigmas = table.ColumnNorms(2) / Math.Sqrt(table.RowCount - 1);
        table.MapIndexedInplace((_, k, value) => sigmas[k] > 0 ? value / sigmas[k] : 0);
        var directions = table.QR(QRMethod.Thin).R.Svd().VT.EnumerateRows();

        // The sign of a direction is arbitrary, so its largest part is made positive.
        var signed = directions.Select(axis => axis * Math.Sign(axis[axis.AbsoluteMaximumIndex()]));
        return table * Matrix<double>.Build.DenseOfColumnVectors(signed);
    }
}
