using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>The state that fits some observations, with its covariance, its forces and its residuals.</summary>
public sealed record OrbitFit : ModeledState
{
    internal OrbitFit(OrbitState state, OwnModel model, IEnumerable<ObservationResidual> residuals)
        : base(state, model) => Residuals = ValueList.Of(residuals);

    /// <summary>The root mean square of the residuals that are used, for each angle and without weights.</summary>
    public double RmsArcseconds => Math.Sqrt(Used.Average(row => row.LengthArcseconds * row.LengthArcseconds / 2));

    /// <summary>m²/kg, at the reflectivity of the forces.</summary>
    public double AreaToMass => ForceModel!.AreaToMass;

    /// <summary>Its standard deviation, which samples and predictions allow for.</summary>
    public double AreaToMassSigma => ForceModel!.AreaToMassSigma;

    /// <summary>The observations that are used.</summary>
    public int UsedCount => Used.Count();

    /// <summary>The observations that are rejected as outliers.</summary>
    public int RejectedCount => Residuals.Count - UsedCount;

    /// <summary>From the first observation used to the last.</summary>
    public double ArcDays => Used.Last().Epoch.SecondsSince(Used.First().Epoch) / Durations.SecondsPerDay;

    /// <summary>The factor by which the sigmas were raised, because the residuals exceed the weights. Never below 1.</summary>
    public double Inflation { get; internal init; }

    /// <summary>One for each observation, in order of time.</summary>
    public IReadOnlyList<ObservationResidual> Residuals { get; }

    private IEnumerable<ObservationResidual> Used => Residuals.Where(row => !row.IsRejected);
}
