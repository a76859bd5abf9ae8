using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>How well a mixture describes the samples, and with how many components.</summary>
internal sealed class MixtureSection(UncertaintyStudy study)
{
    private static readonly string[] Headings = ["Day", "Components", "Divergence (nats)", "Containment"];

    public void Write(Html page)
    {
        var (scores, notes) = (study.Mixture.Scores, study.Mixture.Notes);
        if (scores is [] && notes is [])
            return;
        page.Add($"<h3>What if one Gaussian is not enough?</h3>");
        if (scores is not [])
        {
            page.Add($"<p>{Headline()}</p>");
            page.AddTable(Headings, scores.Select(score => new[]
            {
                Invariant($"{score.Row.ElapsedDays:0.###}"),
                Invariant($"{score.Mixture.ComponentCount}"),
                Invariant($"{score.Row.KLDivergence:F3}") + (score.Mixture.IsAccurate ? "" : " (not held)"),
                Invariant($"{100 * score.Row.Containment:F1}%"),
            }));
            page.Add($"<p class=\"note\">Each component is Gaussian in the coordinates that suit it. The divergence is Kullback and");
            page.Add($"Leibler's, from the samples' density, and the aim is {MixtureAccuracy.Promised} nats. Containment is the share of");
            page.Add($"the samples in the least volume that holds 99% of the mixture.</p>");
        }
        foreach (string note in notes.Distinct())
            page.Add($"<p class=\"note\">{Html.Prose(note)}</p>");
        if (study.Mixture.Last is var (ensemble, mixture))
            page.AddFigure(MixtureFigure.Draw(mixture, ensemble, study.Control));
    }

    private string Headline()
    {
        var scores = study.Mixture.Scores;
        if (scores.FirstOrDefault(score => !score.Mixture.IsAccurate).Row is { } lost)
        {
            return Invariant($"A mixture of the {MixtureStudy.MostComponents} components that a report allows no longer holds its ")
                + $"accuracy after {Words.Days(Math.Abs(lost.ElapsedDays))}.";
        }
        int most = scores.Max(score => score.Mixture.ComponentCount);
        return (most == 1 ? "A mixture needs only one component here. It" : Invariant($"A mixture of up to {most} components"))
            + Invariant($" is within {scores.Max(score => score.Row.KLDivergence):F3} nats of the samples at each of these outputs.");
    }
}
