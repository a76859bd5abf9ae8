namespace Cislunar.Numerics;

/// <summary>Integrates a function that is not negative, by Gander and Gautschi's Lobatto–Kronrod pair, halving the worst panel.</summary>
internal static class AdaptiveQuadrature
{
    private const int MostHalvings = 600;

    private static readonly double Outer = Math.Sqrt(2.0 / 3), Inner = Math.Sqrt(0.2);

    /// <param name="function">It is asked once for each point.</param>
    /// <param name="panels">Each must be short enough for seven points to see any peak in it.</param>
    /// <param name="relative">The error allowed, as a share of the integral.</param>
    /// <param name="absolute">An error that is allowed in any case.</param>
    /// <returns>The integral and an estimate of its error, which is more than was allowed if the function is rough.</returns>
    public static (double Value, double Error) Integrate(
        Func<double, double> function, IEnumerable<(double From, double To)> panels, double relative, double absolute)
    {
        var known = new Dictionary<double, double>();
        var worst = new PriorityQueue<(double From, double To, double Value), double>();
        double total = 0, error = 0;
        foreach (var (from, to) in panels)
            Add(from, to);
        for (int i = 0; i < MostHalvings && error > relative * total + absolute && worst.TryDequeue(out var panel, out double key); i++)
        {
            (total, error) = (total - panel.Value, error + key);
            Add(panel.From, (panel.From + panel.To) / 2);
            Add((panel.From + panel.To) / 2, panel.To);
        }
        return (worst.UnorderedItems.Sum(item => item.Element.Value), error);

        double At(double x) => known.TryGetValue(x, out double value) ? value : known[x] = function(x);

        void Add(double from, double to)
        {
            double middle = (from + to) / 2, half = (to - from) / 2;
            double ends = At(from) + At(to), inner = At(middle - Inner * half) + At(middle + Inner * half);
            double outer = At(middle - Outer * half) + At(middle + Outer * half);
            double fine = half * (77 * ends + 432 * outer + 625 * inner + 672 * At(middle)) / 1470, coarse = half * (ends + 5 * inner) / 6;

            // The difference is the coarse rule's error. As in QUADPACK, the fine one's is taken to fall faster.
            double doubt = fine > 0 ? fine * Math.Min(1, Math.Pow(4 * Math.Abs(fine - coarse) / fine, 1.5)) : 0;
            worst.Enqueue((from, to, fine), -doubt);
            (total, error) = (total + fine, error + doubt);
        }
    }
}
