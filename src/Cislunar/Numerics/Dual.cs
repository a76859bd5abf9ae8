namespace Cislunar.Numerics;

/// <summary>A value with its derivative. Run through any formula over lanes, it gives that formula's exact derivative.</summary>
internal readonly record struct Dual(double Value, double Slope) : ILanes<Dual>
{
    public static int Count => 1;

    public static implicit operator Dual(double value) => new(value, 0);

    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.Slope + b.Slope);

    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.Slope - b.Slope);

    public static Dual operator *(in Dual a, in Dual b) => new(a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);

    public static Dual operator /(in Dual a, in Dual b) =>
        new(a.Value / b.Value, (a.Slope - a.Value / b.Value * b.Slope) / b.Value);

    public static Dual operator -(Dual a) => new(-a.Value, -a.Slope);

    public static Dual MultiplyAdd(in Dual a, in Dual b, in Dual c) => a * b + c;

    public static Dual Sqrt(Dual a) => new(Math.Sqrt(a.Value), a.Slope / (2 * Math.Sqrt(a.Value)));

    public static Dual Abs(Dual a) => a.Value < 0 ? -a : a;

    public static Dual Round(Dual a) => Math.Round(a.Value);

    public static Dual Atan2(Dual y, Dual x) =>
        new(Math.Atan2(y.Value, x.Value), (x.Value * y.Slope - y.Value * x.Slope) / (x.Value * x.Value + y.Value * y.Value));

    public static Dual Min(Dual a, Dual b) => a.Value < b.Value ? a : b;

    public static Dual Max(Dual a, Dual b) => a.Value > b.Value ? a : b;

    public static Dual Less(Dual a, Dual b) => a.Value < b.Value ? 1 : 0;

    public static Dual Select(Dual mask, Dual whereSet, Dual whereClear) => mask.Value != 0 ? whereSet : whereClear;

    public static int Bits(Dual mask) => mask.Value != 0 ? 1 : 0;
}
