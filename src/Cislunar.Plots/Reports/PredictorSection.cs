using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>Which predicted Gaussians describe the samples, and for how long.</summary>
internal sealed class PredictorSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        page.Add($"<h3>Which predictor can I use on this orbit, and for how long?</h3>");
        if (study.Predictors.LeastContained is not var (ensemble, predictions, _))
        {
            page.Add($"<p>No prediction could be tested.</p>");
            WriteNotes(page);
            return;
        }

        var rows = study.Predictors.Rows;
        var answer = PredictorAnswer.Of(study);
        if (answer.Usual() is { } usual)
            page.Add($"<p>{usual}</p>");
        page.AddTable(PredictorAnswer.Headings, study.Sets.Select(answer.Row));
        page.Add($"<p class=\"note\">Linear and unscented are the predictions of the two Kalman filters. Containment is the share of the");
        page.Add($"samples inside the predicted 99% ellipsoid. A horizon is the time of the first rejection by the Cramér–von Mises test");
        string runs = study.RunCount > 1
            ? "It is that of the median run."
            : study.Control.Advise("OneRun", "This is one run, and these horizons vary from draw to draw.");
        page.Add($"of their Mahalanobis distances at α = {study.Options.Alpha}. {Html.Prose(runs)}</p>");
        WriteNotes(page);

        page.AddFigure(RealismFigure.Draw(new([.. rows.Select(RealismRow.Of)], study.Control) { Alpha = study.Options.Alpha }));
        page.AddFigure(EllipseFigure.Draw(ensemble, predictions, study.Control));
    }

    private void WriteNotes(Html page)
    {
        foreach (string note in study.Predictors.Notes)
            page.Add($"<p class=\"note\">{Html.Prose(note)}</p>");
    }
}
