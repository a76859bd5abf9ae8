using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>How <see cref="PowerOfTwo{TLanes, T, TReal}"/> wants an exponent e ≤ 0: as (e + Bias) × Unit.</summary>
internal static class PowerOfTwo<TReal>
{
    public static double Unit
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TReal) == typeof(float) ? 1 << 23 : 1;
    }

    /// <remarks>Floats need e + Bias below −1. The half puts equal points mid-range, where the polynomial is exact.</remarks>
    public static double Bias
    {
        [MethodImpl(AggressiveInlining)]
        get => typeof(TReal) == typeof(float) ? -2.5 : 0;
    }
}

/// <summary>Sums powers of two in as few instructions as the precision allows.</summary>
/// <remarks>The polynomials are monic, which saves a multiplication. Their leading coefficient is applied to the sum.</remarks>
internal static unsafe class PowerOfTwo<TLanes, T, TReal>
    where TLanes : struct, IKernelLanes<T, TReal>
    where T : unmanaged
    where TReal : unmanaged
{
    /// <summary>The sum of 2^e over a multiple of eight vectors, written as <see cref="PowerOfTwo{TReal}"/> says.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Sum(T* exponents, int count) =>
        typeof(TReal) == typeof(float) ? SumFloats(exponents, exponents + count) : SumDoubles(exponents, exponents + count);

    /// <remarks>
    /// As an integer, e × 2²³ has the layout of a float: its exponent field is that of 2^(129 + ⌊e⌋), and its significand is the
    /// fraction of e. Below e = −256 the conversion saturates to an exponent field of zero, so no clamp is needed.
    /// </remarks>
    [MethodImpl(HotLoop)]
    private static double SumFloats(T* x, T* end)
    {
        // A quintic for 2^g on [1, 2] hardly needs its quartic term. The relative error is 3e-7, with a mean of zero.
        // It is taken at g/256, which scales it by 2⁻⁴⁰ and keeps the sums from overflowing.
        const double Leading = 3.644658763651121e-3, Small = 1.0 / 256;
        T c3 = TLanes.Constant(20.5841465 * Small * Small), c2 = TLanes.Constant(60.0462456 * Small * Small * Small);
        T c1 = TLanes.Constant(193.520126 * Small * Small * Small * Small);
        T c0 = TLanes.Constant(273.597687 * Small * Small * Small * Small * Small);
        T small = TLanes.Constant(Small), significand = TLanes.Mask(0x007F_FFFF), exponentField = TLanes.Mask(0x7F80_0000);

        [MethodImpl(AggressiveInlining)]
        T AddPower(T sum, T exponent)
        {
            T bits = TLanes.ToInt32(exponent), g = TLanes.Or(TLanes.And(bits, significand), small);
            T quintic = TLanes.MultiplyAdd(TLanes.MultiplyAdd(TLanes.MultiplyAdd(TLanes.MultiplyAdd(g, g, c3), g, c2), g, c1), g, c0);
            return TLanes.MultiplyAdd(quintic, TLanes.And(bits, exponentField), sum);
        }

        // Short sums first: a long one drops the many terms below its last bit, and so comes out low. They start from a number that
        // is nothing once scaled, but keeps them clear of the slow subnormal range.
        T total = default, nothing = TLanes.Constant(1e-30);
        for (; x < end; x += 8)
        {
            T sum = AddPower(AddPower(AddPower(AddPower(nothing, x[0]), x[1]), x[2]), x[3]);
            total = TLanes.Add(total, AddPower(AddPower(AddPower(AddPower(sum, x[4]), x[5]), x[6]), x[7]));
        }
        return Leading * Math.Pow(2, 40 - 1 - 129 - PowerOfTwo<float>.Bias) * TLanes.Sum(total);
    }

    [MethodImpl(HotLoop)]
    private static double SumDoubles(T* x, T* end)
    {
        // The last bit of the rounder is worth one, so adding it rounds, and leaves a biased exponent in the lowest bits.
        T rounder = TLanes.Constant(1.5 * (1L << 52) + 1023), lowest = TLanes.Constant(-1000), total = default;
        for (; x < end; x++)
        {
            T exponent = TLanes.Max(*x, lowest), rounded = TLanes.Add(exponent, rounder);
            T f = TLanes.Subtract(exponent, TLanes.Subtract(rounded, rounder));

            // A near-minimax fit of 2^f on [−½, ½], with a relative error of 8e-13.
            T p = TLanes.Add(f, TLanes.Constant(11.62338859559786));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(116.94887193638823));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(1012.2987502131189));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(7302.249487122736));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(42139.67966348674));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(182384.1182619327));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(526249.3258279376));
            p = TLanes.MultiplyAdd(p, f, TLanes.Constant(759217.2926575771));
            total = TLanes.MultiplyAdd(p, TLanes.ShiftLeft52(rounded), total);
        }
        return 1.317145973452912e-6 * TLanes.Sum(total);
    }
}
