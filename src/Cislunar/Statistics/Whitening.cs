using System.Buffers;
using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>Maps a sample to zero mean and unit covariance by QR, since the covariance of a thin cloud is too ill-conditioned.</summary>
/// <remarks>
/// The matrix that is factored has a column of ones first, which takes up what rounding leaves of the mean. Each chunk of rows is
/// factored alone and the triangles are then merged (Demmel, Grigori, Hoemmen and Langou's TSQR), so that threads share the work.
/// </remarks>
internal static class Whitening
{
    /// <summary>The relative spacing of doubles.</summary>
    private const double Rounding = 1.0 / (1L << 52);

    /// <summary>
    /// A direction counts as flat when the sample spreads along it by less than this many roundings of the original values. The margin
    /// covers dependent columns that took several operations to compute, or were printed with 15 digits.
    /// </summary>
    private const double LeastSpreadInRoundings = 100;

    /// <summary>Whitens in place, with the covariance taken over N and not N − 1.</summary>
    public static void Apply(SampleMatrix sample, RunControl control)
    {
        var (scales, means) = ScalesAndMeans(sample, control);
        var triangle = CenterAndFactor(sample, scales, means, control);
        var map = Invert(triangle, means, sample.Count);
        control.For(sample.ChunkCount, chunk => Transform(sample, chunk, map));
    }

    /// <summary>For each column, a power of two that brings it to about one without rounding, and its mean on that scale.</summary>
    private static (double[] Scales, double[] Means) ScalesAndMeans(SampleMatrix sample, RunControl control)
    {
        var parts = new (double Sum, double Largest)[sample.ChunkCount, sample.Dimensions];
        control.For(sample.ChunkCount, chunk =>
        {
            // Half the mean cannot overflow.
            for (int k = 0; k < sample.Dimensions; k++)
                parts[chunk, k] = ColumnMath.SumAndLargest(sample.Column(k, chunk), 0.5 / sample.Count);
        });

        double[] scales = new double[sample.Dimensions], means = new double[sample.Dimensions];
        for (int k = 0; k < sample.Dimensions; k++)
        {
            double halfMean = 0, largest = 1e-300;
            for (int chunk = 0; chunk < sample.ChunkCount; chunk++)
                (halfMean, largest) = (halfMean + parts[chunk, k].Sum, Math.Max(largest, parts[chunk, k].Largest));
            if (!double.IsFinite(halfMean))
                throw NonFinite(sample);
            scales[k] = Math.ScaleB(1, -Math.ILogB(largest));
            means[k] = 2 * (scales[k] * halfMean);
        }
        return (scales, means);
    }

    /// <summary>Scales and centres the sample, and returns the columns of R for a column of ones followed by the sample's.</summary>
    private static double[][] CenterAndFactor(SampleMatrix sample, double[] scales, double[] means, RunControl control)
    {
        int size = sample.Dimensions + 1, height = sample.ChunkCount * size;
        double[] stack = ArrayPool<double>.Shared.Rent(height * size);
        control.For(sample.ChunkCount, chunk =>
        {
            int rows = sample.RowsIn(chunk);
            double[] block = ArrayPool<double>.Shared.Rent(SampleMatrix.ChunkLength * size);
            block.AsSpan(0, rows).Fill(1);
            for (int k = 0; k < sample.Dimensions; k++)
            {
                ColumnMath.Rescale(sample.Column(k, chunk), scales[k], -means[k]);
                sample.Column(k, chunk).CopyTo(block.AsSpan((k + 1) * rows));
            }
            new SampleMatrix(block, rows, size).Orthonormalize(stack.AsSpan(chunk * size), height, control.Cancellation);
            ArrayPool<double>.Shared.Return(block);
        });

        double[] triangle = new double[size * size];
        new SampleMatrix(stack, height, size).Orthonormalize(triangle, size, control.Cancellation);
        ArrayPool<double>.Shared.Return(stack);
        return [.. triangle.Chunk(size)];
    }

    /// <summary>The columns of √N R⁻¹. Each holds the weights, of one and of each centred column, that make a white column.</summary>
    private static double[][] Invert(double[][] triangle, double[] means, int count)
    {
        var map = new double[triangle.Length][];
        double[] roundings = new double[triangle.Length];
        for (int k = 0; k < triangle.Length; k++)
        {
            double[] r = triangle[k], weights = map[k] = new double[triangle.Length];
            weights[k] = Math.Sqrt(count);
            for (int j = 0; j < k; j++)
                ColumnMath.AddMultiple(weights, -r[j], map[j]);
            ColumnMath.Rescale(weights, 1 / r[k], 0);
            if (k == 0)
                continue;

            double spread = Math.Sqrt(ColumnMath.Dot(r.AsSpan(1), r.AsSpan(1)) / count);
            roundings[k] = Rounding * double.Hypot(means[k - 1], spread);
            if (spread <= LeastSpreadInRoundings * roundings[k])
                throw Singular(Invariant($"Column {k} of the sample is constant"));

            double whiteRounding = 0;
            for (int j = 1; j <= k; j++)
                whiteRounding = double.Hypot(whiteRounding, weights[j] * roundings[j]);
            if (!(LeastSpreadInRoundings * whiteRounding < 1))
                throw Singular(Invariant($"Column {k} of the sample is a linear function of the columns before it"));
        }
        return map;
    }

    [MethodImpl(HotLoop)]
    private static void Transform(SampleMatrix sample, int chunk, double[][] map)
    {
        // Last column first, since each is made from those before it.
        for (int k = sample.Dimensions; k > 0; k--)
        {
            var column = sample.Column(k - 1, chunk);
            ColumnMath.Rescale(column, map[k][k], map[k][0]);
            for (int j = 1; j < k; j++)
                ColumnMath.AddMultiple(column, map[k][j], sample.Column(j - 1, chunk));
        }
    }

    private static CislunarException Singular(string cause) => new(
        SingularSample,
        $"{cause}, to within rounding, so the covariance is singular and normality cannot be tested. "
        + "Leave that column out, or give the sample some spread in every direction.");

    private static CislunarException NonFinite(SampleMatrix sample)
    {
        var (row, column) = (sample.Count, 0);
        for (int k = 0; k < sample.Dimensions; k++)
        {
            int found = Array.FindIndex(sample.Values, k * sample.Count, row, value => !double.IsFinite(value));
            if (found >= 0)
                (row, column) = (found - k * sample.Count, k);
        }
        return new CislunarException(
            NonFiniteSample,
            Invariant($"Row {row + 1} of the sample holds {sample.Column(column)[row]} in column {column + 1}, counting from 1. ")
            + "Remove or correct the rows that are not finite.");
    }
}
