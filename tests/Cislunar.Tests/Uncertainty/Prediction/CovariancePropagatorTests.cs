using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class CovariancePropagatorTests
{
    public static MatrixTheoryData<string, Formulation> Orbits { get; } =
        new(OrbitPresets.All.Select(preset => preset.Name), Enum.GetValues<Formulation>());

    [Theory]
    [MemberData(nameof(Orbits))]
    public void With_a_tiny_covariance_both_methods_give_the_moments_of_the_samples(string name, Formulation formulation)
    {
        // The samples' own initial moments are predicted, which takes the noise of the draw out of the comparison.
        var orbit = OrbitPresets.Get(name).WithCovariance(Covariance.FromSigmas(1e-5, 1e-10));

        // The cloud ends thinner than the default tolerance of 0.04 mm.
        var span = new PropagationOptions { Steps = 1, Formulation = formulation, Tolerance = 1e-15 };
        var ensembles = Sample(orbit, span, count: 200);
        var (mean, covariance) = Moments(ensembles[0].GetSamples());
        var start = orbit with { Vector = mean, Covariance = covariance };

        var ends = Predict(start, span with { PotentialOffset = ensembles[0].PotentialOffset }, Both, "All")
            .Where(end => end.ElapsedDays > 0);
        Assert.Equal(10, ends.Count());
        foreach (var end in ends)
        {
            var sampled = Moments(ensembles[1].GetSamples(end.Coordinates));
            Assert.InRange(Mismatch(sampled.Covariance, end.Covariance), 0, 0.01);
            var bias = InSigmas(end.Covariance, end.Map.Wrap(sampled.Mean - end.Vector));
            Assert.All(bias.ToArray(), sigmas => Assert.InRange(sigmas, -0.05, 0.05));
        }
    }

    [Fact]
    public void The_unscented_prediction_is_the_textbook_sum_over_13_separate_trajectories()
    {
        const double N = 6, Alpha = 1, Beta = 2, Kappa = -3, Lambda = Alpha * Alpha * (N + Kappa) - N;
        var orbit = Frozen.WithCovariance(Covariance.FromSigmas(20, 1e-3));
        var offsets = orbit.Covariance.Root.SelectMany(column => new[] { column, -1 * column }).Prepend(default);
        Vector6[] points = [.. offsets.Select(offset =>
            Propagator.Propagate(orbit with { Vector = orbit.Vector + Math.Sqrt(N + Lambda) * offset }, Days(0.8)).Last().Vector)];
        double Weight(int i) => (i == 0 ? Lambda : 0.5) / (N + Lambda);
        var mean = Vector6.From(k => points.Select((point, i) => Weight(i) * point[k]).Sum());

        var predicted = Predict(orbit, Days(0.8), ["Unscented"], "Cartesian")[^1];
        Expect.Near(mean, predicted.Vector, 2e-9, 7e-13);
        foreach (var (index, value) in predicted.Covariance.Index())
        {
            var (row, column) = Math.DivRem(index, 6);
            double expected = points.Select((point, i) =>
                (Weight(i) + (i == 0 ? 1 - Alpha * Alpha + Beta : 0)) * (point - mean)[row] * (point - mean)[column]).Sum();
            Assert.Equal(expected, value, 5e-11 * Math.Sqrt(predicted.Covariance[row, row] * predicted.Covariance[column, column]));
        }
    }

    [Fact]
    public void Sigma_points_on_both_sides_of_the_cut_of_an_angle_are_averaged_on_the_circle()
    {
        var onTheCut = new OrbitState("Cut", Frozen.Epoch, "Moon", [-5000, 0, 0], [0, -0.9, 0.4]).WithCovariance(Frozen.Covariance);
        var linear = Predict(onTheCut, Days(0), ["Linear"], "All")[1..];
        foreach (var (exact, unscented) in linear.Zip(Predict(onTheCut, Days(0), ["Unscented"], "All")[1..]))
        {
            Assert.InRange(Math.Abs(unscented.Mean[5]), Math.PI - 1e-6, Math.PI);
            Assert.InRange(Mismatch(exact.Covariance, unscented.Covariance), 0, 1e-3);
        }
    }

    [Fact]
    public void A_prediction_depends_on_neither_the_other_outputs_nor_the_other_sets_and_methods()
    {
        var many = Predict(Frozen, Days(3, 60), Both, "All");
        foreach (string method in Both)
        {
            var alone = Predict(Frozen, Days(3), [method], "Geqoe")[^1];
            var among = many.Last(gaussian => (gaussian.Method, gaussian.Coordinates) == (method, "Geqoe"));
            Assert.Equal([.. alone.Mean, .. alone.Covariance], among.Mean.Concat(among.Covariance));
        }
    }

    [Fact]
    public void Epochs_on_both_sides_of_the_start_each_get_their_own_arc()
    {
        var around = Predict(Frozen, new() { At = [Frozen.Epoch.AddSeconds(43200), Frozen.Epoch.AddSeconds(-43200)] }, Both, "Cartesian");
        Assert.Equal([-0.5, 0.5, -0.5, 0.5], around.Select(gaussian => gaussian.ElapsedDays));
        Assert.InRange(Mismatch(Predict(Frozen, Days(0.5), ["Linear"], "Cartesian")[^1].Covariance, around[1].Covariance), 0, 6e-8);
    }

    [Fact]
    public void A_Gaussian_in_elements_starts_its_next_arc_unchanged()
    {
        var end = Predict(Frozen, Days(3), ["Unscented"], "Geqoe")[^1];
        foreach (var start in CovariancePropagator.Propagate(end, new() { Propagation = Days(0), Methods = Both, Coordinates = ["Geqoe"] }))
            Assert.InRange(Mismatch(end.Covariance, start.Covariance), 0, 2e-8);
    }

    [Fact]
    public void A_set_that_a_sigma_point_leaves_gives_one_fault_and_the_others_go_on()
    {
        // Escape speed is 0.9902 km/s here.
        var nearEscape = new OrbitState("Edge", Frozen.Epoch, "Moon", [10000, 0, 0], [0, 0.98, 0])
            .WithCovariance(Covariance.FromSigmas(1, 0.01));
        var (outputs, faults) =
            Collect(nearEscape, new() { Propagation = Days(0.02, 4), Methods = Both, Coordinates = ["Equinoctial", "MGeqoe"] });
        Assert.Equal("SigmaPointOutsideDomain", Assert.Single(faults).Id);
        Assert.Equal([5, 5, 5], outputs.CountBy(gaussian => (gaussian.Method, gaussian.Coordinates)).Select(group => group.Value));
        Assert.DoesNotContain(outputs, gaussian => gaussian is { Method: "Unscented", Coordinates: "Equinoctial" });
    }

    [Theory]
    [InlineData(0.39, 0.02, 1)]
    [InlineData(0.3, 1e-5, 2)]
    public void A_prediction_ends_before_one_of_its_trajectories_hits_a_body(double speed, double sigma, int methodsEnded)
    {
        // A periapsis on the surface takes 0.381 km/s here, and comes after 0.23 days.
        var low = new OrbitState("Low", Frozen.Epoch, "Moon", [10000, 0, 0], [0, speed, 0]).WithCovariance(Covariance.FromSigmas(1, sigma));
        var (outputs, faults) = Collect(low, new() { Propagation = Days(0.4, 4), Methods = Both, Coordinates = ["Cartesian"] });
        Assert.Equal(Enumerable.Repeat("SigmaPointImpact", methodsEnded), faults.Select(fault => fault.Id));
        Assert.Equal(10 - 2 * methodsEnded, outputs.Count);
        Expect.Fault("SigmaPointImpact", () => Predict(low, Days(0.4), Both, "Cartesian"));
    }

    [Fact]
    public void An_uncertainty_that_reaches_round_the_orbit_gets_one_warning()
    {
        var warnings = new List<string>();
        var wide = Gaussian.From(Frozen.WithCovariance(Covariance.FromSigmas(100, 1e-3)));
        _ = CovariancePropagator.Propagate(wide, new() { Propagation = Days(20, 20) }, new() { Warning = warnings.Add }).ToArray();
        Assert.Single(warnings);
    }

    [Fact]
    public void Bad_input_fails_before_the_first_output()
    {
        var given = Gaussian.From(Frozen);
        Expect.Fault("NoCovariance", () => Gaussian.From(Frozen.WithCovariance(null)));
        Expect.Fault("UnknownMethod", () => CovariancePropagator.Propagate(given, new() { Methods = ["Cubature"] }));
        Expect.Fault("UnknownCoordinates", () => CovariancePropagator.Propagate(given, new() { Coordinates = ["Polar"] }));
        Expect.Fault("NothingToPredict", () => CovariancePropagator.Propagate(given, new() { Coordinates = [] }));
    }

    private static (List<Gaussian> Outputs, List<CislunarException> Faults) Collect(OrbitState state, PredictionOptions options)
    {
        var faults = new List<CislunarException>();
        return ([.. CovariancePropagator.Propagate(Gaussian.From(state), options, new() { Error = faults.Add })], faults);
    }
}
