using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

/// <summary>What the tests of predictions share.</summary>
internal static class Predictions
{
    public static readonly string[] Both = ["Linear", "Unscented"];

    public static OrbitState Frozen => OrbitPresets.Get("ELFO");

    public static PropagationOptions Days(double days, int steps = 1) => new() { Duration = TimeSpan.FromDays(days), Steps = steps };

    public static Gaussian[] Predict(OrbitState state, PropagationOptions span, string[] methods, params string[] sets) =>
        [.. CovariancePropagator.Propagate(Gaussian.From(state), new() { Propagation = span, Methods = methods, Coordinates = sets })];

    public static Ensemble[] Sample(OrbitState state, PropagationOptions span, int count = 500, int seed = MonteCarloOptions.DefaultSeed) =>
        [.. MonteCarlo.Run(state, new() { Propagation = span, SampleCount = count, Seed = seed })];

    public static Ensemble Draw(Gaussian gaussian, int count, int seed = MonteCarloOptions.DefaultSeed) =>
        MonteCarlo.RunFromGaussian(gaussian, new() { SampleCount = count, Seed = seed }).Single();

    public static Gaussian With(this Gaussian like, Vector6 mean, Covariance covariance) =>
        new(like.Name, like.Epoch, Cislunar.Ephemerides.Body.Primary(like.Center), like.Map, mean, covariance);

    /// <summary>A vector in the sigmas of a covariance, along its own axes.</summary>
    public static Vector6 InSigmas(Covariance covariance, Vector6 vector)
    {
        double[] sigmas = new double[6];
        for (int k = 0; k < 6; k++)
            vector -= (sigmas[k] = vector[k] / covariance.Root[k][k]) * covariance.Root[k];
        return Vector6.From(k => sigmas[k]);
    }

    /// <summary>The largest relative difference between two covariances. It sees thin directions too.</summary>
    public static double Mismatch(Covariance expected, Covariance actual)
    {
        var white = actual.Transform(column => InSigmas(expected, column));
        return white.Select((value, index) => Math.Abs(value - (index % 7 == 0 ? 1 : 0))).Max();
    }

    public static (Vector6 Mean, Covariance Covariance) Moments(double[,] table)
    {
        Vector6[] rows = [.. Enumerable.Range(0, table.GetLength(0)).Select(i => Vector6.From(k => table[i, k]))];
        var mean = rows[0] + Vector6.From(k => rows.Average(row => row[k] - rows[0][k]));
        return (mean, Covariance.FromRoot([.. rows.Select(row => 1 / Math.Sqrt(rows.Length - 1) * (row - mean))]));
    }
}
