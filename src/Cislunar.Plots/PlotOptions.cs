using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Which figure to draw, and the choices that some kinds have.</summary>
public sealed record PlotOptions
{
    /// <summary>
    /// Trajectory, Error, Elements, Normality, Realism, Horizon, Dispersion, Pairs, EigenPairs, Mixture, Histogram, BPlane, Footprint,
    /// Residuals, Sky or Encounter. By default the input tells.
    /// </summary>
    public string? Kind { get; init; }

    /// <summary>How a state that comes alone is propagated, and the forces with which a trajectory is filled in.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>Of several ensembles, the one nearest this time is drawn, or shown close up. By default the last is.</summary>
    public double? ElapsedDays { get; init; }

    /// <summary>The set in the upper triangle of Pairs and EigenPairs.</summary>
    public string Coordinates { get; init; } = CoordinateSet.MGeqoe.Name;

    /// <summary>The significance level of a rejection band.</summary>
    public double Alpha { get; init; } = HenzeZirklerTest.DefaultAlpha;

    /// <summary>The numeric property that a histogram counts. It makes Histogram the default kind.</summary>
    public string? Property { get; init; }

    /// <summary>The side of the telescope's square field that Sky draws for scale.</summary>
    public double FieldOfViewArcminutes { get; init; } = SkyFigure.UsualFieldArcminutes;

    /// <summary>In pixels, from 300 to 8,000. In a PDF file, 96 make an inch.</summary>
    public int? Width { get; init; }

    /// <summary>In pixels, from 150 to 8,000. By default it follows from the width.</summary>
    public int? Height { get; init; }

    /// <summary>Replaces the figure's own. An empty one leaves out the title and the caption, for a page that has its own.</summary>
    public string? Title { get; init; }
}
