using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Which figure to draw, and the choices that some kinds have.</summary>
public sealed record PlotOptions
{
    /// <summary>Trajectory, Error, Elements, Normality, Realism, Pairs or EigenPairs. By default the first input tells.</summary>
    public string? Kind { get; init; }

    /// <summary>How a state that comes alone is propagated, and the forces with which a trajectory is filled in.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>Of several ensembles, the one nearest this time is drawn. By default the last of the first run is.</summary>
    public double? ElapsedDays { get; init; }

    /// <summary>The set in the upper triangle of Pairs and EigenPairs.</summary>
    public string Coordinates { get; init; } = CoordinateSet.MGeqoe.Name;

    /// <summary>The significance level of a rejection band.</summary>
    public double Alpha { get; init; } = HenzeZirklerTest.DefaultAlpha;
}
