using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Statistics;

/// <summary>Sums exp(−β² |a − b|²/2) over all pairs of distinct rows of a white sample, each pair once.</summary>
/// <param name="VectorBits">128, 256 or 512.</param>
/// <param name="UseFloats">Whether pairs of points near the centre are worked in floats. Other pairs are always worked in doubles.</param>
internal readonly record struct PairSum(int VectorBits, bool UseFloats)
{
    private const int Width = PointTiles.Width;

    /// <summary>An exponent is a difference of terms as large as a point's offset. Past this, floats would keep too few digits.</summary>
    private const double LargestFloatOffset = 100;

    public double Compute(SampleMatrix white, double betaSquared, RunControl control)
    {
        // On this scale a term is 2^(−|a − b|²/2).
        double scale = Math.Sqrt(betaSquared / Math.Log(2));
        int[] order = ArrayPool<int>.Shared.Rent(white.Count);
        int nearCount = OrderNearFirst(white, 2 * LargestFloatOffset / (scale * scale), order);
        int tileCount = PointTiles.CountFor(white.Count);
        int floatCount = !UseFloats ? 0 : nearCount == white.Count ? tileCount : nearCount / Width;

        using var floats = new PointTiles<float>(floatCount, white.Dimensions);
        using var doubles = new PointTiles<double>(floatCount < tileCount ? tileCount : 0, white.Dimensions);
        control.Unwatched.For(tileCount, tile =>
        {
            var rows = order.AsSpan(tile * Width, Math.Min(Width, white.Count - tile * Width));
            if (tile < floats.Count)
                floats.Fill(tile, white, rows, scale);
            if (tile < doubles.Count)
                doubles.Fill(tile, white, rows, scale);
        });
        ArrayPool<int>.Shared.Return(order);

        // The longest bands go first, so that threads finish together. The work left is then the square of the bands left.
        double[] bands = new double[tileCount];
        int bits = VectorBits;
        var byWork = control.Progress is { } report ? control with { Progress = share => report(share * (2 - share)) } : control;
        byWork.For(tileCount, index =>
        {
            int tile = tileCount - 1 - index;
            bands[tile] = tile < floats.Count
                ? SumBand(floats, tile, white.Dimensions, bits, control.Cancellation)
                : SumBand(doubles, tile, white.Dimensions, bits, control.Cancellation);
        });
        return bands.Sum();
    }

    /// <summary>Lists the rows within a squared radius before the others, and returns how many they are.</summary>
    [MethodImpl(HotLoop)]
    private static int OrderNearFirst(SampleMatrix white, double squaredRadius, int[] order)
    {
        Span<double> buffer = stackalloc double[SampleMatrix.ChunkLength];
        int near = 0, far = white.Count, row = 0;
        for (int chunk = 0; chunk < white.ChunkCount; chunk++)
        {
            foreach (double square in white.SquaredLengths(chunk, buffer))
                order[square <= squaredRadius ? near++ : --far] = row++;
        }
        return near;
    }

    private static double SumBand<TReal>(PointTiles<TReal> tiles, int tile, int dimensions, int bits, CancellationToken cancellation)
        where TReal : unmanaged, IBinaryFloatingPointIeee754<TReal> => bits switch
        {
            512 => SumBand<KernelLanes512<TReal>, Vector512<TReal>, TReal>(tiles, tile, dimensions, cancellation),
            256 => SumBand<KernelLanes256<TReal>, Vector256<TReal>, TReal>(tiles, tile, dimensions, cancellation),
            _ => SumBand<KernelLanes128<TReal>, Vector128<TReal>, TReal>(tiles, tile, dimensions, cancellation),
        };

    /// <summary>The pairs within one tile, and between it and every tile before it.</summary>
    [MethodImpl(HotLoop)]
    private static unsafe double SumBand<TLanes, T, TReal>(
        PointTiles<TReal> tiles, int tile, int dimensions, CancellationToken cancellation)
        where TLanes : struct, IKernelLanes<T, TReal>
        where T : unmanaged
        where TReal : unmanaged, IBinaryFloatingPointIeee754<TReal>
    {
        double sum = GaussianKernel<TLanes, T, TReal>.SumWithin(tiles[tile], dimensions);
        for (int other = 0; other < tile; other++)
        {
            cancellation.ThrowIfCancellationRequested();
            sum += GaussianKernel<TLanes, T, TReal>.SumBetween(tiles[tile], tiles[other], dimensions);
        }
        return sum;
    }
}
