using Cislunar.Coordinates;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

public class SunlightErrorTests
{
    private const double AreaToMass = 0.02, Sigma = 0.004;

    private static readonly OrbitState Halo = OrbitPresets.Get("NRHO").WithCovariance(Covariance.FromSigmas(0.01, 1e-7));
    private static readonly ForceModel Uncertain = ForceModel.Create(new() { AreaToMass = AreaToMass, AreaToMassSigma = Sigma });
    private static readonly PropagationOptions Span = new() { Duration = TimeSpan.FromDays(1), Steps = 1 };

    [Theory]
    [InlineData(Formulation.MGeqoe)]
    [InlineData(Formulation.Cartesian)]
    public void A_lane_with_scaled_sunlight_moves_as_that_area_to_mass_does(Formulation formulation)
    {
        double[] scales = [.. Enumerable.Range(0, 70).Select(lane => 0.5 + lane / 50.0)];
        var plan = PropagationPlan.Create(Halo, Span with { ForceModel = Uncertain, Formulation = formulation }, RunControl.Default);
        Vector6[] lanes = [.. scales.Select(_ => plan.Start.Vector)];
        var block = IBlockPropagator.Start(
            plan.ForCloud(70) with { Inputs = ChosenInputs.OfSunlight(scales) }, plan.Timelines[0], lanes, CancellationToken.None);
        block.Reach(86400);
        block.CopyAt(86400, lanes);
        Assert.All([0, 33, 69], lane => Expect.Near(End(Halo, scales[lane] * AreaToMass), lanes[lane], 1e-8, 1e-13));
    }

    [Theory]
    [InlineData("Linear", 0)]
    [InlineData("Linear", -0.9)]
    [InlineData("Unscented", -0.9)]
    public void Predictions_and_samples_honour_the_sigma_and_its_correlation_with_the_state(string method, double correlation)
    {
        // Only VX is correlated. Each column is the effect of one independent draw.
        Vector6 Effect(Vector6 error, double sigmas) => 0.5 * (
            End(Halo with { Vector = Halo.Vector + error }, AreaToMass + sigmas * Sigma)
            - End(Halo with { Vector = Halo.Vector - error }, AreaToMass - sigmas * Sigma));
        var expected = Covariance.FromRoot(
        [
            .. Halo.Covariance!.Root.Select((column, k) => Effect(column, k == 3 ? correlation : 0)),
            Effect(default, Math.Sqrt(1 - correlation * correlation)),
        ]);

        var own = new OwnModel { Forces = Uncertain, AreaToMassCovariance = new(0, 0, 0, correlation * 1e-7 * Sigma, 0, 0) };
        var start = MGeqoeState.From(own.Attach(Halo).Convert(frame: "MoonFixed"), PotentialOffsets.Of(Halo)!.Value);
        var options = new PredictionOptions { Propagation = Span, Methods = [method], Coordinates = ["Cartesian"] };
        var predicted = CovariancePropagator.Propagate(Gaussian.From(start), options).Last();
        Assert.InRange(Predictions.Mismatch(expected, predicted.Covariance), 0, 2e-6);
        var cloud = MonteCarlo.RunFrom(start, new() { Propagation = Span, SampleCount = 20_000 }).Last().GetSamples("Cartesian");
        Assert.InRange(Predictions.Mismatch(expected, Predictions.Moments(cloud).Covariance), 0, 0.06);
    }

    [Fact]
    public void A_state_is_propagated_with_its_own_forces_unless_others_are_given()
    {
        var own = new ModeledState(Halo, new() { Forces = Uncertain });
        var end = Propagator.Propagate(own, Span).Last();
        Assert.Equal((End(Halo, AreaToMass), Uncertain), (end.Vector, Assert.IsType<ModeledState>(end).ForceModel));
        Assert.Equal(End(Halo, 0), Propagator.Propagate(own, Span with { ForceModel = ForceModel.Default }).Last().Vector);
    }

    [Fact]
    public void A_stream_is_Philox_with_Box_and_Mullers_transform()
    {
        var draws = new Vector3d[7];
        InputDraws.Fill(-5, 3, 9L << 32 | 8, 100, draws);
        var (high, low) = StandardDraws.Philox(unchecked((uint)-5), 2, 106, 3, 8, 9);
        static double Uniform(ulong word) => ((uint)word + 0.5) / (1L << 32);
        static Vector3d Pair(ulong bits) => Math.Sqrt(-2 * Math.Log(Uniform(bits >> 32)))
            * new Vector3d(double.CosPi(2 * Uniform(bits)), double.SinPi(2 * Uniform(bits)), 0);
        Assert.InRange((draws[6] - Pair(high) with { Z = Pair(low).X }).Length, 0, 1e-14);
    }

    private static Vector6 End(OrbitState start, double areaToMass) =>
        Propagator.Propagate(start, Span with { ForceModel = ForceModel.Create(new() { AreaToMass = areaToMass }) }).Last().Vector;
}
