using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Cislunar.Statistics;

/// <summary>
/// How far a smooth map bends a Gaussian, from the images of known draws. Comparing each image with its own draw cancels nearly all the
/// sampling noise, and a linear map gives exactly zero.
/// </summary>
internal sealed class PairedDeparture
{
    private readonly KernelFeatures features;
    private readonly SampleMatrix draws;
    private readonly double[] drawMeans;

    public PairedDeparture(Vector6[] points, KernelFeatures features, RunControl control)
    {
        (this.features, draws) = (features, SampleMatrix.Of(points));
        Whitening.Apply(draws, control);
        drawMeans = features.Means(draws);
    }

    /// <summary>The change in the mean of each feature. Its squared length is the kernel distance from a Gaussian.</summary>
    /// <param name="images">Six columns, with a row for each draw. They are overwritten.</param>
    /// <param name="control">Threads and cancellation.</param>
    [MethodImpl(HotLoop)]
    public double[] Of(double[] images, RunControl control)
    {
        var white = draws with { Values = images };
        Whitening.Apply(white, control);

        // Whitening leaves a rotation free. This is the one that brings the images closest to the draws.
        var svd = Matrix<double>.Build.Dense(6, 6, (i, j) => ColumnMath.Dot(white.Column(i), draws.Column(j))).Svd();
        var rotation = svd.U * svd.VT;
        var rotated = draws with { Values = ArrayPool<double>.Shared.Rent(6 * draws.Count) };
        for (int j = 0; j < 6; j++)
        {
            rotated.Column(j).Clear();
            for (int i = 0; i < 6; i++)
                ColumnMath.AddMultiple(rotated.Column(j), rotation[i, j], white.Column(i));
        }

        double[] change = features.Means(rotated);
        ArrayPool<double>.Shared.Return(rotated.Values);
        ColumnMath.AddMultiple(change, -1, drawMeans);
        return change;
    }
}
