using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Cislunar.Statistics;

/// <summary>Vectorized arithmetic on columns of equal length.</summary>
internal static class ColumnMath
{
    [MethodImpl(HotLoop)]
    public static double Dot(Span<double> a, Span<double> b)
    {
        Span<Vector<double>> wideA = Vectors(a), wideB = Vectors(b);
        var sums = Vector<double>.Zero;
        for (int i = 0; i < wideA.Length; i++)
            sums += wideA[i] * wideB[i];
        double sum = Vector.Sum(sums);
        for (int i = wideA.Length * Vector<double>.Count; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>target += factor × source.</summary>
    [MethodImpl(HotLoop)]
    public static void AddMultiple(Span<double> target, double factor, Span<double> source)
    {
        Span<Vector<double>> wideTarget = Vectors(target), wideSource = Vectors(source);
        for (int i = 0; i < wideTarget.Length; i++)
            wideTarget[i] += factor * wideSource[i];
        for (int i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    /// <summary>target = a × b.</summary>
    [MethodImpl(HotLoop)]
    public static void Multiply(Span<double> target, Span<double> a, Span<double> b)
    {
        Span<Vector<double>> wideTarget = Vectors(target), wideA = Vectors(a), wideB = Vectors(b);
        for (int i = 0; i < wideTarget.Length; i++)
            wideTarget[i] = wideA[i] * wideB[i];
        for (int i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] = a[i] * b[i];
    }

    /// <summary>target += source².</summary>
    [MethodImpl(HotLoop)]
    public static void AddSquares(Span<double> target, Span<double> source)
    {
        Span<Vector<double>> wideTarget = Vectors(target), wideSource = Vectors(source);
        for (int i = 0; i < wideTarget.Length; i++)
            wideTarget[i] += wideSource[i] * wideSource[i];
        for (int i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] += source[i] * source[i];
    }

    /// <summary>values = factor × values + shift.</summary>
    [MethodImpl(HotLoop)]
    public static void Rescale(Span<double> values, double factor, double shift)
    {
        var wide = Vectors(values);
        for (int i = 0; i < wide.Length; i++)
            wide[i] = factor * wide[i] + new Vector<double>(shift);
        for (int i = wide.Length * Vector<double>.Count; i < values.Length; i++)
            values[i] = factor * values[i] + shift;
    }

    /// <summary>The sum of weight × value, and the largest magnitude. The sum is not finite if any value is not.</summary>
    [MethodImpl(HotLoop)]
    public static (double Sum, double Largest) SumAndLargest(Span<double> values, double weight)
    {
        Vector<double> sums = default, magnitudes = default;
        foreach (var wide in Vectors(values))
        {
            sums += weight * wide;
            magnitudes = Vector.MaxNative(magnitudes, Vector.Abs(wide));
        }
        double sum = Vector.Sum(sums), largest = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            largest = Math.Max(largest, magnitudes[lane]);
        foreach (double value in values[^(values.Length % Vector<double>.Count)..])
        {
            sum += weight * value;
            largest = Math.Max(largest, Math.Abs(value));
        }
        return (sum, largest);
    }

    [MethodImpl(AggressiveInlining)]
    private static Span<Vector<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector<double>>(values);
}
