using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>How the error and the chance of an impact grow.</summary>
internal sealed class DispersionSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        page.Add($"<h3>How far off may it be?</h3>");

        // Nothing changes after the first output at which every sample has hit a body.
        var rows = study.Dispersions.Where((row, i) => row.SampleCount > 0 || i == 0 || study.Dispersions[i - 1].SampleCount > 0);
        page.AddFigure(DispersionFigure.Draw(new([.. rows], study.Control)));
    }
}
