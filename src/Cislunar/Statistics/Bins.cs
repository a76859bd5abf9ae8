using MathNet.Numerics.Statistics;

namespace Cislunar.Statistics;

/// <summary>The equal bins of a histogram. Each holds its lower edge, and not its upper.</summary>
internal readonly record struct Bins(double Start, double Width, int Count)
{
    private const int Most = 80;

    public IEnumerable<double> Edges
    {
        get
        {
            var (start, width) = (Start, Width);
            return Enumerable.Range(0, Count + 1).Select(edge => start + edge * width);
        }
    }

    /// <summary>By Freedman and Diaconis' rule, but at least √n of them, since that rule blurs separate peaks.</summary>
    /// <remarks>Whole numbers get whole bins, or some bins would span more of them than others.</remarks>
    public static Bins For(double[] values)
    {
        double low = values.Min(), range = values.Max() - low;
        double width = Math.Min(2 * values.InterquartileRange() / Math.Cbrt(values.Length), range / Math.Sqrt(values.Length));
        width = Math.Max(width, range / Most);
        if (values.All(double.IsInteger) && range + Math.Abs(low) < 1e15)
        {
            width = Math.Max(1, Math.Ceiling(width));
            return new(low - 0.5, width, (int)(range / width) + 1);
        }
        if (width == 0)
            return new(low - 0.005 * Math.Abs(low), 0.01 * Math.Abs(low), 1);
        int count = Math.Max(1, (int)Math.Ceiling(range / width));
        return new(low, range / count, count);
    }

    /// <summary>How many values each bin holds. The last also holds its upper edge.</summary>
    public int[] Tally(IEnumerable<double> values)
    {
        int[] counts = new int[Count];
        foreach (double value in values)
            counts[Math.Clamp((int)((value - Start) / Width), 0, Count - 1)]++;
        return counts;
    }
}
