using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Cislunar.Tests.Statistics;

/// <summary>The statistic as it is defined: a library's Householder QR, then a double loop in double precision.</summary>
internal static class PlainStatistic
{
    public static double Of(double[][] columns)
    {
        int count = columns[0].Length, n = columns.Length;
        var centred = Matrix<double>.Build.DenseOfColumnArrays(columns.Select(Centre));
        double[][] white = (Math.Sqrt(count) * centred.QR(QRMethod.Thin).Q).ToRowArrays();
        double beta = Math.Pow(count * (2 * n + 1) / 4.0, 1.0 / (n + 4)) / Math.Sqrt(2), b = beta * beta;

        double pairs = 0, singles = 0;
        for (int i = 0; i < count; i++)
        {
            double row = 0;
            for (int j = 0; j < i; j++)
                row += Math.Exp(-b / 2 * SquaredDistance(white[i], white[j]));
            pairs += 2 * row;
            singles += Math.Exp(-b / (2 + 2 * b) * SquaredDistance(white[i], new double[n]));
        }
        return 1 + (pairs / count - 2 * Math.Pow(1 + b, -n / 2.0) * singles + count * Math.Pow(1 + 2 * b, -n / 2.0));
    }

    private static double[] Centre(double[] column)
    {
        double mean = column.Average();
        return [.. column.Select(value => value - mean)];
    }

    private static double SquaredDistance(double[] a, double[] b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        return sum;
    }
}
