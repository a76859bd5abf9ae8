using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>The standard draws that a component is propagated as. Under their weights they have zero mean and unit covariance.</summary>
internal sealed class CubatureRule
{
    private static readonly Lazy<CubatureRule> LazyQuasiRandom = new(() =>
    {
        var cloud = RepresentativePoints.Whitened(Block.Size);
        var rows = Enumerable.Range(0, cloud.Count);
        return new([.. rows.Select(row => cloud[row])], [.. rows.Select(_ => 1.0 / cloud.Count)]);
    });

    private CubatureRule(Vector6[] points, double[] weights)
    {
        (Points, Weights, RootWeights) = (points, weights, [.. weights.Select(Math.Sqrt)]);
        Draws = SampleMatrix.Of([.. points.Select((point, i) => RootWeights[i] * point)]);
    }

    /// <summary>Exact where the motion is a quadratic of the draws.</summary>
    public static CubatureRule Stroud { get; } = new(Cubature.Points, Cubature.Weights);

    /// <summary>
    /// A block of quasi-random points. Along any direction Stroud's points take only a few values, so on a component that spans much of a
    /// turn they can all meet a short-period term at one phase, and miss it. These meet every phase.
    /// </summary>
    public static CubatureRule QuasiRandom => LazyQuasiRandom.Value;

    public int Count => Points.Length;

    public Vector6[] Points { get; }

    public double[] Weights { get; }

    public double[] RootWeights { get; }

    /// <summary>The points, each times the root of its weight. The columns are orthonormal.</summary>
    public SampleMatrix Draws { get; }
}
