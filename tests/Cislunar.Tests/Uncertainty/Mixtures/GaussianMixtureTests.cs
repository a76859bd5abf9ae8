using Cislunar.Ephemerides;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Uncertainty.Mixtures;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class GaussianMixtureTests
{
    private static readonly GaussianMixture[] Month = Mix(Halo, Days(30));

    [Fact]
    public void The_cubature_has_the_moments_of_a_normal_distribution_to_degree_five()
    {
        double Mean(Func<Vector6, double> of) => Cubature.Points.Zip(Cubature.Weights, (point, weight) => weight * of(point)).Sum();
        Assert.Equal(1, Mean(_ => 1), 1e-14);
        Assert.Equal(1, Mean(x => x[2] * x[2]), 1e-14);
        Assert.Equal(3, Mean(x => Math.Pow(x[5], 4)), 1e-14);
        Assert.Equal(1, Mean(x => Math.Pow(x[0] * x[5], 2)), 1e-14);
        Assert.Equal(0, Mean(x => x[0] * x[1] * x[2] * x[3] * (1 + x[4])), 1e-14);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(301)]
    public void A_split_keeps_the_mean_and_the_covariance(int count)
    {
        var children = new InitialComponent(1, draw => draw).Split(Matrix6.Unit(new(1, 2, 3, -4, 5, 6)), count);
        double Mean(Func<Vector6, double> of) => children.Sum(
            child => child.Weight * Cubature.Points.Zip(Cubature.Weights, (point, weight) => weight * of(child.StateOf(point))).Sum());
        Assert.All(Enumerable.Range(0, 6), i => Assert.Equal(0, Mean(x => x[i]), 1e-14));
        Assert.All(Enumerable.Range(0, 36), i => Assert.Equal(i % 7 == 0 ? 1 : 0, Mean(x => x[i / 6] * x[i % 6]), 1e-14));
    }

    [Fact]
    public void Each_coordinate_system_goes_back_to_the_state_and_knows_the_volume_of_its_Jacobian()
    {
        var state = Halo.Vector + new Vector6(3000, -2000, 1000, 0.01, 0.02, -0.01);
        var systems = CoordinateSystem.About(Halo.Vector, Body.Moon, Primaries.BuiltIn(Body.Moon, Halo.Epoch));
        Assert.Equal(CoordinateSystem.MostAtOneTime, systems.Length);
        Assert.All(systems, system =>
        {
            Vector6 In(Vector6 cartesian)
            {
                WideState<Scalar> lane = cartesian;
                system.FromCartesian<Scalar>(new(ref lane));
                return lane.Value();
            }
            Vector6[] arms = [.. Matrix6.Identity.Select((axis, k) => (k < 3 ? 0.1 : 1e-6) * axis)];
            double shrinkage = Matrix6.Eliminate([.. arms.Select(arm => 0.5 * (In(state + arm) - In(state - arm)))]);
            Expect.Near(state, system.ToCartesian(In(state)), 1e-9, 3e-15);
            Assert.Equal(Matrix6.LogDiagonal(arms) - shrinkage, system.LogVolume(In(state)), 2e-8);
        });
    }

    [Fact]
    public void The_density_at_the_start_is_that_of_the_Gaussian_with_its_guard()
    {
        double peak = -3 * Math.Log(Math.Tau) - 3 * Math.Log(1e-5);
        double expected = peak + Math.Log(0.999 * Math.Exp(-2.5) + 0.001 / 729 * Math.Exp(-2.5 / 9));
        Assert.Equal(expected, Month[0].LogDensity((Halo.Vector + new Vector6(0, 2, 0, 1e-5, 0, 0)).ToArray()), 1e-10);
    }

    [Fact]
    public void The_density_is_finite_where_no_component_exists_and_refuses_what_is_no_state()
    {
        Assert.InRange(Month[1].LogDensity([1e5, 0, 0, 50, 0, 0]), double.MinValue, -1e6);
        Expect.Fault("InvalidState", () => Month[1].LogDensity([1, 2, 3]));
        Expect.Fault("InvalidState", () => Month[1].LogDensity([1, 2, 3, 4, 5, double.NaN]));
    }

    [Fact]
    public void One_state_has_the_same_density_alone_as_in_a_cloud()
    {
        var cloud = Sample(Halo, Days(30), 37)[^1].Cloud;
        Assert.Equal(
            Month[1].Density.LogAt(cloud, RunControl.Default),
            Enumerable.Range(0, 37).Select(i => Month[1].LogDensity(cloud[i].ToArray())));
    }

    [Fact]
    public void Its_own_samples_pass_its_test_at_about_the_level_of_the_test()
    {
        List<string> warnings = [];
        var test = CovarianceRealismTest.Of([Month[1]], control: new() { Warning = warnings.Add });
        RealismResult[] rows = [.. MonteCarlo.RunFrom(Month[1], new() { SampleCount = 2000, Seeds = [.. Enumerable.Range(1, 40)] })
            .SelectMany(test.Test)];
        Assert.InRange(rows.Average(row => row.PValue), 0.3, 0.7);
        Assert.Equal(0.99, rows.Average(row => row.Containment), 0.002);
        Assert.All(rows, row => Assert.Null(row.KLStandardError));
        Assert.Contains(warnings, warning => warning.Contains("only moments", StringComparison.Ordinal));
    }

    [Fact]
    public void A_mixture_of_another_covariance_is_rejected()
    {
        var row = Score(Mix(Halo.Widened(1.2), Days(30)), Halo, Days(30), 2000)[^1];
        Assert.False(row.IsRealistic);
        Assert.InRange(row.KLDivergence, 0.1, 0.25);
    }

    [Fact]
    public void Its_dispersion_is_that_of_the_samples()
    {
        var meter = new DispersionMeter();
        Dispersion expected = meter.Measure(Sample(Halo, Days(30), 10_000)[^1]), actual = meter.Measure(Month[1]);
        Func<Dispersion, double?>[] values = [row => row.SigmaR, row => row.SigmaT, row => row.SigmaVN, row => row.Distance99];
        Assert.All(values, value => Assert.Equal(1, value(actual) / value(expected) ?? 0, 0.05));
    }

    [Fact]
    public void It_is_never_taken_for_one_Gaussian_unasked() => Expect.Fault("NotAGaussian", () => Gaussian.From(Month[1], null));
}
