using System.Numerics;
using System.Runtime.CompilerServices;

namespace Cislunar.Uncertainty;

/// <summary>Sums 2^(−|a − b|²/2) over pairs of points. A test of normality spends nearly all its time here.</summary>
internal static unsafe class GaussianKernel<TLanes, T, TReal>
    where TLanes : struct, IKernelLanes<T, TReal>
    where T : struct
    where TReal : unmanaged, IBinaryFloatingPointIeee754<TReal>
{
    private const int Width = PointTiles.Width;

    /// <summary>Smaller powers count as this one, which is nothing to a sum and is still a normal float.</summary>
    private const double LowestExponent = -120;

    /// <summary>The leading coefficient of the polynomial in <see cref="AddPowersOfTwo"/>, set so that its mean error is zero.</summary>
    private static double LeadingCoefficient => typeof(TReal) == typeof(float) ? 1.326697026718392e-3 : 1.317145973452912e-6;

    /// <summary>The sum over every pair with one point in each tile.</summary>
    public static double SumBetween(TReal* tile, TReal* other, int dimensions) =>
        Sum(tile, Width, other, other + dimensions * Width, dimensions);

    /// <summary>The sum over every pair of distinct points in one tile, each pair once.</summary>
    [MethodImpl(AggressiveOptimization)]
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
            sum += Math.Exp(Math.Log(2) * double.CreateTruncating(exponent)) + Sum(tile + i, 2, tile, revealed, dimensions);
            (revealed[i], revealed[i + 1]) = (offsets[i], offsets[i + 1]);
        }
        return sum;
    }

    /// <remarks>
    /// The exponent is a·b − |a|²/2 − |b|²/2, at one multiply-add for each dimension. Two rows meet four vectors of columns at a time,
    /// so that eight independent chains hide the latency and six loads feed them.
    /// </remarks>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static double Sum(TReal* rows, int rowCount, TReal* columns, TReal* columnOffsets, int dimensions)
    {
        nint end = dimensions * Width;
        double sum = 0;
        for (nint first = 0; first < Width; first += 4 * TLanes.Count)
        {
            T strip = default;
            TReal* column = columns + first, offsets = columnOffsets + first;
            for (TReal* row = rows; row < rows + rowCount; row += 2)
            {
                T a = TLanes.Broadcast(row[end]), b = TLanes.Broadcast(row[end + 1]);
                AddOffsets(out T a0, out T b0, a, b, TLanes.Load(offsets));
                AddOffsets(out T a1, out T b1, a, b, TLanes.Load(offsets + TLanes.Count));
                AddOffsets(out T a2, out T b2, a, b, TLanes.Load(offsets + 2 * TLanes.Count));
                AddOffsets(out T a3, out T b3, a, b, TLanes.Load(offsets + 3 * TLanes.Count));
                nint k = 0;
                do
                {
                    a = TLanes.Broadcast(row[k]);
                    b = TLanes.Broadcast(row[k + 1]);
                    AddProducts(ref a0, ref b0, a, b, TLanes.Load(column + k));
                    AddProducts(ref a1, ref b1, a, b, TLanes.Load(column + k + TLanes.Count));
                    AddProducts(ref a2, ref b2, a, b, TLanes.Load(column + k + 2 * TLanes.Count));
                    AddProducts(ref a3, ref b3, a, b, TLanes.Load(column + k + 3 * TLanes.Count));
                }
                while ((k += Width) < end);

                // Short sums first: a long one drops the many terms below its last bit, and so comes out low.
                T block = AddPowersOfTwo(default, a0, b0);
                block = AddPowersOfTwo(block, a1, b1);
                block = AddPowersOfTwo(block, a2, b2);
                block = AddPowersOfTwo(block, a3, b3);
                strip = TLanes.Add(strip, block);
            }
            sum += double.CreateTruncating(TLanes.Sum(strip));
        }
        return LeadingCoefficient * sum;
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddOffsets(out T sumA, out T sumB, T a, T b, T column)
    {
        sumA = TLanes.Add(a, column);
        sumB = TLanes.Add(b, column);
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddProducts(ref T sumA, ref T sumB, T a, T b, T column)
    {
        sumA = TLanes.MultiplyAdd(a, column, sumA);
        sumB = TLanes.MultiplyAdd(b, column, sumB);
    }

    /// <summary>sum + (2^x + 2^y) / <see cref="LeadingCoefficient"/>. The two are worked in step, to overlap their latencies.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T AddPowersOfTwo(T sum, T x, T y)
    {
        T wholeX = SplitPower(ref x), wholeY = SplitPower(ref y), p, q;

        // Near-minimax fits of 2^x on [−½, ½], with relative errors of 9e-8 and 8e-13.
        if (typeof(TReal) == typeof(float))
        {
            p = TLanes.Add(x, Constant(7.29289293));
            q = TLanes.Add(y, Constant(7.29289293));
            HornerStep(ref p, ref q, x, y, Constant(41.83881));
            HornerStep(ref p, ref q, x, y, Constant(181.067123));
            HornerStep(ref p, ref q, x, y, Constant(522.460632));
            HornerStep(ref p, ref q, x, y, Constant(753.751648));
        }
        else
        {
            p = TLanes.Add(x, Constant(11.62338859559786));
            q = TLanes.Add(y, Constant(11.62338859559786));
            HornerStep(ref p, ref q, x, y, Constant(116.94887193638823));
            HornerStep(ref p, ref q, x, y, Constant(1012.2987502131189));
            HornerStep(ref p, ref q, x, y, Constant(7302.249487122736));
            HornerStep(ref p, ref q, x, y, Constant(42139.67966348674));
            HornerStep(ref p, ref q, x, y, Constant(182384.1182619327));
            HornerStep(ref p, ref q, x, y, Constant(526249.3258279376));
            HornerStep(ref p, ref q, x, y, Constant(759217.2926575771));
        }
        return TLanes.MultiplyAdd(q, TLanes.ShiftIntoExponent(wholeY), TLanes.MultiplyAdd(p, TLanes.ShiftIntoExponent(wholeX), sum));
    }

    /// <summary>Leaves the fraction in x, and returns the nearest whole number as a biased exponent in the lowest bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T SplitPower(ref T x)
    {
        // The last bit of a number this large is worth one, so adding it rounds.
        T rounder = Constant(typeof(TReal) == typeof(float) ? 1.5 * (1 << 23) + 127 : 1.5 * (1L << 52) + 1023);
        x = TLanes.Max(x, Constant(LowestExponent));
        T whole = TLanes.Add(x, rounder);
        x = TLanes.Subtract(x, TLanes.Subtract(whole, rounder));
        return whole;
    }

    [MethodImpl(AggressiveInlining)]
    private static void HornerStep(ref T p, ref T q, T x, T y, T coefficient)
    {
        p = TLanes.MultiplyAdd(p, x, coefficient);
        q = TLanes.MultiplyAdd(q, y, coefficient);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Constant(double value) =>
        TLanes.Broadcast(typeof(TReal) == typeof(float) ? (TReal)(object)(float)value : (TReal)(object)value);
}
