using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Containment and its p-value against time: a row of panels for each case and method, a line for each set and seed.</summary>
internal static class RealismFigure
{
    private const double Ideal = 0.99;

    /// <summary>Past this, methods are no longer a way to sort a figure.</summary>
    private const int MostMethods = 4;

    private static readonly Pen IdealPen = Pen.Faint with { Width = 0.8f };

    public static Figure Draw(FigureInput input)
    {
        RealismRow[] rows = [.. input.Items.Cast<RealismRow>()];
        input.CheckAlpha(rows.Select(row => (row.Outcome, row.PValue)));
        Limits.Require(rows.DistinctBy(row => Predictor(row.Outcome)).Count(), MostMethods, "methods in one figure", "Draw fewer.");

        var orbits = FigureInput.ByCase(rows, row => (row.Outcome.Name, row.Outcome.CaseId));
        var predictors = orbits.SelectMany(orbit => orbit.GroupBy(row => (orbit.Key, Method: Predictor(row.Outcome)))).ToArray();
        string Heading(string name, string? method) => orbits.Length > 1 ? $"{name}, {method}" : $"{method}";
        return new(
            $"{FigureInput.Subject(orbits.Select(orbit => orbit.Key))}: realism of the predicted "
            + (rows.Any(row => row.Outcome.Method == GaussianMixture.MethodName) ? "densities" : "Gaussians"),
            FigureInput.Tested(rows.Max(row => row.SampleCount), rows.Select(row => row.Outcome.Seed))
            + " Containment is the share of the samples inside a prediction's 99% ellipsoid"
            + (rows.Any(row => row.Outcome.Method == GaussianMixture.MethodName) ? " or highest-density region" : "")
            + (predictors.Length > 1 ? ", and each row of panels has its own scale for it." : ".")
            + " A prediction is not realistic where the p-value of the Cramér–von Mises test is in the grey band."
            + " A line stops where its prediction ends.",
            [
                .. LegendKey.ForSets(rows.Select(row => row.Outcome.Coordinates)),
                new("Ideal, 99%", IdealPen),
                new(Invariant($"Rejected at α = {input.Alpha}"), Pen.Band, KeyShape.Band),
            ],
            [.. predictors.SelectMany(predictor => Panels([.. predictor], Heading(predictor.Key.Key, predictor.Key.Method), input.Alpha))],
            Columns: 2)
        {
            Aspect = predictors.Length > 1 ? 0.5 : 0.7,
        };
    }

    private static string? Predictor(TestOutcome row) => row.PredictionCaseId is { } other ? $"{row.Method} of {other}" : row.Method;

    private static Panel[] Panels(RealismRow[] rows, string heading, double alpha)
    {
        var days = Axis.Days(rows.Select(row => row.Outcome.ElapsedDays));
        var share = Axis.Around("Containment", "%", rows.Select(row => 100 * row.Containment).Concat([98, 100]));
        Panel containment = new(days, share, heading), pValue = RunLines.PValues(days, alpha, heading);
        containment.Line([(days.Low, 100 * Ideal), (days.High, 100 * Ideal)], IdealPen);

        RunLines.Draw(rows, row => row.Outcome, (containment, row => 100 * row.Containment), (pValue, row => row.PValue));
        return [containment, pValue];
    }
}
