using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Uncertainty;

/// <summary>512 bits of floats or doubles: AVX-512.</summary>
internal readonly unsafe struct KernelLanes512<TReal> : IKernelLanes<Vector512<TReal>, TReal>
    where TReal : unmanaged
{
    public static int Count => Vector512<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Broadcast(TReal value) => Vector512.Create(value);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<TReal> Load(TReal* source) => Vector512.Load(source);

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
    public static Vector512<TReal> ShiftIntoExponent(Vector512<TReal> a) => typeof(TReal) == typeof(float) ? a << 23 : a << 52;

    [MethodImpl(AggressiveInlining)]
    public static TReal Sum(Vector512<TReal> a) => Vector512.Sum(a);
}
