namespace Cislunar.Numerics;

/// <summary>Keeps NaN and infinity out of the engine.</summary>
internal static class Finite
{
    /// <summary>Far past any orbit, and small enough that no product in the formulas overflows.</summary>
    private const double Largest = 1e30;

    public static double Require(double value, string name) => Math.Abs(value) <= Largest
        ? value
        : throw new CislunarException(NotFinite, Invariant($"{name} is {value}. Give a finite number, smaller than {Largest:0e0}."));

    public static Vector6 Require(Vector6 values, ReadOnlySpan<string> names)
    {
        for (int i = 0; i < 6; i++)
            Require(values[i], names[i]);
        return values;
    }
}
