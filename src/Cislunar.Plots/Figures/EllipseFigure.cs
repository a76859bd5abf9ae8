using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Predicted 99% ellipsoids over the samples of one ensemble, in each set's most telling plane.</summary>
internal static class EllipseFigure
{
    /// <param name="ensemble">The samples, whose elements have the predictions' offset.</param>
    /// <param name="predictions">At its epoch, none singular, and in sets that exist for every sample.</param>
    /// <param name="control">Threads and cancellation.</param>
    public static Figure Draw(Ensemble ensemble, IReadOnlyList<Gaussian> predictions, RunControl control)
    {
        Panel[] panels = [.. predictions.GroupBy(one => one.Coordinates).Select(set => Draw(ensemble, set.Key, [.. set], control))];
        return new(
            Invariant($"{ensemble.Name} at {ensemble.ElapsedDays:0.####} days: predicted ellipses over the samples"),
            "Each ellipse is the outline of a 99% ellipsoid, so a sample outside it is outside the prediction. The axes are two principal "
            + $"axes of the {predictions[0].Method.ToLowerInvariant()} prediction, in its sigmas: the widest, and the one along which the "
            + "samples stray most."
            + (ensemble.SampleCount > Panel.MostDots ? Invariant($" The first {Panel.MostDots:N0} samples are drawn.") : ""),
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

    private static Panel Draw(Ensemble ensemble, string set, Gaussian[] predictions, RunControl control)
    {
        var (dots, outlines) = EllipseProjection.Of(ensemble, predictions, Panel.MostDots, control);
        var all = dots.Concat(outlines.SelectMany(outline => outline)).ToArray();
        var across = Axis.Around("Widest axis", "σ", all.Select(point => point.X));
        var panel = new Panel(across, Axis.Around("Worst axis", "σ", all.Select(point => point.Y)), set);
        panel.Dots(dots, Pen.For(set).Color.WithAlpha(0.5), dots.Length > 1000 ? 1.6f : 2.2f);
        foreach (var (prediction, outline) in predictions.Zip(outlines))
            panel.Line(outline, PenOf(prediction.Method));
        return panel;
    }
}
