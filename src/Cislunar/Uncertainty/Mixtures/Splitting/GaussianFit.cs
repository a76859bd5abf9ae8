using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Fits a Gaussian to a component's points in one coordinate system. It is one thread's workspace.</summary>
/// <remarks>
/// With P the points' covariance and A their best linear map from the draws, the divergence is ½ ln det P − ln |det A|: how much more
/// volume the Gaussian takes than the cloud has. Gram–Schmidt gives it without squaring the data.
/// </remarks>
internal sealed class GaussianFit(CubatureRule rule)
{
    /// <summary>The points in the coordinate system, and after a fit the orthonormal columns that they span.</summary>
    private readonly SampleMatrix table = new(new double[6 * rule.Count], rule.Count, 6);

    private readonly Vector6[] root = new Vector6[6], whiteMap = new Vector6[6];
    private CoordinateSystem system = null!;
    private Vector6 mean;

    /// <summary>Infinite if the coordinate system does not exist for some point.</summary>
    public double Divergence { get; private set; }

    /// <summary>The unit vector of the draws that moves the last coordinate most.</summary>
    public Vector6 AlongLongitude => Matrix6.Unit(Vector6.From(draw => Matrix6.Times(root, whiteMap[draw])[5]));

    private int Count => rule.Count;

    /// <param name="system">Where the points are.</param>
    /// <param name="points">Their coordinates there.</param>
    /// <param name="drift">Seconds for which their mean motions have spread their longitudes, or zero. It tells their turns apart.</param>
    [MethodImpl(HotLoop)]
    public double Fit<T>(CoordinateSystem system, ReadOnlySpan<WideState<T>> points, double drift)
        where T : unmanaged, ILanes<T>
    {
        (this.system, Divergence) = (system, double.PositiveInfinity);
        points.WriteRows(table.Values, 0, Count);
        if (TryCenter(drift) && Factor() is var divergence && double.IsFinite(divergence))
            Divergence = Math.Max(0, divergence);
        return Divergence;
    }

    /// <summary>Whether the mean motions of the last fit differ enough to have lapped each other in so many seconds.</summary>
    public bool MayHaveLapped(double drift) =>
        system.Set is MeanLongitudeSet && double.IsFinite(Divergence) && root[0][0] * Math.Abs(drift) > 0.4;

    public MixtureComponent Component(double weight) => new(weight, system, mean, [.. root]);

    /// <summary>It needs the fourth moments of Stroud's rule.</summary>
    [MethodImpl(HotLoop)]
    public Curvature Curvature()
    {
        Span<Vector6> rows = stackalloc Vector6[6], inverse = Matrix6.Identity, outcomes = stackalloc Vector6[Count];
        Span<double> white = stackalloc double[6];
        whiteMap.CopyTo(rows);
        Matrix6.Eliminate(rows, inverse);
        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < 6; k++)
                white[k] = table.Values[k * Count + i] / rule.RootWeights[i];
            outcomes[i] = Matrix6.Times(inverse, Matrix6.Of(white));
        }
        return new(outcomes);
    }

    /// <summary>Measuring from the first point keeps the digits of a thin cloud.</summary>
    [MethodImpl(HotLoop)]
    private bool TryCenter(double drift)
    {
        Span<double> means = stackalloc double[6];
        for (int k = 5; k >= 0; k--)
        {
            Span<double> column = table.Column(k), motions = table.Column(0);
            double first = column[0];
            ColumnMath.Rescale(column, 1, -first);
            if (k == 5 && system.Set.EndsInAngle)
            {
                for (int i = 0; i < Count; i++)
                    column[i] -= Math.Tau * Math.Round((column[i] - drift * (motions[i] - motions[0])) / Math.Tau);
            }
            double shift = ColumnMath.Dot(column, rule.Weights);
            if (!double.IsFinite(shift))
                return false;
            means[k] = first + shift;
            ColumnMath.Rescale(column, 1, -shift);
            ColumnMath.Multiply(column, column, rule.RootWeights);
        }
        mean = Matrix6.Of(means);
        return true;
    }

    /// <returns>The divergence.</returns>
    [MethodImpl(HotLoop)]
    private double Factor()
    {
        Span<double> triangle = stackalloc double[36], products = stackalloc double[6];
        table.Orthonormalize(triangle, 6, CancellationToken.None);

        // The root is the transpose of R.
        for (int k = 0; k < 6; k++)
        {
            for (int i = 0; i < 6; i++)
                products[i] = triangle[6 * i + k];
            root[k] = Matrix6.Of(products);
        }

        // The columns of A in the sigmas of P, whose determinant is all that is left of the two.
        for (int j = 0; j < 6; j++)
        {
            for (int k = 0; k < 6; k++)
                products[k] = ColumnMath.Dot(table.Column(k), rule.Draws.Column(j));
            whiteMap[j] = Matrix6.Of(products);
        }
        Span<Vector6> rows = stackalloc Vector6[6];
        whiteMap.CopyTo(rows);
        return -Matrix6.Eliminate(rows);
    }
}
