using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Uncertainty;

/// <summary>128 bits of floats or doubles: SSE and Arm's Neon.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly unsafe struct KernelLanes128<TReal>(Vector128<TReal> lanes) : IKernelLanes<KernelLanes128<TReal>, TReal>
    where TReal : unmanaged
{
    private readonly Vector128<TReal> lanes = lanes;

    public static int Count => Vector128<TReal>.Count;

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> Broadcast(TReal value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> Load(TReal* source) => new(Vector128.Load(source));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> operator +(KernelLanes128<TReal> a, KernelLanes128<TReal> b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> operator -(KernelLanes128<TReal> a, KernelLanes128<TReal> b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> MultiplyAdd(KernelLanes128<TReal> a, KernelLanes128<TReal> b, KernelLanes128<TReal> c) =>
        new(typeof(TReal) == typeof(float)
            ? Vector128.MultiplyAddEstimate(a.lanes.AsSingle(), b.lanes.AsSingle(), c.lanes.AsSingle()).As<float, TReal>()
            : Vector128.MultiplyAddEstimate(a.lanes.AsDouble(), b.lanes.AsDouble(), c.lanes.AsDouble()).As<double, TReal>());

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> Max(KernelLanes128<TReal> a, KernelLanes128<TReal> b) => new(Vector128.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static KernelLanes128<TReal> ShiftIntoExponent(KernelLanes128<TReal> a) => new(a.lanes << (typeof(TReal) == typeof(float) ? 23 : 52));

    [MethodImpl(AggressiveInlining)]
    public static TReal Sum(KernelLanes128<TReal> a) => Vector128.Sum(a.lanes);
}
