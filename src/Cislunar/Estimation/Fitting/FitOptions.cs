using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>What an orbit fit solves for, and how it weights its rows.</summary>
public sealed record FitOptions
{
    /// <summary>A first guess, which saves the search. Its covariance and its forces play no part.</summary>
    public OrbitState? InitialState { get; init; }

    /// <summary>That of the result. By default it is that of the last observation used.</summary>
    public Epoch? Epoch { get; init; }

    /// <summary>
    /// The forces. By default the Sun, four planets, the fields of the Earth and the Moon to degree 8, and sunlight on 0.01 ± 0.02 m²/kg.
    /// </summary>
    public ForceModel? ForceModel { get; init; }

    /// <summary>Whether the area-to-mass is solved for. The model's own value and sigma, if it has a sigma, are then a prior.</summary>
    public bool SolveAreaToMass { get; init; }

    /// <summary>The standard deviation of each angle, in place of every row's own.</summary>
    public double? SigmaArcseconds { get; init; }

    /// <summary>The error that the rows of one site and night share. By default 0.5 for rows without a sigma, and otherwise 0.</summary>
    public double? NightSigmaArcseconds { get; init; }

    internal FitOptions Checked()
    {
        if (NightSigmaArcseconds is { } night and not 0)
            Observation.RequireSigma(night);
        return this is { SolveAreaToMass: true, ForceModel.Reflectivity: 0 }
            ? throw new CislunarException(InvalidReflectivity, "With no reflectivity there is no sunlight to solve for. Give some.")
            : this;
    }
}
