using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>One lane, so that a single state goes through the same formulas as an ensemble.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public readonly double Value = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Scalar(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator +(in Scalar a, in Scalar b) => a.Value + b.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator -(in Scalar a, in Scalar b) => a.Value - b.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator *(in Scalar a, in Scalar b) => a.Value * b.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator /(in Scalar a, in Scalar b) => a.Value / b.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator -(Scalar a) => -a.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar MultiplyAdd(in Scalar a, in Scalar b, in Scalar c) => double.MultiplyAddEstimate(a.Value, b.Value, c.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Sqrt(Scalar a) => Math.Sqrt(a.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Abs(Scalar a) => Math.Abs(a.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Round(Scalar a) => Math.Round(a.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Atan2(Scalar y, Scalar x) => Math.Atan2(y.Value, x.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Min(Scalar a, Scalar b) => double.MinNative(a.Value, b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Max(Scalar a, Scalar b) => double.MaxNative(a.Value, b.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Less(Scalar a, Scalar b) => a.Value < b.Value ? 1 : 0;

    [MethodImpl(AggressiveInlining)]
    public static Scalar Select(Scalar mask, Scalar whereSet, Scalar whereClear) => mask.Value != 0 ? whereSet : whereClear;

    [MethodImpl(AggressiveInlining)]
    public static int Bits(Scalar mask) => mask.Value != 0 ? 1 : 0;
}
