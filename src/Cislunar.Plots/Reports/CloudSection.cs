using Cislunar.Orbits;
using Cislunar.Studies;

namespace Cislunar.Plots;

/// <summary>The samples at the output where they are least Gaussian.</summary>
internal sealed class CloudSection(UncertaintyStudy study)
{
    public void Write(Html page)
    {
        if (study.LeastGaussian is not var (ensemble, test, sets))
            return;
        page.Add($"<h3>The shape of the cloud</h3>");
        page.Add($"<p>These are the samples where they are most bent. The statistic is {test.Statistic:N2} in {test.Coordinates}.</p>");

        // The paper's elements, and beside them one of the sets that last longest. Cartesian coordinates are in every figure.
        string[] others = [.. sets.Except([CoordinateSet.Cartesian.Name])];
        string first = others is [] || others.Contains(CoordinateSet.MGeqoe.Name) ? CoordinateSet.MGeqoe.Name : others[0];
        var best = CoordinatesAnswer.Of(study).Best;
        string? second = best.Contains(first) ? null : best.LastOrDefault(others.Contains);

        FigureInput With(string set) => new([ensemble], study.Control) { Coordinates = CoordinateSet.Named(set) };
        page.AddFigure(PairsFigure.DrawComponents(With(first)));
        if (second is not null)
            page.AddFigure(PairsFigure.DrawComponents(With(second)));
        page.AddFigure(PairsFigure.DrawCoordinates(With(first)));
    }
}
