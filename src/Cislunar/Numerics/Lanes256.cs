using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Numerics;

/// <summary>Four lanes: AVX2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes256(Vector256<double> lanes) : ILanes<Lanes256>
{
    private readonly Vector256<double> lanes = lanes;

    public static int Count => Vector256<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes256(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(in Lanes256 a, in Lanes256 b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(in Lanes256 a, in Lanes256 b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(in Lanes256 a, in Lanes256 b) => new(a.lanes * b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator /(in Lanes256 a, in Lanes256 b) => new(a.lanes / b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 a) => new(-a.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyAdd(in Lanes256 a, in Lanes256 b, in Lanes256 c) =>
        new(Vector256.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Round(Lanes256 a) => new(Vector256.Round(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Atan2(Lanes256 y, Lanes256 x) => Lanes.Atan2ByLane(y, x);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Less(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 whereClear) =>
        new(Vector256.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Bits(Lanes256 mask) => (int)mask.lanes.ExtractMostSignificantBits();
}
