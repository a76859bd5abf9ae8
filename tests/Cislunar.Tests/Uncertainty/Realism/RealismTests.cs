using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class RealismTests
{
    private static readonly Gaussian End = Predict(Frozen, Days(3), ["Unscented"], "Geqoe")[^1];

    [Fact]
    public void Samples_of_the_prediction_itself_are_rejected_one_time_in_twenty()
    {
        const int Runs = 2000;
        var test = new CovarianceRealismTest([End]);
        var rows = Enumerable.Range(1, Runs).Select(seed => test.Test(Draw(End, 200, seed)).Single()).ToArray();
        Assert.Equal(0.05, rows.Count(row => !row.IsRealistic) / (double)Runs, 3 * Math.Sqrt(0.05 * 0.95 / Runs));
        Assert.Equal(0.99, rows.Average(row => row.Containment), 3 * Math.Sqrt(0.01 * 0.99 / (200 * Runs)));
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(1.1)]
    public void A_covariance_that_is_a_tenth_off_is_rejected(double scale)
    {
        var row = Test(End.With(End.Vector, End.Covariance.Transform(column => Math.Sqrt(scale) * column)), Draw(End, 10_000));
        Assert.InRange(row.PValue, 0, 1e-20);
        Assert.False(row.IsRealistic);
        Assert.Equal(ChiSquared.CDF(6, scale * ChiSquared.InvCDF(6, 0.99)), row.Containment, 0.004);
    }

    [Fact]
    public void Every_figure_is_what_plain_matrix_algebra_gives()
    {
        var orbit = Frozen.WithCovariance(Covariance.FromSigmas(1, 1e-4));
        var (prediction, ensemble) = (Predict(orbit, Days(0.26), ["Linear"], "Cartesian")[^1], Sample(orbit, Days(0.26))[^1]);
        var (mean, covariance) = Moments(ensemble.GetSamples());
        Matrix<double> p = Matrix<double>.Build.DenseOfArray(prediction.Covariance), s = Matrix<double>.Build.DenseOfArray(covariance);
        var predicted = Vector<double>.Build.DenseOfEnumerable(prediction.Mean);
        var shift = Vector<double>.Build.Dense(mean.ToArray()) - predicted;
        var residuals = Matrix<double>.Build.DenseOfArray(ensemble.GetSamples()).EnumerateRows().Select(sample => sample - predicted);
        double[] distances = [.. residuals.Select(residual => residual * p.Solve(residual)).Order()];

        var row = Test(prediction, ensemble);
        Assert.Equal(distances.Count(distance => distance < ChiSquared.InvCDF(6, 0.99)) / 500.0, row.Containment);
        double gaps = distances.Select((distance, i) => Math.Pow(ChiSquared.CDF(6, distance) - (i + 0.5) / 500, 2)).Sum();
        Assert.Equal(1 / 6000.0 + gaps, row.Statistic, 3e-10);
        double divergence = (p.Solve(s).Trace() + shift * p.Solve(shift) - 6 + Math.Log(p.Determinant() / s.Determinant())) / 2;
        Assert.Equal(divergence, row.KLDivergence, 5e-11);
        var average = (p + s) / 2;
        double spread = average.Determinant() / Math.Sqrt(p.Determinant() * s.Determinant());
        Assert.Equal(Math.Exp(-shift * average.Solve(shift) / 8) / Math.Sqrt(spread), row.Bhattacharyya, 2e-11);
    }

    [Theory]
    [InlineData(Math.PI)]
    [InlineData(-Math.PI)]
    [InlineData(3 * Math.Tau)]
    public void The_residual_of_an_angle_is_taken_on_the_circle(double longitude)
    {
        var moved = End.With(Vector6.From(k => k == 5 ? longitude : End.Vector[k]), End.Covariance);
        Assert.Equal(Test(End, Draw(End, 1000)).Statistic, Test(moved, Draw(moved, 1000)).Statistic, 4e-9);
    }

    [Fact]
    public void Samples_are_read_with_the_offset_of_each_prediction()
    {
        var ensemble = Sample(Frozen, Days(0.1))[^1];
        var own = Test(Predict(Frozen, Days(0.1), ["Linear"], "MGeqoe")[^1], ensemble);
        var other = Test(Predict(Frozen, Days(0.1) with { PotentialOffset = 2 }, ["Linear"], "MGeqoe")[^1], ensemble);
        Assert.Equal(own.KLDivergence, other.KLDivergence, 0.002);
    }

    // From an independent model with other draws: linear Geqoe, then unscented Cartesian, MGeqoe and Geqoe.
    [Theory]
    [InlineData("NRHO", 0.99, 0.967, 0.988, 0.988)]
    [InlineData("Resonant41", 0.99, 0.972, 0.974, 0.988)]
    [InlineData("ELFO", 0.99, 0.968, 0.972, 0.989)]
    [InlineData("Resonant31", 0.99, 0.968, 0.985, 0.988)]
    public void The_least_containment_of_each_preset_is_that_of_an_independent_model(string name, params double[] expected)
    {
        var orbit = OrbitPresets.Get(name);
        var test = new CovarianceRealismTest(
            [.. Predict(orbit, new(), ["Linear"], "Geqoe"), .. Predict(orbit, new(), ["Unscented"], "Cartesian", "MGeqoe", "Geqoe")]);
        var rows = MonteCarlo.Run(orbit).SelectMany(test.Test).ToLookup(row => $"{row.Method} {row.Coordinates}", row => row.Containment);
        string[] predictors = ["Linear Geqoe", "Unscented Cartesian", "Unscented MGeqoe", "Unscented Geqoe"];
        foreach (var (predictor, least) in predictors.Zip(expected))
        {
            Assert.Equal(101, rows[predictor].Count());
            Assert.Equal(least, rows[predictor].Min(), 0.01);
        }
    }

    [Fact]
    public void Horizons_keep_methods_apart_and_count_seeds_as_runs()
    {
        var span = new PropagationOptions { Steps = 10 };
        var test = new CovarianceRealismTest(Predict(Frozen, span, Both, "Cartesian", "Geqoe"), alpha: 1e-4);
        var ensembles = Enumerable.Range(1, 2).SelectMany(seed => Sample(Frozen, span, 2000, seed));
        var horizons = CovarianceRealismTest.Horizons(ensembles.SelectMany(test.Test));
        Assert.Equal(4, horizons.Count);
        Assert.All(horizons, horizon => Assert.Equal((2, horizon.Coordinates == "Cartesian"), (horizon.Runs, horizon.Rejected)));
    }

    private static RealismResult Test(Gaussian prediction, Ensemble ensemble) =>
        new CovarianceRealismTest([prediction]).Test(ensemble).Single();
}
