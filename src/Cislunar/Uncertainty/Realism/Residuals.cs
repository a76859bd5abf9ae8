using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>Samples as seen from a prediction: in its sigmas along its own axes, where it is the standard normal distribution.</summary>
internal sealed class Residuals : IDisposable
{
    /// <summary>The 99% point of χ² with six degrees of freedom.</summary>
    public const double Ellipsoid99 = 16.811893829770927;

    /// <summary>A direction thinner than a hundred roundings of the coordinates holds no information.</summary>
    private const double Resolution = 100.0 / (1L << 52);

    private readonly SampleMatrix white;

    /// <param name="samples">Six columns in the prediction's map. They are left as they are.</param>
    /// <param name="prediction">One that is not singular.</param>
    [MethodImpl(HotLoop)]
    public Residuals(SampleMatrix samples, Gaussian prediction)
    {
        white = samples with { Values = ArrayPool<double>.Shared.Rent(6 * samples.Count) };
        var root = prediction.Covariance.Root;
        for (int k = 0; k < 6; k++)
        {
            var column = white.Column(k);
            samples.Column(k).CopyTo(column);
            ColumnMath.Rescale(column, 1, -prediction.Vector[k]);
            if (k == 5 && prediction.Map.Set.EndsInAngle)
            {
                foreach (ref double angle in column)
                    angle = Lanes.WrapAngle<Scalar>(angle).Value;
            }
            for (int j = 0; j < k; j++)
                ColumnMath.AddMultiple(column, -root[j][k], white.Column(j));
            ColumnMath.Rescale(column, 1 / root[k][k], 0);
        }
    }

    /// <param name="white">Six columns that are in sigmas already. They are left as they are.</param>
    public Residuals(SampleMatrix white)
    {
        this.white = white with { Values = ArrayPool<double>.Shared.Rent(6 * white.Count) };
        white.Values.AsSpan(0, 6 * white.Count).CopyTo(this.white.Values);
    }

    /// <summary>Whether rounding the coordinates would move a point by more than a hundredth of a sigma.</summary>
    public static bool IsSingular(Vector6 mean, IReadOnlyList<Vector6> root)
    {
        for (int k = 0; k < 6; k++)
        {
            double blur = Resolution * (Math.Abs(mean[k]) + Math.Sqrt(root.Sum(column => column[k] * column[k])));
            if (!(SquaredLength(root, Vector6.From(i => i == k ? blur : 0)) < 1))
                return true;
        }
        return false;
    }

    /// <summary>The share inside the 99% ellipsoid, and the Cramér–von Mises statistic of the squared distances.</summary>
    [MethodImpl(HotLoop)]
    public (double Containment, double Statistic) Distances()
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(white.Count);
        var values = buffer.AsSpan(0, white.Count);
        values.Clear();
        for (int k = 0; k < 6; k++)
            ColumnMath.AddSquares(values, white.Column(k));

        int inside = 0;
        foreach (ref double value in values)
        {
            inside += value < Ellipsoid99 ? 1 : 0;

            // The distribution function of χ² with six degrees of freedom, which rounds to one before 100.
            double half = value / 2;
            value = value < 100 ? Math.Max(0, 1 - Math.Exp(-half) * (1 + half + half * half / 2)) : 1;
        }
        double statistic = CramerVonMises.Statistic(values);
        ArrayPool<double>.Shared.Return(buffer);
        return ((double)inside / white.Count, statistic);
    }

    /// <summary>Compares the Gaussian that has the samples' moments with the prediction. This uses the residuals up.</summary>
    /// <returns>Values that are not finite if the samples are singular.</returns>
    public (double KLDivergence, double Bhattacharyya) Moments()
    {
        var mean = white.Mean();
        var root = CenterAndFactor(mean);
        double logDeterminant = LogDeterminant(root);
        double divergence = (root.Sum(SquaredLength) + SquaredLength(mean) - 6 - logDeterminant) / 2;

        var average = MatrixRoot.Triangularize([.. root.Concat(Matrix6.Identity).Select(column => Math.Sqrt(0.5) * column)]);
        double distance = SquaredLength(average, mean) / 8 + LogDeterminant(average) / 2 - logDeterminant / 4;
        return (Math.Max(0, divergence), Math.Min(1, Math.Exp(-distance)));
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(white.Values);

    private static double SquaredLength(Vector6 vector) => Matrix6.Dot(vector, vector);

    /// <summary>The squared Mahalanobis length.</summary>
    private static double SquaredLength(IReadOnlyList<Vector6> root, Vector6 vector) => SquaredLength(Matrix6.Whiten(root, vector));

    private static double LogDeterminant(Vector6[] root) => 2 * Matrix6.LogDiagonal(root);

    /// <summary>The root of the samples' covariance by Gram–Schmidt, since a poor prediction leaves it ill-conditioned.</summary>
    private Vector6[] CenterAndFactor(Vector6 mean)
    {
        for (int k = 0; k < 6; k++)
            ColumnMath.Rescale(white.Column(k), 1, -mean[k]);

        var root = new Vector6[6];
        for (int k = 0; k < 6; k++)
        {
            double[] products = new double[6];
            products[k] = ColumnMath.Dot(white.Column(k), white.Column(k));
            for (int later = k + 1; later < 6; later++)
            {
                products[later] = ColumnMath.Dot(white.Column(k), white.Column(later));
                ColumnMath.AddMultiple(white.Column(later), -products[later] / products[k], white.Column(k));
            }
            root[k] = 1 / Math.Sqrt(products[k] * (white.Count - 1)) * Vector6.From(i => products[i]);
        }
        return root;
    }
}
