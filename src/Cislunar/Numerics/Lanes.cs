using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Cislunar.Numerics;

/// <summary>Functions over lanes, and the choice of their width.</summary>
internal static class Lanes
{
    // The high part of pi has 30 bits, so that its product with a count of half turns is exact.
    private const double PiHigh = 3.141592651605606, PiLow = 1.984187159361081e-09;

    /// <summary>The widest vector that this processor runs, in bits.</summary>
    /// <remarks>.NET hides AVX-512 on processors that slow their clock for it, but dense arithmetic still gains there.</remarks>
    public static int WidestBits => Avx512F.IsSupported ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    /// <summary>Does the job with the lane type of a width: 64, 128, 256 or 512 bits.</summary>
    public static TResult Run<TResult>(int bits, ILaneJob<TResult> job) => bits switch
    {
        512 => job.Run<Lanes512>(),
        256 => job.Run<Lanes256>(),
        128 => job.Run<Lanes128>(),
        64 => job.Run<Scalar>(),
        _ => throw new ArgumentOutOfRangeException(nameof(bits)),
    };

    [MethodImpl(AggressiveInlining)]
    public static ref double At<T>(ref T lanes, int lane)
        where T : unmanaged, ILanes<T> => ref Unsafe.Add(ref Unsafe.As<T, double>(ref lanes), lane);

    [MethodImpl(AggressiveInlining)]
    public static bool All<T>(T mask)
        where T : unmanaged, ILanes<T> => T.Bits(mask) == (1 << T.Count) - 1;

    [MethodImpl(HotLoop)]
    public static double Largest<T>(T lanes)
        where T : unmanaged, ILanes<T>
    {
        double largest = At(ref lanes, 0);
        for (int lane = 1; lane < T.Count; lane++)
            largest = Math.Max(largest, At(ref lanes, lane));
        return largest;
    }

    public static double Sum<T>(T lanes)
        where T : unmanaged, ILanes<T>
    {
        double sum = 0;
        for (int lane = 0; lane < T.Count; lane++)
            sum += At(ref lanes, lane);
        return sum;
    }

    /// <summary>The same angle between -pi and pi.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T WrapAngle<T>(T angle)
        where T : unmanaged, ILanes<T>
    {
        var turns = T.Round(angle * (1 / Math.Tau));
        return T.MultiplyAdd(turns, -2 * PiLow, T.MultiplyAdd(turns, -2 * PiHigh, angle));
    }

    /// <summary>Sine and cosine to 3e-16, from Chebyshev fits over a quarter turn on each side of zero.</summary>
    /// <remarks>A processor without a fused multiply-add rounds once more, which adds up to 1.1e-16 to the cosine's error.</remarks>
    [MethodImpl(AggressiveInlining)]
    public static void SinCos<T>(T angle, out T sine, out T cosine)
        where T : unmanaged, ILanes<T>
    {
        var halfTurns = T.Round(angle * (1 / Math.PI));
        var x = T.MultiplyAdd(halfTurns, -PiLow, T.MultiplyAdd(halfTurns, -PiHigh, angle));
        var z = x * x;
        var sign = T.MultiplyAdd(T.Abs(T.MultiplyAdd(T.Round(halfTurns * 0.5), -2, halfTurns)), -2, 1);

        T odd = 2.7312868913091987e-15;
        odd = T.MultiplyAdd(odd, z, -7.643957622560614e-13);
        odd = T.MultiplyAdd(odd, z, 1.6058976915095007e-10);
        odd = T.MultiplyAdd(odd, z, -2.505210761086116e-08);
        odd = T.MultiplyAdd(odd, z, 2.7557319219115013e-06);
        odd = T.MultiplyAdd(odd, z, -0.00019841269841254795);
        odd = T.MultiplyAdd(odd, z, 0.008333333333333316);
        odd = T.MultiplyAdd(odd, z, -0.16666666666666666);

        T even = 4.6273769040674966e-14;
        even = T.MultiplyAdd(even, z, -1.1464665875253928e-11);
        even = T.MultiplyAdd(even, z, 2.0876630114624257e-09);
        even = T.MultiplyAdd(even, z, -2.7557317755697796e-07);
        even = T.MultiplyAdd(even, z, 2.4801587292354853e-05);
        even = T.MultiplyAdd(even, z, -0.001388888888886037);
        even = T.MultiplyAdd(even, z, 0.04166666666666633);
        even = T.MultiplyAdd(even, z, -0.5);

        sine = sign * T.MultiplyAdd(odd, z * x, x);
        cosine = sign * T.MultiplyAdd(even, z, 1);
    }

    /// <summary>Lane by lane: no step of an integration needs it.</summary>
    [MethodImpl(HotLoop)]
    public static T Atan2ByLane<T>(T y, T x)
        where T : unmanaged, ILanes<T>
    {
        for (int lane = 0; lane < T.Count; lane++)
            At(ref y, lane) = Math.Atan2(At(ref y, lane), At(ref x, lane));
        return y;
    }
}
