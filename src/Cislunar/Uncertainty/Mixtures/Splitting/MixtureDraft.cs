using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The mixture of one output while it is being refined.</summary>
internal sealed class MixtureDraft
{
    /// <summary>The share of the cloud that may hit a body before the prediction ends. What is lost until then counts as error.</summary>
    private const double MostImpacts = 5e-4;

    public MixtureDraft(PropagationPlan plan, Epoch epoch, Vector6 nominal)
    {
        (Epoch, Time, Nominal, Primaries) = (epoch, plan.SecondsTo(epoch), nominal, plan.PrimariesAt(epoch));
        CoordinateSystems = CoordinateSystem.About(nominal, plan.Center, Primaries);
    }

    public Epoch Epoch { get; }

    /// <summary>Seconds from the start.</summary>
    public double Time { get; }

    public Vector6 Nominal { get; }

    public Primaries Primaries { get; }

    public CoordinateSystem[] CoordinateSystems { get; }

    /// <summary>Components that together make up the initial distribution.</summary>
    public List<ComponentFit> Fits { get; set; } = [];

    /// <summary>Whether the limit on components has kept it from a split.</summary>
    public bool IsFull { get; set; }

    /// <summary>Divergence is convex, so the weighted sum bounds the mixture's, as far as the estimates of its terms are right.</summary>
    public double Divergence =>
        MixtureDensity.GuardWeight + Fits.Sum(fit => fit.Initial.Weight * (fit.Divergence + MixtureAccuracy.SplitCost * fit.Initial.Depth));

    /// <summary>The first impact of the component that has lost most, if the cloud has lost too much to go on.</summary>
    public Impact? Impact => Fits.Sum(Lost) > MostImpacts ? Fits.MaxBy(Lost)!.Hit!.Value.First : null;

    private static double Lost(ComponentFit fit) => fit.Initial.Weight * (fit.Hit?.Share ?? 0);
}
