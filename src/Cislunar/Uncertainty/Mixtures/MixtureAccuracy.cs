namespace Cislunar.Uncertainty;

/// <summary>What a mixture is held to. All are Kullback–Leibler divergences from the true density, in nats.</summary>
internal static class MixtureAccuracy
{
    public const double Promised = 0.05;

    /// <summary>Beyond this estimate a warning is given. The true divergence can pass the estimate by a few thousandths.</summary>
    public const double Trusted = 0.045;

    /// <summary>The ripple that one split leaves in a density, whatever the number of children.</summary>
    public const double SplitCost = 0.0015;

    /// <summary>About what a state costs when only the guard covers it.</summary>
    public const double Uncovered = 20;

    /// <summary>
    /// Splitting stops once the components' weighted divergences add up to no more than this. The sum overstates the error where
    /// neighbours overlap and cover each other's tails, so a lone Gaussian is allowed less.
    /// </summary>
    public static double Enough(int components) => components == 1 ? 0.02 : 0.04;

    /// <summary>What a round of splits aims at. It leaves room for the error of their forecast.</summary>
    public static double Aim(int components) => 0.84 * Enough(components);
}
