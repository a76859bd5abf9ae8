using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Numerics;

/// <summary>Two lanes: Arm, and x64 without AVX.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes128(Vector128<double> lanes) : ILanes<Lanes128>
{
    private readonly Vector128<double> lanes = lanes;

    public static int Count => Vector128<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes128(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(in Lanes128 a, in Lanes128 b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(in Lanes128 a, in Lanes128 b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(in Lanes128 a, in Lanes128 b) => new(a.lanes * b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator /(in Lanes128 a, in Lanes128 b) => new(a.lanes / b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 a) => new(-a.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyAdd(in Lanes128 a, in Lanes128 b, in Lanes128 c) =>
        new(Vector128.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Round(Lanes128 a) => new(Vector128.Round(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Atan2(Lanes128 y, Lanes128 x) => Lanes.Atan2ByLane(y, x);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Less(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereSet, Lanes128 whereClear) =>
        new(Vector128.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Bits(Lanes128 mask) => (int)mask.lanes.ExtractMostSignificantBits();
}
