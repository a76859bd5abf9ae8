using Cislunar.Orbits;
using Cislunar.Statistics;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Plots;

/// <summary>Every projection of one ensemble on two axes: Cartesian below the diagonal, and a set of elements above it.</summary>
internal static class PairsFigure
{
    private const int Size = 6;

    public static Figure DrawCoordinates(FigureInput input) => Draw(
        input,
        "pairs of coordinates",
        "Each axis is the deviation from the mean of the samples, in ICRF axes.",
        PrincipalComponents.Deviations,
        (set, k) => ("Δ" + set.Axes[k].Symbol, set.Axes[k].Unit));

    public static Figure DrawComponents(FigureInput input) => Draw(
        input,
        "pairs of principal components",
        "Each coordinate is centred and divided by its standard deviation, and an SVD of those samples gives the eigenvectors, from the "
        + "widest (PC 1) to the thinnest (PC 6). A Gaussian is an ellipse in every panel, and curvature shows in the thin directions.",
        PrincipalComponents.Of,
        (_, k) => (Invariant($"PC {k + 1}"), ""));

    private static Figure Draw(
        FigureInput input,
        string what,
        string how,
        Func<double[,], Matrix<double>> transform,
        Func<CoordinateSet, int, (string, string)> name)
    {
        var ensemble = (Ensemble)input.Items[0];
        if (ensemble.Shortage(Size + 1) is { } shortage)
            throw shortage.LedBy(ensemble.CannotBe("drawn"));

        var panels = new Panel?[Size * Size];
        List<LegendKey> legend = [];
        string caption = $"{Describe(ensemble)} {how}";
        foreach (var (set, isUpper) in new[] { (CoordinateSet.Cartesian, false), (input.Coordinates, true) })
        {
            try
            {
                Fill(panels, transform(ensemble.GetSamples(set, input.Control)), k => name(set, k), Pen.For(set), isUpper);
                legend.Add(new($"{set} ({(isUpper ? "upper" : "lower")} triangle)", Pen.For(set), KeyShape.Dot));
            }
            catch (CislunarException undefined) when (undefined.Is(CoordinatesUndefined))
            {
                string why = $"{ensemble.WhyNot(set)} Its triangle is empty.";
                input.Control.Warning?.Invoke(why);
                caption += " " + why;
            }
        }
        return new(Invariant($"{ensemble.Name} at {ensemble.ElapsedDays:0.####} days: {what}"), caption, legend, panels, Size)
        {
            Aspect = 1,
            IsMatrix = true,
        };
    }

    private static string Describe(Ensemble ensemble) =>
        (ensemble.SampleCount > Panel.MostDots ? Invariant($"The first {Panel.MostDots:N0} of ") : "")
        + Invariant($"{ensemble.SampleCount:N0} samples about the {ensemble.Center} at {ensemble.Epoch.ToString(decimals: 0)}")
        + (ensemble.CaseId is { } id ? $", case {id}" : "")
        + (ensemble.Seed is { } seed ? Invariant($", seed {seed}.") : ".")
        + (ensemble.ImpactCount > 0 ? Invariant($" Another {ensemble.ImpactCount:N0} have hit a body.") : "");

    private static void Fill(Panel?[] panels, Matrix<double> table, Func<int, (string Symbol, string Unit)> name, Pen pen, bool isUpper)
    {
        double[][] columns = table.SubMatrix(0, Math.Min(table.RowCount, Panel.MostDots), 0, Size).ToColumnArrays();
        Axis[] axes = [.. columns.Select((column, k) => Axis.Around(name(k).Symbol, name(k).Unit, column) with { IsOpposite = isUpper })];
        for (int first = 0; first < Size; first++)
        {
            for (int second = first + 1; second < Size; second++)
            {
                var (row, column) = isUpper ? (first, second) : (second, first);
                var panel = panels[row * Size + column] = new(
                    axes[column] with { IsLettered = row is 0 or Size - 1 }, axes[row] with { IsLettered = column is 0 or Size - 1 });
                panel.Dots(columns[column].Zip(columns[row]), pen.Color.WithAlpha(0.55), columns[0].Length > 1000 ? 1.4f : 2.2f);
            }
        }
    }
}
