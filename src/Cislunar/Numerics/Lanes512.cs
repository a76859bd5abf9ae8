using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Cislunar.Numerics;

/// <summary>Eight lanes: AVX-512.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes512(Vector512<double> lanes) : ILanes<Lanes512>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(in Lanes512 a, in Lanes512 b) => new(a.lanes + b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(in Lanes512 a, in Lanes512 b) => new(a.lanes - b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(in Lanes512 a, in Lanes512 b) => new(a.lanes * b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(in Lanes512 a, in Lanes512 b) => new(a.lanes / b.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 a) => new(-a.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(in Lanes512 a, in Lanes512 b, in Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 a) => new(Vector512.Abs(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Round(Lanes512 a) => new(Vector512.Round(a.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Atan2(Lanes512 y, Lanes512 x) => Lanes.Atan2ByLane(y, x);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Less(Lanes512 a, Lanes512 b) => new(Vector512.LessThan(a.lanes, b.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 whereClear) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, whereClear.lanes));

    [MethodImpl(AggressiveInlining)]
    public static int Bits(Lanes512 mask) => (int)mask.lanes.ExtractMostSignificantBits();
}
