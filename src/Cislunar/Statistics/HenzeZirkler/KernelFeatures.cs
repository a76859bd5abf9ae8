using System.Buffers;
using System.Runtime.CompilerServices;

namespace Cislunar.Statistics;

/// <summary>
/// The test's kernel in six dimensions as a sum of products, exp(−β² |a − b|²/2) = Σ ψ(a) ψ(b). The kernel distance between two
/// samples is then the distance between their means of ψ, which takes no sum over pairs.
/// </summary>
/// <remarks>
/// Along each axis ψₘ(x) = c uᵐ exp(−u²x²/2) Heₘ(γx)/√m!, with u² = β²/(1 + β²), γ² = (1 + 2β²)/(1 + β²) and c² = γ/√(1 + β²).
/// In this basis a slight bend of degree d in a Gaussian has no part above degree d + 1, so the sum may stop early.
/// </remarks>
/// <param name="betaSquared">That of the test.</param>
/// <param name="degree">The highest total degree that is kept.</param>
internal sealed class KernelFeatures(double betaSquared, int degree)
{
    /// <summary>The rows that are worked on at once, so that their products stay in cache.</summary>
    private const int Rows = 128;

    private readonly double uSquared = betaSquared / (1 + betaSquared), gamma = Math.Sqrt((1 + 2 * betaSquared) / (1 + betaSquared));

    /// <summary>The degrees along three axes, by rising sum. A feature is one of these for the first three, and one for the rest.</summary>
    private readonly (int A, int B, int C)[] triples =
    [
        .. from sum in Enumerable.Range(0, degree + 1)
           from a in Enumerable.Range(0, sum + 1)
           from b in Enumerable.Range(0, sum - a + 1)
           select (a, b, sum - a - b),
    ];

    /// <summary>The mean of each ψ over the rows of six white columns.</summary>
    [MethodImpl(HotLoop)]
    public double[] Means(SampleMatrix white)
    {
        double[] sums = new double[Choose(degree + 6, 6)];
        double[] buffer = ArrayPool<double>.Shared.Rent(Rows * (6 * (degree + 1) + 2 * triples.Length));
        for (int first = 0; first < white.Count; first += Rows)
        {
            int rows = Math.Min(Rows, white.Count - first);
            Span<double> axes = buffer.AsSpan(0, 6 * (degree + 1) * rows), products = buffer.AsSpan(axes.Length);
            FillAxes(white, first, rows, axes);
            Multiply(axes, rows, products);
            Multiply(axes[(axes.Length / 2)..], rows, products[(triples.Length * rows)..]);

            int feature = 0;
            for (int i = 0; i < triples.Length; i++)
            {
                var (a, b, c) = triples[i];
                for (int j = 0, partners = Choose(degree - a - b - c + 3, 3); j < partners; j++)
                    sums[feature++] += ColumnMath.Dot(products.Slice(i * rows, rows), products.Slice((triples.Length + j) * rows, rows));
            }
        }
        ArrayPool<double>.Shared.Return(buffer);
        ColumnMath.Rescale(sums, Math.Pow(gamma / Math.Sqrt(1 + betaSquared), 3) / white.Count, 0);
        return sums;
    }

    private static int Choose(int n, int k) => k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;

    /// <summary>A column for each axis and degree, without c. The first axis carries the exponential of all six.</summary>
    [MethodImpl(HotLoop)]
    private void FillAxes(SampleMatrix white, int first, int rows, Span<double> axes)
    {
        axes.Clear();
        for (int k = 0; k < 6; k++)
            ColumnMath.AddSquares(axes[..rows], white.Column(k).Slice(first, rows));
        foreach (ref double value in axes[..rows])
            value = Math.Exp(-uSquared * value / 2);

        for (int k = 0; k < 6; k++)
        {
            var columns = axes[(k * (degree + 1) * rows)..];
            if (k > 0)
                columns[..rows].Fill(1);
            for (int m = 1; m <= degree; m++)
            {
                var next = columns.Slice(m * rows, rows);
                ColumnMath.Multiply(next, columns.Slice((m - 1) * rows, rows), white.Column(k).Slice(first, rows));
                ColumnMath.Rescale(next, gamma * Math.Sqrt(uSquared / m), 0);
                if (m > 1)
                    ColumnMath.AddMultiple(next, -uSquared * Math.Sqrt((m - 1.0) / m), columns.Slice((m - 2) * rows, rows));
            }
        }
    }

    [MethodImpl(HotLoop)]
    private void Multiply(Span<double> axes, int rows, Span<double> products)
    {
        for (int i = 0, stride = degree + 1; i < triples.Length; i++)
        {
            var (a, b, c) = triples[i];
            var product = products.Slice(i * rows, rows);
            ColumnMath.Multiply(product, axes.Slice(a * rows, rows), axes.Slice((stride + b) * rows, rows));
            ColumnMath.Multiply(product, product, axes.Slice((2 * stride + c) * rows, rows));
        }
    }
}
