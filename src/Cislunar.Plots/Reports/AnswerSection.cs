using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The answer, and the warnings that qualify it.</summary>
internal sealed class AnswerSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        var answer = Answer.Of(study);
        page.Add($"<p class=\"answer\">{answer.Headline}</p>");
        if (answer.Detail.Length > 0)
            page.Add($"<p>{answer.Detail}</p>");
        foreach (string warning in study.Warnings)
            page.Add($"<p class=\"warning\"><b>Warning.</b> {Html.Prose(warning)}</p>");
    }
}
