using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class DispersionTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");
    private static readonly ForceModel MoonAlone =
        ForceModel.Create(new() { GM = new Dictionary<string, double> { ["Earth"] = 0, ["Sun"] = 0 } });

    private readonly List<string> warnings = [];

    private DispersionMeter Meter => new(new() { Warning = warnings.Add });

    [Fact]
    public void An_ensemble_gives_the_statistics_of_its_own_samples()
    {
        var ensemble = MonteCarlo.Run(Frozen, new() { SampleCount = 1001 }).Last();
        var ((r, v), row) = (ensemble.Nominal.Vector, Meter.Measure(ensemble));
        Vector6[] errors = [.. ensemble.GetStates().Select(sample => sample.Vector - ensemble.Nominal.Vector)];
        Vector3d[] axes = [r.Unit, r.Cross(v).Cross(r).Unit, r.Cross(v).Unit];
        double Sigma(int k)
        {
            double[] parts = [.. errors.Select(error => (k < 3 ? error.Position : error.Velocity).Dot(axes[k % 3]))];
            double mean = parts.Average();
            return Math.Sqrt(parts.Sum(part => (part - mean) * (part - mean)) / 1000);
        }

        Assert.All(Sigmas(row).Index(), sigma => Assert.Equal(1, sigma.Item / Sigma(sigma.Index), 1e-13));
        double[] distances = [.. errors.Select(error => error.Position.Length).Order()];
        Assert.Equal(distances[500], row.Distance50.Value, 1e-10);
        Assert.Equal(distances[990], row.Distance99.Value, 1e-10);
        Assert.Equal((0, 0), (row.ImpactProbability, row.ImpactLow));
        Assert.Equal(0.003823, row.ImpactHigh.Value, 1e-6);
        Assert.Empty(warnings);
    }

    /// <summary>The solution of Clohessy and Wiltshire, with errors that start independent in inertial axes.</summary>
    [Fact]
    public void On_a_circular_orbit_the_sigmas_are_those_of_the_closed_form()
    {
        const double Radius = 3000, Position = 0.01, Velocity = 2e-6, Time = 20_000;
        double n = Math.Sqrt(Body.Moon.GM / Math.Pow(Radius, 3)), t = n * Time, s = Math.Sin(t), c = Math.Cos(t), u = Velocity / n;
        double Sum(double x, double y, double vx, double vy) =>
            Math.Sqrt(Position * Position * (x * x + y * y) + u * u * (vx * vx + vy * vy));
        double[] expected = [Sum(2 - c, s, s, 2 - 2 * c), Sum(2 * s - 3 * t, 2 * c - 1, 2 * c - 2, 4 * s - 3 * t), Sum(c, 0, s, 0)];

        var orbit = OrbitState.FromKeplerian("A", Frozen.Epoch, "Moon", [Radius, 0, 0.7, 1, 0, 2])
            .WithCovariance(Covariance.FromSigmas(Position, Velocity));
        var span = new PropagationOptions { Duration = TimeSpan.FromSeconds(Time), Steps = 1, ForceModel = MoonAlone };
        var predicted = Meter.Measure(Predictions.Predict(orbit, span, ["Linear"], "Cartesian")[^1]);
        var sampled = Meter.Measure(Predictions.Sample(orbit, span, 20_000)[^1]);
        Assert.All(Sigmas(predicted).Zip(expected), pair => Assert.Equal(1, pair.First / pair.Second, 1e-9));
        Assert.All(Sigmas(sampled).Zip(expected), pair => Assert.Equal(1, pair.First / pair.Second, 4 / Math.Sqrt(40_000)));
    }

    /// <summary>The quantiles of χ with three degrees of freedom, and with one.</summary>
    [Theory]
    [InlineData(1, 1.538172, 3.368214)]
    [InlineData(0, 0.674490, 2.575829)]
    public void A_Gaussian_has_the_distances_of_the_chi_distribution(double across, double median, double high)
    {
        var covariance = Covariance.FromRoot([new(1, 0, 0, 0, 0, 0), new(0, across, 0, 0, 0, 0), new(0, 0, across, 0, 0, 0)]);
        var row = Meter.Measure(Frozen.WithCovariance(covariance));
        Assert.Equal(1, row.Distance50.Value / median, 0.005);
        Assert.Equal(1, row.Distance99.Value / high, 0.01);
        Assert.Null(row.ImpactProbability);
    }

    [Fact]
    public void A_Gaussian_in_elements_is_measured_as_the_curved_cloud_and_a_wrapped_one_gets_one_warning()
    {
        var (orbit, span) = (Frozen.WithCovariance(Covariance.FromSigmas(20, 2e-4)), Predictions.Days(10, 5));
        var meter = Meter;
        var predictions = Predictions.Predict(orbit, span, ["Unscented"], "Geqoe");
        var predicted = predictions.Select(meter.Measure).ToArray()[^1];
        Assert.Contains("mislead", Assert.Single(warnings));

        var drawn = meter.Measure(Predictions.Draw(predictions[^1], 200_000));
        Assert.All(Sigmas(predicted).Zip(Sigmas(drawn)), pair => Assert.Equal(1, pair.First / pair.Second, 0.02));
        Assert.InRange(predicted.SigmaR.Value / meter.Measure(predictions[^1].ToOrbitState()).SigmaR.Value, 1.05, 100);
    }

    /// <summary>
    /// From far away, a path hits if it starts within a disc of the B-plane. With the nominal at its centre and equal sigmas, the chance is
    /// Rayleigh's. The disc's radius follows from the energy and the angular momentum.
    /// </summary>
    [Fact]
    public void The_impact_probability_is_that_of_the_B_plane()
    {
        const double Far = 60_000, Speed = 1, Sigma = 3000;
        double radius = Body.Moon.Radius * Math.Sqrt(1 + 2 * Body.Moon.GM * (1 / Body.Moon.Radius - 1 / Far) / (Speed * Speed));
        var approach = new OrbitState("A", Frozen.Epoch, "Moon", [Far, 0, 0], [-Speed, 0, 0])
            .WithCovariance(Covariance.FromRoot([new(0, Sigma, 0, 0, 0, 0), new(0, 0, Sigma, 0, 0, 0)]));
        var span = Predictions.Days(1) with { ForceModel = MoonAlone, Formulation = Formulation.Cartesian };
        var row = Meter.Measure(Predictions.Sample(approach, span, 10_000)[^1]);

        double expected = 1 - Math.Exp(-radius * radius / (2 * Sigma * Sigma)), error = Math.Sqrt(expected * (1 - expected) / 10_000);
        Assert.Equal(expected, row.ImpactProbability.Value, 4 * error);
        Assert.Equal(2 * 1.96 * error, row.ImpactHigh.Value - row.ImpactLow.Value, 2e-4);
        Assert.Null(row.Distance99);
    }

    [Theory]
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(0, 20, 0, 0.1611)]
    [InlineData(1, 29, 0.0061, 0.1718)]
    public void The_interval_is_Wilsons(int hits, int trials, double low, double high)
    {
        Assert.Equal(low, Proportion.Of(hits, trials).Low, 5e-5);
        Assert.Equal(high, Proportion.Of(hits, trials).High, 5e-5);
    }

    private static double[] Sigmas(Dispersion row) =>
        [.. new[] { row.SigmaR, row.SigmaT, row.SigmaN, row.SigmaVR, row.SigmaVT, row.SigmaVN }.Select(sigma => sigma.Value)];
}
