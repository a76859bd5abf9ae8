using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>Samples drawn from a mixture.</summary>
internal sealed class MixtureDistribution(GaussianMixture mixture) : InitialDistribution(mixture.ToOrbitState())
{
    public override bool IsFlat => false;

    public override Vector6 Sample(int seed, int index) => mixture.Sample(seed, index);

    /// <remarks>A component counts by its weight and the states one sigma out along each of its axes, whose scales are known.</remarks>
    public override void AddTo(Fingerprint fingerprint, CancellationToken cancellation)
    {
        fingerprint.Add(GaussianMixture.MethodName);
        foreach (var component in mixture.Components)
        {
            fingerprint.Add(component.Weight);
            foreach (var draw in Matrix6.Identity.Append(default))
                fingerprint.Add(component.StateOf(draw));
        }
    }
}
