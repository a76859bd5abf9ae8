using Cislunar.Numerics;
using Cislunar.Statistics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>A mixture's density at the samples of an ensemble, and the scores that follow from it.</summary>
internal sealed class MixtureScore
{
    /// <summary>The containment that a mixture is held to.</summary>
    private const double LeastContainment = 0.985, MostContainment = 0.995;

    private static readonly Lazy<TailPoints> Tail = new(() => new(4096));

    private readonly Ensemble ensemble;
    private readonly GaussianMixture mixture;
    private readonly RunControl control;
    private readonly double[] logDensities;

    public MixtureScore(Ensemble ensemble, GaussianMixture mixture, RunControl control)
    {
        (this.ensemble, this.mixture, this.control) = (ensemble, mixture, control);
        White = new(new double[6 * ensemble.SampleCount], ensemble.SampleCount, 6);
        logDensities = mixture.Density.LogAt(ensemble.Cloud, control, White.Values);
    }

    /// <summary>Each sample in the sigmas of a component that may have made it. They are standard normal if the mixture is right.</summary>
    public SampleMatrix White { get; }

    /// <summary>The chance of so poor a divergence or containment from a mixture that just keeps its promise.</summary>
    /// <remarks>The lesser of the two chances is doubled, so that two tests reject no more often than one.</remarks>
    public static double PValue(double divergence, double standardError, double containment, int count)
    {
        double inside = Math.Round(containment * count);
        double ofDivergence = Normal.CDF(0, 1, (MixtureAccuracy.Promised - divergence) / standardError);
        double ofSoFew = Binomial.CDF(LeastContainment, count, inside), ofSoMany = 1 - Binomial.CDF(MostContainment, count, inside - 1);
        return Math.Min(1, 2 * Math.Min(ofDivergence, Math.Min(ofSoFew, ofSoMany)));
    }

    /// <summary>The share of the samples inside the least volume that holds 99% of the mixture.</summary>
    public double Containment()
    {
        var (draws, weights) = (Tail.Value.Draws, Tail.Value.Weights);
        var states = mixture.StatesOf(draws.Length, point => draws[point], control);
        double[] own = mixture.Density.LogAt(states, control), shares = [.. states.Survivors?.Select(point => weights[point]) ?? weights];
        Array.Sort(own, shares);
        int last = 0;
        for (double outside = shares[0]; outside < 0.01 && last < own.Length - 1;)
            outside += shares[++last];
        return (double)logDensities.Count(log => log >= own[last]) / logDensities.Length;
    }

    /// <summary>The true divergence of the mixture from the samples' density, with its standard error.</summary>
    /// <remarks>
    /// Motion keeps volume in phase space, so a sample keeps the density that it was drawn with. Taking that from its own draws, and
    /// not from their expected length, leaves only the mixture's error to vary between samples.
    /// </remarks>
    /// <param name="seed">That of the samples.</param>
    /// <param name="entropy">That of their distribution.</param>
    public (double Value, double StandardError) Divergence(int seed, double entropy)
    {
        double peak = 3 - entropy + Math.Log((double)ensemble.InitialCount / ensemble.SampleCount);
        double LogRatio(double logDensity, int row)
        {
            var draw = StandardDraws.Sample(seed, ensemble.Cloud.Survivors?[row] ?? row);
            return peak - Matrix6.Dot(draw, draw) / 2 - logDensity;
        }
        var (mean, deviation) = ArrayStatistics.MeanStandardDeviation([.. logDensities.Select(LogRatio)]);
        return (Math.Max(0, mean), deviation / Math.Sqrt(logDensities.Length));
    }
}
