using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Statistics;

/// <summary>512 bits of floats or doubles: AVX-512.</summary>
internal readonly struct KernelLanes512<TReal> : IKernelLanes<Vector512<TReal>, TReal>
    where TReal : unmanaged
{
    public static int Count => Vector512<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Constant(double value) =>
        typeof(TReal) == typeof(float) ? Vector512.Create((float)value).As<float, TReal>() : Vector512.Create(value).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Broadcast(TReal value) => Vector512.Create(value);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Mask(int bits) => Vector512.Create(bits).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Add(Vector512<TReal> a, Vector512<TReal> b) => a + b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Subtract(Vector512<TReal> a, Vector512<TReal> b) => a - b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> MultiplyAdd(Vector512<TReal> a, Vector512<TReal> b, Vector512<TReal> c) => typeof(TReal) == typeof(float)
        ? Vector512.MultiplyAddEstimate(a.AsSingle(), b.AsSingle(), c.AsSingle()).As<float, TReal>()
        : Vector512.MultiplyAddEstimate(a.AsDouble(), b.AsDouble(), c.AsDouble()).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Max(Vector512<TReal> a, Vector512<TReal> b) => Vector512.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> ToInt32(Vector512<TReal> a) => Vector512.ConvertToInt32Native(a.AsSingle()).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> And(Vector512<TReal> a, Vector512<TReal> b) => a & b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Or(Vector512<TReal> a, Vector512<TReal> b) => a | b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> ShiftLeft52(Vector512<TReal> a) => a << 52;

    [MethodImpl(AggressiveInlining)]
    public static double Sum(Vector512<TReal> a) =>
        typeof(TReal) == typeof(float) ? Vector512.Sum(a.AsSingle()) : Vector512.Sum(a.AsDouble());
}
