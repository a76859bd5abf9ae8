using Cislunar.Studies;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>The horizon of each coordinate set, and the statistic behind it.</summary>
internal sealed class HorizonSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        bool isDrawn = study.Case.Initial is GaussianDistribution;
        string[] headings = isDrawn
            ? ["Coordinates", "Horizon (days)", "Ended by", "Earliest (days)", "Latest (days)"]
            : ["Coordinates", "Horizon (days)", "Ended by"];
        page.Add($"<h3>In which coordinates does it stay Gaussian?</h3>");
        page.AddTable(headings, study.Horizons.Select(Row));
        if (isDrawn)
        {
            page.AddFigure(HorizonFigure.Draw(new([.. study.Horizons], study.Control)));
            return;
        }
        page.Add($"<p class=\"note\">For given samples, a horizon is the first output at which the Henze–Zirkler test rejects them.</p>");
        var input = new FigureInput([.. study.Rows.Select(NormalityRow.Of)], study.Control) { Alpha = study.Options.Alpha };
        if (study.Rows.Count > 0)
            page.AddFigure(NormalityFigure.Draw(input));
    }

    private static string[] Row(HorizonEstimate horizon) =>
    [
        horizon.Coordinates,
        Words.Number(horizon.HorizonDays),
        horizon.EndedBy switch
        {
            HorizonEstimate.Curvature => "Curvature",
            HorizonEstimate.Span => "End of the span",
            HorizonEstimate.Domain => "Ceasing to exist",
            _ => "Impact",
        },
        Words.Number(horizon.EarliestDays),
        Words.Number(horizon.LatestDays),
    ];
}
