using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Statistics;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class GaussianTests
{
    private const double Offset = 1.3;

    [Theory]
    [InlineData("Icrf")]
    [InlineData("EarthMoonRotating")]
    public void A_covariance_goes_into_elements_as_its_samples_do_and_comes_back(string frame)
    {
        var small = Frozen.WithCovariance(Covariance.FromSigmas(1e-3, 1e-8));
        var cloud = Sample(small, Days(0) with { PotentialOffset = Offset })[0];
        var state = small.WithCovariance(Moments(cloud.GetSamples()).Covariance);

        var elements = MGeqoeState.From(state.Convert(frame: frame), Offset);
        Assert.InRange(Mismatch(Moments(cloud.GetSamples("MGeqoe")).Covariance, elements.Covariance), 0, 1e-6);
        Assert.InRange(Mismatch(state.Covariance, elements.ToOrbitState().Covariance), 0, 3e-14);
    }

    [Fact]
    public void Elements_are_sampled_as_a_Gaussian_in_the_elements()
    {
        var elements = MGeqoeState.From(Predict(Frozen, Days(3), ["Linear"], "Cartesian")[^1].ToOrbitState(), Offset);
        var options = new MonteCarloOptions { SampleCount = 100, Propagation = Days(0) with { PotentialOffset = Offset } };
        ExpectStandardDraws(Gaussian.From(elements), MonteCarlo.RunFromElements(elements, options).Single());
    }

    [Fact]
    public void A_prediction_is_sampled_in_its_own_coordinates()
    {
        foreach (var end in Predict(Frozen, Days(3), ["Unscented"], "All")[5..])
        {
            var options = new MonteCarloOptions { SampleCount = 100, Propagation = new() { PotentialOffset = end.PotentialOffset } };
            ExpectStandardDraws(end, MonteCarlo.RunFromGaussian(end, options).Single());
        }
    }

    [Fact]
    public void The_Cartesian_cloud_of_a_Gaussian_in_elements_is_the_curved_one_of_the_Monte_Carlo_run()
    {
        var drawn = Draw(Predict(Frozen, Days(3), ["Unscented"], "Geqoe")[^1], 4000);
        Assert.False(new HenzeZirklerTest(["Cartesian"]).Test(drawn).Single().IsGaussian);
        var flown = Sample(Frozen, Days(3), 4000)[^1];
        Assert.InRange(Mismatch(Moments(flown.GetSamples()).Covariance, Moments(drawn.GetSamples()).Covariance), 0, 0.25);
    }

    [Fact]
    public void Linear_predictions_in_every_set_are_the_same_Cartesian_state()
    {
        var ends = Predict(Frozen, Days(3), ["Linear"], "All")[5..];
        foreach (var end in ends)
        {
            Expect.Near(ends[0].Vector, end.ToOrbitState().Vector, 2e-11, 7e-15);
            Assert.InRange(Mismatch(ends[0].Covariance, end.ToOrbitState().Covariance), 0, 1e-9);
            Assert.Equal(Math.Sqrt(Enumerable.Range(0, 3).Sum(k => ends[0].Covariance[k, k])), end.PositionSigma.Value, 5e-13);
        }
    }

    [Fact]
    public void Elements_too_uncertain_to_be_a_state_are_refused()
    {
        var elements = MGeqoeState.From(Frozen, Offset) with { Covariance = Covariance.FromSigmas(10, 1e-3) };
        Expect.Fault("SampleOutsideDomain", () => MonteCarlo.RunFromElements(elements).ToArray());
        Expect.Fault("SigmaPointOutsideDomain", () => CovariancePropagator.Propagate(Gaussian.From(elements)).ToArray());
    }

    private static void ExpectStandardDraws(Gaussian gaussian, Ensemble ensemble)
    {
        var table = ensemble.GetSamples(gaussian.Coordinates);
        for (int i = 0; i < ensemble.SampleCount; i++)
        {
            var residual = gaussian.Map.Wrap(Cislunar.Numerics.Vector6.From(k => table[i, k]) - gaussian.Vector);
            Expect.Near(StandardDraws.Sample(ensemble.Seed.Value, i), InSigmas(gaussian.Covariance, residual), 3e-8, 4e-8);
        }
    }
}
