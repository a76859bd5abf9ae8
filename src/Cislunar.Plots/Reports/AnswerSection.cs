using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The answer, with what matters most first, and the warnings that qualify it.</summary>
internal sealed class AnswerSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        var coordinates = CoordinatesAnswer.Of(study);
        page.Add($"<p class=\"answer\"><b>{RiskAnswer.Impact(study)}</b> {RiskAnswer.Size(study)} {coordinates.Headline}</p>");
        string predictor = study.Predictors.Rows is [] ? "" : PredictorAnswer.Of(study).Headline();
        if ($"{coordinates.Detail} {predictor}".Trim() is { Length: > 0 } detail)
            page.Add($"<p>{Html.Prose(detail)}</p>");
        foreach (string warning in study.Warnings)
            page.Add($"<p class=\"warning\"><b>Warning.</b> {Html.Prose(warning)}</p>");
    }
}
