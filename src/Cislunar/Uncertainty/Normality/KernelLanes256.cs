using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Uncertainty;

/// <summary>256 bits of floats or doubles: AVX2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct KernelLanes256<TReal>(Vector256<TReal> lanes) : IKernelLanes<KernelLanes256<TReal>, TReal>
    where TReal : unmanaged
{
    private readonly Vector256<TReal> lanes = lanes;

    public static int Count => Vector256<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> Broadcast(TReal value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> Load(TReal* source) => new(Vector256.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> operator +(KernelLanes256<TReal> a, KernelLanes256<TReal> b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> operator -(KernelLanes256<TReal> a, KernelLanes256<TReal> b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> MultiplyAdd(KernelLanes256<TReal> a, KernelLanes256<TReal> b, KernelLanes256<TReal> c) =>
        new(typeof(TReal) == typeof(float)
            ? Vector256.MultiplyAddEstimate(a.lanes.AsSingle(), b.lanes.AsSingle(), c.lanes.AsSingle()).As<float, TReal>()
            : Vector256.MultiplyAddEstimate(a.lanes.AsDouble(), b.lanes.AsDouble(), c.lanes.AsDouble()).As<double, TReal>());

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> Max(KernelLanes256<TReal> a, KernelLanes256<TReal> b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes256<TReal> ShiftIntoExponent(KernelLanes256<TReal> a) => new(a.lanes << (typeof(TReal) == typeof(float) ? 23 : 52));

    [MethodImpl(AggressiveInlining)]
    public static TReal Sum(KernelLanes256<TReal> a) => Vector256.Sum(a.lanes);
}
