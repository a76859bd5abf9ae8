using Cislunar.Numerics;

namespace Cislunar.Uncertainty;

/// <summary>What a mixture is predicted from.</summary>
/// <param name="Distribution">The initial uncertainty.</param>
/// <param name="Components">The same before any split: one for a Gaussian, or one for each component of a mixture.</param>
/// <param name="Entropy">Over Cartesian volume, where it is known exactly.</param>
/// <param name="Divergence">The error that it has already.</param>
internal sealed record MixtureStart(InitialDistribution Distribution, InitialComponent[] Components, double? Entropy, double Divergence)
{
    public static MixtureStart Of(GaussianMixture mixture) => new(
        new MixtureDistribution(mixture),
        [.. mixture.Components.Select(component => new InitialComponent(component.Weight, component.StateOf))],
        null,
        mixture.EstimatedDivergence);

    public static MixtureStart Of(GaussianDistribution distribution)
    {
        var gaussian = distribution.Gaussian;
        if (distribution.IsFlat || Residuals.IsSingular(gaussian.Vector, gaussian.Covariance.Root))
        {
            throw new CislunarException(
                SingularCovariance,
                $"The covariance of {gaussian.Name} has no spread beyond rounding in some direction, so it has no density for a mixture "
                + "to follow. Give every direction some uncertainty.");
        }

        // Elements do not keep Cartesian volume, so the entropy takes the mean of the logarithm of their Jacobian.
        Vector6[] root = [.. gaussian.Covariance.Root];
        double LogVolume(Vector6 draw) => Matrix6.LogDiagonal(
            MatrixRoot.Triangularize([.. root.Select(gaussian.Map.JacobianToCartesian(gaussian.Vector + Matrix6.Times(root, draw)))]));
        foreach (var draw in Cubature.Points)
            _ = distribution.Sample(draw);
        double logVolume = Cubature.Points.Zip(Cubature.Weights, (draw, weight) => weight * LogVolume(draw)).Sum();
        return new(distribution, [new(1, distribution.StateOf)], 3 - MixtureDensity.LogPeak + logVolume, 0);
    }
}
