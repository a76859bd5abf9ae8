using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>Sums 2^(−|a − b|²/2) over pairs of points. A test of normality spends nearly all its time here.</summary>
internal static unsafe class GaussianKernel<TLanes, T, TReal>
    where TLanes : struct, IKernelLanes<T, TReal>
    where T : unmanaged
    where TReal : unmanaged, IBinaryFloatingPointIeee754<TReal>
{
    private const int Width = PointTiles.Width;

    /// <summary>The sum over every pair with one point in each tile.</summary>
    public static double SumBetween(TReal* tile, TReal* other, int dimensions) =>
        Sum(tile, Width, other, other + dimensions * Width, dimensions);

    /// <summary>The sum over every pair of distinct points in one tile, each pair once.</summary>
    [MethodImpl(HotLoop)]
    public static double SumWithin(TReal* tile, int dimensions)
    {
        // Columns are revealed as the rows pass them. Subtracting the diagonal instead would lose the tiny sums of high dimensions.
        TReal* offsets = tile + dimensions * Width, revealed = stackalloc TReal[Width];
        for (int i = 0; i < Width; i++)
            revealed[i] = TReal.CreateTruncating(PointTiles.AbsentOffset);

        double sum = 0;
        for (int i = 0; i < Width; i += 2)
        {
            TReal exponent = offsets[i] + offsets[i + 1];
            for (TReal* x = tile + i; x < offsets; x += Width)
                exponent += x[0] * x[1];
            sum += Math.Exp(Math.Log(2) * (double.CreateTruncating(exponent) / PowerOfTwo<TReal>.Unit - PowerOfTwo<TReal>.Bias));
            sum += Sum(tile + i, 2, tile, revealed, dimensions);
            (revealed[i], revealed[i + 1]) = (offsets[i], offsets[i + 1]);
        }
        return sum;
    }

    /// <remarks>
    /// Exponents go to a buffer in the first-level cache, and their powers are summed in a second pass. One fused loop needs more
    /// than sixteen registers, and its chains of dependent instructions are longer than a processor looks ahead.
    /// </remarks>
    [MethodImpl(HotLoop)]
    private static double Sum(TReal* rows, int rowCount, TReal* columns, TReal* columnOffsets, int dimensions)
    {
        byte* unaligned = stackalloc byte[(4 * Width + 1) * sizeof(T)];
        T* exponents = (T*)(((nint)unaligned + sizeof(T) - 1) & -sizeof(T));
        double sum = 0;
        for (int first = 0; first < Width; first += 4 * TLanes.Count)
        {
            WriteExponents(rows, rowCount, columns + first, columnOffsets + first, dimensions, exponents);
            sum += PowerOfTwo<TLanes, T, TReal>.Sum(exponents, 4 * rowCount);
        }
        return sum;
    }

    /// <summary>a·b − |a|²/2 − |b|²/2, for an even number of rows a and four vectors of columns b.</summary>
    [MethodImpl(HotLoop)]
    private static void WriteExponents(TReal* rows, int rowCount, TReal* columns, TReal* columnOffsets, nint dimensions, T* exponents)
    {
        nint length = dimensions * Width;
        for (TReal* row = rows, end = rows + rowCount; row < end; row += 2, exponents += 8)
        {
            var block = new Block(row + length, columnOffsets);
            if (dimensions == 6)
            {
                // Orbit states are the common case, and the JIT does not unroll a loop this long.
                block.AddProducts(row, columns, 0 * Width);
                block.AddProducts(row, columns, 1 * Width);
                block.AddProducts(row, columns, 2 * Width);
                block.AddProducts(row, columns, 3 * Width);
                block.AddProducts(row, columns, 4 * Width);
                block.AddProducts(row, columns, 5 * Width);
            }
            else
            {
                for (nint start = 0; start < length; start += Width)
                    block.AddProducts(row, columns, start);
            }
            block.Store(exponents);
        }
    }

    /// <summary>Two rows by four vectors of columns, in registers: eight chains hide the latency, and six loads feed them.</summary>
    private struct Block
    {
        private T a0, a1, a2, a3, b0, b1, b2, b3;

        [MethodImpl(AggressiveInlining)]
        public Block(TReal* rowOffsets, TReal* columnOffsets)
        {
            T a = TLanes.Broadcast(rowOffsets[0]), b = TLanes.Broadcast(rowOffsets[1]);
            T* columns = (T*)columnOffsets;
            Add(out a0, out b0, a, b, columns[0]);
            Add(out a1, out b1, a, b, columns[1]);
            Add(out a2, out b2, a, b, columns[2]);
            Add(out a3, out b3, a, b, columns[3]);
        }

        [MethodImpl(AggressiveInlining)]
        public void AddProducts(TReal* rows, TReal* columns, nint start)
        {
            T a = TLanes.Broadcast(rows[start]), b = TLanes.Broadcast(rows[start + 1]);
            MultiplyAdd(ref a0, ref b0, a, b, ((T*)(columns + start))[0]);
            MultiplyAdd(ref a1, ref b1, a, b, ((T*)(columns + start))[1]);
            MultiplyAdd(ref a2, ref b2, a, b, ((T*)(columns + start))[2]);
            MultiplyAdd(ref a3, ref b3, a, b, ((T*)(columns + start))[3]);
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Store(T* target)
        {
            target[0] = a0;
            target[1] = a1;
            target[2] = a2;
            target[3] = a3;
            target[4] = b0;
            target[5] = b1;
            target[6] = b2;
            target[7] = b3;
        }

        [MethodImpl(AggressiveInlining)]
        private static void Add(out T sumA, out T sumB, T a, T b, T column)
        {
            sumA = TLanes.Add(a, column);
            sumB = TLanes.Add(b, column);
        }

        [MethodImpl(AggressiveInlining)]
        private static void MultiplyAdd(ref T sumA, ref T sumB, T a, T b, T column)
        {
            sumA = TLanes.MultiplyAdd(a, column, sumA);
            sumB = TLanes.MultiplyAdd(b, column, sumB);
        }
    }
}
