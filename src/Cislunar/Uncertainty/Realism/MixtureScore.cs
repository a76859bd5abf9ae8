using Cislunar.Numerics;
using Cislunar.Statistics;
using MathNet.Numerics.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>A mixture's density at the samples of an ensemble, and the scores that follow from it.</summary>
internal sealed class MixtureScore
{
    /// <summary>Widened draws with weights that undo the widening. A quarter fall outside the 99% region, and so fix it well.</summary>
    private static readonly Lazy<(Vector6[] Draws, double[] Weights)> TailPoints = new(() =>
    {
        const double Width = 1.5;
        Vector6[] points = QuasiRandomDraws.Points(0, 4096);
        double Weight(Vector6 point) => Math.Pow(Width, 6) * Math.Exp((1 - Width * Width) * Matrix6.Dot(point, point) / 2) / points.Length;
        return ([.. points.Select(point => Width * point)], [.. points.Select(Weight)]);
    });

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

    /// <summary>The share of the samples inside the least volume that holds 99% of the mixture.</summary>
    public double Containment()
    {
        var (draws, weights) = TailPoints.Value;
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
