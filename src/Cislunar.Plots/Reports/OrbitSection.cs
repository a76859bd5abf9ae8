namespace Cislunar.Plots;

/// <summary>The nominal trajectory, its elements, and how well the two formulations agree on it.</summary>
internal sealed class OrbitSection(Study study) : ReportSection
{
    public override void Write(Html page)
    {
        // Elapsed time counts from this state, as it does in the runs.
        var start = study.State with { ElapsedDays = null };
        Track[] tracks = Track.From(new([start], study.Control) { Propagation = study.Plan.Runs[0].Propagation });
        page.Add($"<h3>The nominal orbit</h3>");
        page.AddFigure(TrajectoryFigure.Draw(tracks));
        page.AddFigure(ElementsFigure.Draw(tracks));
        page.AddFigure(ErrorFigure.Draw(tracks));
    }
}
