using Cislunar.Statistics;

namespace Cislunar.Tests.Statistics;

/// <summary>Seeded samples, as arrays of columns, and the statistic of them.</summary>
internal static class Clouds
{
    public static double[][] Gaussian(int count, int dimensions, int seed = 1)
    {
        var random = new Random(seed);
        double Draw() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());
        return [.. Enumerable.Range(0, dimensions).Select(_ => Enumerable.Range(0, count).Select(_ => Draw()).ToArray())];
    }

    public static double[][] Shaped(string shape, int count, int dimensions)
    {
        double[][] x = Gaussian(count, dimensions), extra = Gaussian(count, 3, seed: 2);
        Func<int, int, double> value = shape switch
        {
            "gaussian" => (k, i) => x[k][i],
            "heavy tails" => (k, i) => x[k][i] / Math.Sqrt(extra.Sum(column => column[i] * column[i])),
            "cauchy" => (k, i) => x[k][i] / extra[0][i],
            "bent" => (k, i) => k % 2 == 0 ? x[k][i] : 0.1 * x[k][i] + x[0][i] * x[k - 1][i],
            "curve" => (k, i) => k == 0 ? x[0][i] : 1e-3 * x[k][i] + Math.Sin(k * (0.7 * x[0][i] + 1)),
            "outlier" => (k, i) => i == 100 ? 1e6 * x[k][i] : x[k][i],
            "far cluster" => (k, i) => i % 200 == 0 ? 1e3 + 0.1 * x[k][i] : x[k][i],
            "repeated row" => (k, i) => i >= count / 30 ? x[k][i] : k == 0 ? 30 : 0,
            "counts" => (k, i) => Math.Round(x[k][i] / 2),
            "flat at first" => (k, i) => k > 0 && i < count / 2 ? x[0][i] : x[k][i],
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };
        return [.. Enumerable.Range(0, dimensions).Select(k => Enumerable.Range(0, count).Select(i => value(k, i)).ToArray())];
    }

    public static double[] Flatten(double[][] columns) => [.. columns.SelectMany(column => column)];

    public static double Statistic(double[][] columns, RunControl control = null) =>
        HenzeZirklerStatistic.Compute(Flatten(columns), columns[0].Length, columns.Length, control ?? RunControl.Default);

    public static double PValue(double[][] columns) => HenzeZirklerStatistic.PValue(Statistic(columns), columns[0].Length, columns.Length);
}
