using System.Diagnostics;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using MathNet.Numerics;

namespace Cislunar.Statistics;

/// <summary>
/// The test of multivariate normality of Henze and Zirkler (1990, Commun. Stat. Theory Methods 19:3595). For N white points y in n
/// dimensions, the statistic is a pair term, less a centre term, plus a constant:
/// Σᵢⱼ exp(−β² |yᵢ − yⱼ|²/2) / N
/// − 2 (1 + β²)^(−n/2) Σᵢ exp(−β² |yᵢ|² / (2 + 2β²))
/// + N (1 + 2β²)^(−n/2).
/// </summary>
internal static class HenzeZirklerStatistic
{
    /// <summary>The statistic, within 1e-5, and the same to the last bit for any number of threads.</summary>
    /// <param name="columns">The sample, one column after another. It is overwritten, and may be longer than needed.</param>
    /// <param name="count">The length of a column.</param>
    /// <param name="dimensions">The number of columns.</param>
    /// <param name="control">Threads, cancellation and progress.</param>
    public static double Compute(double[] columns, int count, int dimensions, RunControl control) =>
        Compute(columns, count, dimensions, control, Lanes.WidestBits);

    /// <summary>The statistic at a chosen vector width.</summary>
    public static double Compute(double[] columns, int count, int dimensions, RunControl control, int vectorBits)
    {
        RequireTestable(count, dimensions);
        var sample = new SampleMatrix(columns, count, dimensions);
        var unwatched = control.Unwatched;
        Whitening.Apply(sample, unwatched);

        double betaSquared = BetaSquared(count, dimensions);
        double PairTerm(bool useFloats) => 2 * new PairSum(vectorBits, useFloats).Compute(sample, betaSquared, control) / count;

        bool floatsFirst = FloatPolicy.SuitsSize(count, ConstantTerm(count, dimensions)) && !FloatPolicy.HasManyRepeats(sample);
        double pairTerm = PairTerm(floatsFirst);
        if (floatsFirst && pairTerm > FloatPolicy.LargestPairTerm)
            pairTerm = PairTerm(useFloats: false);

        // The one is the pairs with i = j. It comes last, since in high dimension all the rest is a few of its last digits.
        return 1 + (pairTerm - CenterTerm(sample, betaSquared, unwatched) + ConstantTerm(count, dimensions));
    }

    /// <summary>The chance of a statistic this large from a Gaussian, by the log-normal law with its limiting moments.</summary>
    public static double PValue(double statistic, int count, int dimensions)
    {
        if (statistic <= 0)
            return 1;

        var (shortfall, logVariance) = NullLaw(count, dimensions);
        double logExcess = LogOnePlus(Math.Max(-1, (statistic - 1 + shortfall) / (1 - shortfall))) + logVariance / 2;
        return SpecialFunctions.Erfc(logExcess / Math.Sqrt(2 * logVariance)) / 2;
    }

    /// <summary>The statistic that a Gaussian exceeds with a given chance. It is the inverse of <see cref="PValue"/>.</summary>
    public static double CriticalValue(double chance, int count, int dimensions)
    {
        var (shortfall, logVariance) = NullLaw(count, dimensions);
        return (1 - shortfall) * Math.Exp(Math.Sqrt(2 * logVariance) * SpecialFunctions.ErfcInv(2 * chance) - logVariance / 2);
    }

    /// <summary>How long a test of nearly Gaussian data will take, scaled up from a few milliseconds of the same work.</summary>
    public static TimeSpan EstimateTime(int count, int dimensions, int threads)
    {
        const int TrialCount = 2048, Trials = 4;
        RequireTestable(count, dimensions);

        // The kernel has no branch, so its speed does not depend on the values.
        var trial = new SampleMatrix(new double[TrialCount * dimensions], TrialCount, dimensions);
        var pairSum = new PairSum(Lanes.WidestBits, FloatPolicy.SuitsSize(count, ConstantTerm(count, dimensions)));
        double fastest = double.PositiveInfinity;
        for (int i = 0; i < Trials; i++)
        {
            long start = Stopwatch.GetTimestamp();
            pairSum.Compute(trial, 1, new RunControl { ThrottleLimit = 1 });
            fastest = Math.Min(fastest, Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        int cores = Math.Clamp(threads, 1, Environment.ProcessorCount);
        return TimeSpan.FromSeconds(fastest * Math.Pow((double)count / TrialCount, 2) / cores);
    }

    /// <summary>Any n + 1 points whiten to the same simplex, which says nothing of their distribution.</summary>
    public static int FewestSamples(int dimensions) => dimensions + 2;

    public static void RequireTestable(int count, int dimensions)
    {
        Limits.Require(count, Limits.Samples, "samples", "Test a part of them.");
        Limits.Require(dimensions, Limits.Dimensions, "dimensions", "Test fewer columns, and check that each row is one sample.");
        if (dimensions < 1)
            throw new CislunarException(TooFewSamples, "The sample has no columns. Give at least one value in each row.");

        int fewest = FewestSamples(dimensions);
        if (count < fewest)
        {
            throw new CislunarException(
                TooFewSamples,
                Invariant($"A test of {dimensions}-dimensional data needs at least {fewest} rows, and the sample has {count}. ")
                + "Add samples, or test fewer columns.");
        }
    }

    /// <summary>One less the statistic's mean for a Gaussian, and the variance of its logarithm.</summary>
    private static (double Shortfall, double LogVariance) NullLaw(int count, int dimensions)
    {
        double n = dimensions, b = BetaSquared(count, dimensions), b2 = b * b, b4 = b2 * b2;
        double a = 1 + 2 * b, w = (1 + b) * (1 + 3 * b);
        double shortfall = Math.Pow(a, -n / 2) * (1 + n * b / a + n * (n + 2) * b2 / (2 * a * a)), mean = 1 - shortfall;
        double variance = 2 * Math.Pow(1 + 4 * b, -n / 2)
            + 2 * Math.Pow(a, -n) * (1 + 2 * n * b2 / (a * a) + 3 * n * (n + 2) * b4 / (4 * Math.Pow(a, 4)))
            - 4 * Math.Pow(w, -n / 2) * (1 + 3 * n * b2 / (2 * w) + n * (n + 2) * b4 / (2 * w * w));

        // At 100 dimensions the variance is 1e-27 and the mean is 1 − 1e-15, so neither may be added to one.
        return (shortfall, LogOnePlus(variance / (mean * mean)));
    }

    public static double BetaSquared(int count, int dimensions) =>
        Math.Pow(count * (2.0 * dimensions + 1) / 4, 2.0 / (dimensions + 4)) / 2;

    private static double ConstantTerm(int count, int dimensions) =>
        count * Math.Pow(1 + 2 * BetaSquared(count, dimensions), -dimensions / 2.0);

    private static double CenterTerm(SampleMatrix white, double betaSquared, RunControl control)
    {
        double[] sums = new double[white.ChunkCount];
        control.For(sums.Length, chunk => sums[chunk] = SumOfGaussians(white, chunk, betaSquared / (2 + 2 * betaSquared)));
        return 2 * Math.Pow(1 + betaSquared, -white.Dimensions / 2.0) * sums.Sum();
    }

    [MethodImpl(HotLoop)]
    private static double SumOfGaussians(SampleMatrix white, int chunk, double rate)
    {
        double sum = 0;
        foreach (double square in white.SquaredLengths(chunk, stackalloc double[SampleMatrix.ChunkLength]))
            sum += Math.Exp(-rate * square);
        return sum;
    }

    /// <summary>ln(1 + x), which <see cref="double.LogP1"/> computes as written and so loses for a small x.</summary>
    private static double LogOnePlus(double x) => Math.Abs(x) < 1e-5 ? x * (1 - x / 2 + x * x / 3) : Math.Log(1 + x);
}
