using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>How the error and the chance of an impact grow.</summary>
internal sealed class DispersionSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        page.Add($"<h3>How far off may it be?</h3>");
        page.AddFigure(DispersionFigure.Draw(new([.. study.Dispersions], study.Control)));
    }
}
