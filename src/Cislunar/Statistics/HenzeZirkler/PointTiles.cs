using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Statistics;

/// <summary>
/// The layout that the kernel reads. A tile holds a row of <see cref="Width"/> values for each coordinate of its points, then a row of
/// their offsets, −|point|²/2. Both are scaled, and the offsets biased, so that a·b plus two offsets is an exponent in the terms of
/// <see cref="PowerOfTwo{TReal}"/>.
/// </summary>
internal static class PointTiles
{
    /// <summary>Four of the widest vectors. A tile of six dimensions takes under 2 kB.</summary>
    public const int Width = 64;

    /// <summary>The offset of a place that holds no point, which makes its every term vanish.</summary>
    public const double AbsentOffset = -1e30;

    public static int CountFor(int points) => (points + Width - 1) / Width;
}

/// <summary>Tiles of points, aligned for the widest loads and outside the managed heap, which repeated tests would churn.</summary>
internal sealed unsafe class PointTiles<TReal>(int tileCount, int dimensions) : IDisposable
    where TReal : unmanaged, IBinaryFloatingPointIeee754<TReal>
{
    private const int Width = PointTiles.Width;

    private readonly TReal* values =
        (TReal*)NativeMemory.AlignedAlloc((nuint)tileCount * (nuint)((dimensions + 1) * Width * sizeof(TReal)), alignment: 64);

    public int Count => tileCount;

    public TReal* this[int tile] => values + (nint)tile * (dimensions + 1) * Width;

    /// <summary>Fills a tile with the given rows of a sample, at most <see cref="PointTiles.Width"/>, times a scale.</summary>
    [MethodImpl(HotLoop)]
    public void Fill(int tile, SampleMatrix sample, ReadOnlySpan<int> rows, double scale)
    {
        Span<double> offsets = stackalloc double[Width];
        offsets.Fill(PointTiles.AbsentOffset);
        offsets[..rows.Length].Fill(PowerOfTwo<TReal>.Bias * PowerOfTwo<TReal>.Unit / 2);
        scale *= Math.Sqrt(PowerOfTwo<TReal>.Unit);

        TReal* target = this[tile];
        for (int k = 0; k < dimensions; k++, target += Width)
        {
            var column = sample.Column(k);
            for (int i = 0; i < Width; i++)
            {
                // The offset is that of the rounded point, so rounding only moves a point a little.
                target[i] = TReal.CreateTruncating(i < rows.Length ? scale * column[rows[i]] : 0);
                double rounded = double.CreateTruncating(target[i]);
                offsets[i] -= 0.5 * rounded * rounded;
            }
        }
        for (int i = 0; i < Width; i++)
            target[i] = TReal.CreateTruncating(offsets[i]);
    }

    public void Dispose() => NativeMemory.AlignedFree(values);
}
