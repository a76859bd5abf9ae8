using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Uncertainty;

/// <summary>512 bits of floats or doubles: AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct KernelLanes512<TReal>(Vector512<TReal> lanes) : IKernelLanes<KernelLanes512<TReal>, TReal>
    where TReal : unmanaged
{
    private readonly Vector512<TReal> lanes = lanes;

    public static int Count => Vector512<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> Broadcast(TReal value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> Load(TReal* source) => new(Vector512.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> operator +(KernelLanes512<TReal> a, KernelLanes512<TReal> b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> operator -(KernelLanes512<TReal> a, KernelLanes512<TReal> b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> MultiplyAdd(KernelLanes512<TReal> a, KernelLanes512<TReal> b, KernelLanes512<TReal> c) =>
        new(typeof(TReal) == typeof(float)
            ? Vector512.MultiplyAddEstimate(a.lanes.AsSingle(), b.lanes.AsSingle(), c.lanes.AsSingle()).As<float, TReal>()
            : Vector512.MultiplyAddEstimate(a.lanes.AsDouble(), b.lanes.AsDouble(), c.lanes.AsDouble()).As<double, TReal>());

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> Max(KernelLanes512<TReal> a, KernelLanes512<TReal> b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes512<TReal> ShiftIntoExponent(KernelLanes512<TReal> a) => new(a.lanes << (typeof(TReal) == typeof(float) ? 23 : 52));

    [MethodImpl(AggressiveInlining)]
    public static TReal Sum(KernelLanes512<TReal> a) => Vector512.Sum(a.lanes);
}
