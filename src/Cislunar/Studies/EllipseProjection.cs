using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Studies;

/// <summary>Samples and predicted 99% ellipsoids on the plane that tells most, in the sigmas of the first prediction.</summary>
/// <param name="Samples">One point for each.</param>
/// <param name="Outlines">A closed curve for each prediction.</param>
internal sealed record EllipseProjection((double X, double Y)[] Samples, (double X, double Y)[][] Outlines)
{
    private const int Corners = 120;

    /// <param name="ensemble">Its elements have the predictions' offset.</param>
    /// <param name="predictions">At its epoch and in one set, which exists for every sample. None is singular.</param>
    /// <param name="mostSamples">How many of the first samples to project.</param>
    /// <param name="control">Threads and cancellation.</param>
    public static EllipseProjection Of(Ensemble ensemble, Gaussian[] predictions, int mostSamples, RunControl control)
    {
        var frame = predictions[0];
        double[,] table = ensemble.GetSamples(frame.Map.Set, control);
        Vector6 Residual(Vector6 coordinates) => frame.Map.Wrap(coordinates - frame.Vector);
        var rows = Enumerable.Range(0, Math.Min(ensemble.SampleCount, mostSamples)).Select(row => Vector6.From(k => table[row, k]));
        var samples = Columns(rows.Select(Residual));

        var plane = Plane(frame, samples);
        return new(
            [.. Points(plane * samples)],
            [.. predictions.Select(OutlineOf)]);

        (double X, double Y)[] OutlineOf(Gaussian one) =>
            Outline(plane * Columns([Residual(one.Vector)]), plane * Columns(one.Covariance.Root), Math.Sqrt(Residuals.Ellipsoid99));
    }

    /// <summary>Two rows that turn a residual into sigmas along the widest principal axis and along the worst of the others.</summary>
    private static Matrix<double> Plane(Gaussian frame, Matrix<double> residuals)
    {
        var toSigmas = PrincipalAxes(frame.Covariance);
        int worst = 1 + (toSigmas * residuals).RowNorms(2).SubVector(1, 5).MaximumIndex();
        return Matrix<double>.Build.DenseOfRowVectors(toSigmas.Row(0), toSigmas.Row(worst));
    }

    /// <summary>Rows that turn a residual into sigmas along each principal axis, the widest first.</summary>
    public static Matrix<double> PrincipalAxes(Covariance covariance)
    {
        // Coordinates have different units, so the axes are those of the correlations.
        var standardize = Matrix<double>.Build.DenseDiagonal(6, 6, k => 1 / Math.Sqrt(covariance[k, k]));
        var svd = (standardize * Columns(covariance.Root)).Svd();
        return Matrix<double>.Build.DenseDiagonal(6, 6, k => 1 / svd.S[k]) * svd.U.Transpose() * standardize;
    }

    /// <summary>An ellipse of so many sigmas on a plane, given its centre and its covariance's root there.</summary>
    public static (double X, double Y)[] Outline(Matrix<double> center, Matrix<double> root, double sigmas)
    {
        var circle = Matrix<double>.Build.Dense(
            2, Corners + 1, (axis, i) => sigmas * Math.Cos(Math.Tau * i / Corners - axis * Math.PI / 2));
        var shape = root.Transpose().QR().R.Transpose();
        return [.. Points(shape * circle).Select(point => (point.X + center[0, 0], point.Y + center[1, 0]))];
    }

    private static Matrix<double> Columns(IEnumerable<Vector6> columns) =>
        Matrix<double>.Build.DenseOfColumnArrays(columns.Select(column => column.ToArray()));

    private static IEnumerable<(double X, double Y)> Points(Matrix<double> columns) => columns.Row(0).Zip(columns.Row(1));
}
