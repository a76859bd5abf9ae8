using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>The standard draws that stand for a predicted density wherever it is measured as a cloud.</summary>
internal static class RepresentativePoints
{
    /// <summary>So many give a 99% distance to about one part in a hundred.</summary>
    private const int Count = 16_384;

    private static readonly Lazy<Cloud> Points = new(() => Whitened(Count));

    /// <summary>With exactly zero mean and unit covariance, so that a Cartesian Gaussian gives its own sigmas.</summary>
    public static Cloud Standard => Points.Value;

    /// <summary>The same with another number of points.</summary>
    public static Cloud Whitened(int count)
    {
        var points = SampleMatrix.Of(QuasiRandomDraws.Points(0, count));
        Whitening.Apply(points, new() { ThrottleLimit = 1 });
        return new(points.Values);
    }

    /// <summary>The Cartesian states of those draws.</summary>
    public static Cloud Of(IPrediction prediction, RunControl control)
    {
        var standard = Standard;
        if (prediction is GaussianMixture mixture)
            return mixture.StatesOf(Count, point => standard[point], control);
        var distribution = GaussianDistribution.Of((Gaussian)prediction, control);
        return new(SampleMatrix.Tabulate(Count, point => distribution.Sample(standard[point]), control));
    }
}
