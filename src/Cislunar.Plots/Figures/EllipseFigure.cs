using System.Buffers;
using Cislunar.Numerics;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Plots;

/// <summary>Predicted 99% ellipsoids over the samples of one ensemble, in each set's most telling plane.</summary>
internal static class EllipseFigure
{
    private const int MostDots = 5000, Corners = 120;

    /// <param name="ensemble">The samples, whose elements have the predictions' offset.</param>
    /// <param name="predictions">At its epoch, none singular, and in sets that exist for every sample.</param>
    public static Figure Draw(Ensemble ensemble, IReadOnlyList<Gaussian> predictions)
    {
        Panel[] panels = [.. predictions.GroupBy(prediction => prediction.Coordinates).Select(set => Draw(ensemble, set.Key, [.. set]))];
        return new(
            Invariant($"{ensemble.Name} at {ensemble.ElapsedDays:0.####} days: predicted ellipses over the samples"),
            "Each ellipse is the outline of a 99% ellipsoid, so a sample outside it is outside the prediction. The axes are two principal "
            + $"axes of the {predictions[0].Method.ToLowerInvariant()} prediction, in its sigmas: the widest, and the one along which the "
            + "samples stray most." + (ensemble.SampleCount > MostDots ? Invariant($" The first {MostDots:N0} samples are drawn.") : ""),
            [
                .. predictions.Select(prediction => prediction.Method).Distinct().Select(method => new LegendKey(method, PenOf(method))),
                .. panels.Select(panel => new LegendKey(panel.Heading, Pen.For(panel.Heading), KeyShape.Dot)),
            ],
            panels,
            Columns: panels.Length is 3 or > 4 ? 3 : 2)
        {
            Aspect = 0.85,
        };
    }

    private static Pen PenOf(string method) => method == PredictionMethod.Linear.Name ? Pen.Ink : Pen.Of("#C00000", 5, 3);

    private static Panel Draw(Ensemble ensemble, string set, Gaussian[] predictions)
    {
        var frame = predictions[0];
        double[,] table = ensemble.GetSamples(set);
        Vector6 Residual(Vector6 coordinates) => frame.Map.Wrap(coordinates - frame.Vector);
        var rows = Enumerable.Range(0, Math.Min(ensemble.SampleCount, MostDots)).Select(row => Vector6.From(k => table[row, k]));
        var samples = Columns(rows.Select(Residual));

        var plane = Plane(frame, samples);
        (double X, double Y)[] dots = [.. Points(plane * samples)];
        var outlines = predictions.Select(prediction =>
            Outline(plane * Columns([Residual(prediction.Vector)]), plane * Columns(prediction.Covariance.Root))).ToArray();

        var all = dots.Concat(outlines.SelectMany(outline => outline)).ToArray();
        var across = Axis.Around("Widest axis", "σ", all.Select(point => point.X));
        var panel = new Panel(across, Axis.Around("Worst axis", "σ", all.Select(point => point.Y)), set);
        panel.Dots(dots, Pen.For(set).Color.WithAlpha(0.5), dots.Length > 1000 ? 1.6f : 2.2f);
        foreach (var (prediction, outline) in predictions.Zip(outlines))
            panel.Line(outline, PenOf(prediction.Method));
        return panel;
    }

    /// <summary>Two rows that turn a residual into sigmas along the widest principal axis and along the worst of the others.</summary>
    private static Matrix<double> Plane(Gaussian frame, Matrix<double> residuals)
    {
        // Coordinates have different units, so the axes are those of the correlations.
        var standardize = Matrix<double>.Build.DenseDiagonal(6, 6, k => 1 / Math.Sqrt(frame.Covariance[k, k]));
        var svd = (standardize * Columns(frame.Covariance.Root)).Svd();
        var toSigmas = Matrix<double>.Build.DenseDiagonal(6, 6, k => 1 / svd.S[k]) * svd.U.Transpose() * standardize;
        int worst = 1 + (toSigmas * residuals).RowNorms(2).SubVector(1, 5).MaximumIndex();
        return Matrix<double>.Build.DenseOfRowVectors(toSigmas.Row(0), toSigmas.Row(worst));
    }

    /// <summary>The shadow of the 99% ellipsoid on a plane, given its centre and its covariance's root there.</summary>
    private static (double X, double Y)[] Outline(Matrix<double> center, Matrix<double> root)
    {
        var circle = Matrix<double>.Build.Dense(
            2, Corners + 1, (axis, i) => Math.Sqrt(Residuals.Ellipsoid99) * Math.Cos(Math.Tau * i / Corners - axis * Math.PI / 2));
        var shape = root.Transpose().QR().R.Transpose();
        return [.. Points(shape * circle).Select(point => (point.X + center[0, 0], point.Y + center[1, 0]))];
    }

    private static Matrix<double> Columns(IEnumerable<Vector6> columns) =>
        Matrix<double>.Build.DenseOfColumnArrays(columns.Select(column => column.ToArray()));

    private static IEnumerable<(double X, double Y)> Points(Matrix<double> columns) => columns.Row(0).Zip(columns.Row(1));
}
