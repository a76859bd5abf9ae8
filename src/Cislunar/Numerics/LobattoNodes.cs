using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>The nine Chebyshev–Lobatto points of a span, and the polynomial through values there.</summary>
internal readonly struct LobattoNodes(double from, double to)
{
    public const int Count = 9;

    private static readonly double[] Shares = [.. Enumerable.Range(0, Count).Select(i => (1 - double.CosPi(i / (Count - 1.0))) / 2)];

    private static ReadOnlySpan<double> Signs => [0.5, -1, 1, -1, 1, -1, 1, -1, 0.5];

    public double this[int node] => node == Count - 1 ? to : from + (to - from) * Shares[node];

    /// <summary>The size of the polynomial's last Chebyshev term, which is about its error.</summary>
    public static double LastTerm(ReadOnlySpan<double> values)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
            sum += Signs[i] * values[i];
        return Math.Abs(sum) / (Count - 1);
    }

    /// <summary>The weight of each node's value at a time, by the barycentric formula. At a node it is exactly that value.</summary>
    [MethodImpl(HotLoop)]
    public void Weigh(double time, Span<double> weights)
    {
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            if (time == this[i])
            {
                weights.Clear();
                weights[i] = 1;
                return;
            }
            sum += weights[i] = Signs[i] / (time - this[i]);
        }
        foreach (ref double weight in weights)
            weight *= 1 / sum;
    }

    [MethodImpl(HotLoop)]
    public double Interpolate(double time, ReadOnlySpan<double> values)
    {
        double sum = 0, total = 0;
        for (int i = 0; i < Count; i++)
        {
            if (time == this[i])
                return values[i];
            double weight = Signs[i] / (time - this[i]);
            (sum, total) = (sum + weight * values[i], total + weight);
        }
        return sum / total;
    }
}
