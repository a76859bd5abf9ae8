using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Statistics;

/// <summary>128 bits of floats or doubles: SSE and Arm's Neon.</summary>
internal readonly struct KernelLanes128<TReal> : IKernelLanes<Vector128<TReal>, TReal>
    where TReal : unmanaged
{
    public static int Count => Vector128<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Constant(double value) =>
        typeof(TReal) == typeof(float) ? Vector128.Create((float)value).As<float, TReal>() : Vector128.Create(value).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Broadcast(TReal value) => Vector128.Create(value);

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Mask(int bits) => Vector128.Create(bits).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Add(Vector128<TReal> a, Vector128<TReal> b) => a + b;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Subtract(Vector128<TReal> a, Vector128<TReal> b) => a - b;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> MultiplyAdd(Vector128<TReal> a, Vector128<TReal> b, Vector128<TReal> c) => typeof(TReal) == typeof(float)
        ? Vector128.MultiplyAddEstimate(a.AsSingle(), b.AsSingle(), c.AsSingle()).As<float, TReal>()
        : Vector128.MultiplyAddEstimate(a.AsDouble(), b.AsDouble(), c.AsDouble()).As<double, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Max(Vector128<TReal> a, Vector128<TReal> b) => Vector128.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> ToInt32(Vector128<TReal> a) => Vector128.ConvertToInt32Native(a.AsSingle()).As<int, TReal>();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> And(Vector128<TReal> a, Vector128<TReal> b) => a & b;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> Or(Vector128<TReal> a, Vector128<TReal> b) => a | b;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<TReal> ShiftLeft52(Vector128<TReal> a) => a << 52;

    [MethodImpl(AggressiveInlining)]
    public static double Sum(Vector128<TReal> a) =>
        typeof(TReal) == typeof(float) ? Vector128.Sum(a.AsSingle()) : Vector128.Sum(a.AsDouble());
}
