using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The nominal trajectory, its elements, and how well the two formulations agree on it.</summary>
internal sealed class OrbitSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        OrbitPath[] tracks = [study.TraceNominal()];
        page.Add($"<h3>The nominal orbit</h3>");
        page.AddFigure(TrajectoryFigure.Draw(tracks));
        page.AddFigure(ElementsFigure.Draw(tracks));
        page.AddFigure(ErrorFigure.Draw(tracks));
    }
}
