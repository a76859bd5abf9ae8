using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Which predicted Gaussians describe the samples, and for how long.</summary>
internal sealed class PredictorSection(Study study) : ReportSection
{
    private readonly List<RealismResult> rows = [];

    /// <summary>The first of each kind of fault, by its id. The table shows which predictors the rest befell.</summary>
    private readonly OrderedDictionary<string, string> notes = [];

    private Gaussian[]? predictions;
    private CovarianceRealismTest? test;

    /// <summary>The output with the least containment.</summary>
    private (Ensemble Ensemble, List<RealismResult> Rows, double Containment)? worst;

    /// <summary>The study's own runs have already told of whatever happens along the orbit.</summary>
    private RunControl Quiet => study.Control with { Warning = null, Progress = null };

    public override void Observe(Ensemble ensemble, IReadOnlyList<NormalityResult> tests)
    {
        predictions ??= Predict(ensemble.PotentialOffset);
        if (predictions is [])
            return;
        var found = (test ??= new(predictions, study.Plan.Alpha, Quiet)).Test(ensemble, Note);
        rows.AddRange(found);
        if (found.Count > 0 && found.Min(row => row.Containment) is var least && !(least > worst?.Containment))
            worst = (ensemble, found, least);
    }

    public override void Write(Html page)
    {
        page.Add($"<h3>Which predictor can I use on this orbit, and for how long?</h3>");
        if (worst is not var (ensemble, tested, _))
        {
            page.Add($"<p>No prediction could be tested.</p>");
            WriteNotes(page);
            return;
        }

        var answer = new PredictorAnswer(rows, Math.Abs(study.FurthestDays));
        page.Add($"<p><b>{Html.Prose(answer.Headline())}</b> {answer.Usual()}</p>");
        page.AddTable(PredictorAnswer.Headings, study.Plan.Sets.Select(answer.Row));
        page.Add($"<p class=\"note\">Linear and unscented are the predictions of the two Kalman filters. Containment is the share of the");
        page.Add($"samples inside the predicted 99% ellipsoid. A horizon is the time of the first rejection by the Cramér–von Mises test");
        page.Add(
            $"of their Mahalanobis distances at α = {study.Plan.Alpha}{(study.Plan.Runs.Count > 1 ? ", in the median run" : "")}.</p>");
        WriteNotes(page);

        page.AddFigure(RealismFigure.Draw(new([.. rows.Select(RealismRow.Of)], study.Control) { Alpha = study.Plan.Alpha }));
        Gaussian Behind(RealismResult row) =>
            predictions!.First(one => (one.Epoch, one.Method, one.Coordinates) == (row.Epoch, row.Method, row.Coordinates));
        page.AddFigure(EllipseFigure.Draw(ensemble, [.. tested.Select(Behind)]));
    }

    private Gaussian[] Predict(double offset)
    {
        var run = study.Plan.Runs[0];
        if (run.InitialSample is not null)
        {
            notes.Add(nameof(run.InitialSample), "The samples were given and not drawn, so there is no Gaussian to predict from.");
            return [];
        }
        var initial = study.OwnGaussian ?? Gaussian.From(study.State.WithCovariance(run.Covariance ?? study.State.Covariance));
        var options = new PredictionOptions
        {
            Propagation = run.Propagation with { PotentialOffset = offset },
            Methods = [.. PredictionMethod.All.Select(method => method.Name)],
            Coordinates = [.. study.Plan.Sets.Select(set => set.Name)],
        };
        return [.. CovariancePropagator.Propagate(initial, options, Quiet, Note)];
    }

    private void Note(CislunarException fault)
    {
        // Epochs differ only where a prediction has ended, which has its own note.
        if (fault.Id != RealismRun.EpochMismatch)
            notes.TryAdd(fault.Id, fault.Message);
    }

    private void WriteNotes(Html page)
    {
        foreach (string note in notes.Values)
            page.Add($"<p class=\"note\">{Html.Prose(note)}</p>");
    }
}
