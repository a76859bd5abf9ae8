// Plain versions of two results, which the benchmarks compile to measure the errors of the fast ones.
using System;
using System.Linq;

public static class Exact
{
    /// <summary>The largest distance between the positions in matching rows.</summary>
    public static double LargestDistance(double[,] a, double[,] b)
    {
        double largest = 0;
        for (int i = 0; i < a.GetLength(0); i++)
            largest = Math.Max(largest, double.Hypot(double.Hypot(a[i, 0] - b[i, 0], a[i, 1] - b[i, 1]), a[i, 2] - b[i, 2]));
        return largest;
    }

    /// <summary>The Henze-Zirkler statistic of six columns, with every pair in doubles.</summary>
    public static double Statistic(double[,] sample)
    {
        int n = sample.GetLength(0);
        var white = new double[6][];
        for (int k = 0; k < 6; k++)
        {
            double[] column = Enumerable.Range(0, n).Select(i => sample[i, k]).ToArray();
            double[][] earlier = white.Take(k).Prepend(Enumerable.Repeat(1.0, n).ToArray()).ToArray();
            foreach (double[] axis in earlier.Concat(earlier))
            {
                double overlap = column.Zip(axis, (x, y) => x * y).Average();
                column = column.Zip(axis, (x, y) => x - overlap * y).ToArray();
            }
            double size = Math.Sqrt(column.Average(x => x * x));
            white[k] = column.Select(x => x / size).ToArray();
        }

        double b = Math.Pow(n * 13 / 4.0, 0.2) / 2, pairs = 0, singles = 0;
        for (int i = 0; i < n; i++)
        {
            double row = 0;
            for (int j = 0; j < i; j++)
            {
                double squared = 0;
                foreach (double[] column in white)
                    squared += (column[i] - column[j]) * (column[i] - column[j]);
                row += Math.Exp(-b * squared / 2);
            }
            pairs += 2 * row + 1;
            singles += Math.Exp(-b * white.Sum(column => column[i] * column[i]) / (2 + 2 * b));
        }
        return pairs / n - 2 * singles / Math.Pow(1 + b, 3) + n / Math.Pow(1 + 2 * b, 3);
    }
}
