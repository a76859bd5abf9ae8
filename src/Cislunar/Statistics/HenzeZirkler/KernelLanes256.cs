using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Statistics;

/// <summary>256 bits of floats or doubles: AVX2.</summary>
internal readonly struct KernelLanes256<TReal> : IKernelLanes<Vector256<TReal>, TReal>
    where TReal : unmanaged
{
    public static int Count => Vector256<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Constant(double value) =>
        typeof(TReal) == typeof(float) ? Vector256.Create((float)value).As<float, TReal>() : Vector256.Create(value).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Broadcast(TReal value) => Vector256.Create(value);

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Mask(int bits) => Vector256.Create(bits).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Add(Vector256<TReal> a, Vector256<TReal> b) => a + b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Subtract(Vector256<TReal> a, Vector256<TReal> b) => a - b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> MultiplyAdd(Vector256<TReal> a, Vector256<TReal> b, Vector256<TReal> c) => typeof(TReal) == typeof(float)
        ? Vector256.MultiplyAddEstimate(a.AsSingle(), b.AsSingle(), c.AsSingle()).As<float, TReal>()
        : Vector256.MultiplyAddEstimate(a.AsDouble(), b.AsDouble(), c.AsDouble()).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Max(Vector256<TReal> a, Vector256<TReal> b) => Vector256.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> ToInt32(Vector256<TReal> a) => Vector256.ConvertToInt32Native(a.AsSingle()).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> And(Vector256<TReal> a, Vector256<TReal> b) => a & b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> Or(Vector256<TReal> a, Vector256<TReal> b) => a | b;

    [MethodImpl(AggressiveInlining)]
    public static Vector256<TReal> ShiftLeft52(Vector256<TReal> a) => a << 52;

    [MethodImpl(AggressiveInlining)]
    public static double Sum(Vector256<TReal> a) =>
        typeof(TReal) == typeof(float) ? Vector256.Sum(a.AsSingle()) : Vector256.Sum(a.AsDouble());
}
