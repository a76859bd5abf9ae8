using Cislunar.Estimation;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Estimation;

/// <summary>A stage whose area-to-mass takes a new value, 0.02 ± 0.004 m²/kg, every two weeks, and is fitted as a constant.</summary>
public class TumblingStageTests(ITestOutputHelper output)
{
    private const int Stages = 20;

    private static readonly OrbitState Start = Campaign.Orbit("Earth", 60_000, 250_000);
    private static readonly PropagationOptions Quick =
        new() { Formulation = Formulation.Cartesian, PotentialOffset = 0, Tolerance = 1e-11 };
    private static readonly double[] Noises = [0, 1e-9, 3e-9, 1e-8];

    [Fact]
    public void Eleven_weeks_on_it_is_often_outside_the_region_unless_process_noise_is_added()
    {
        (bool IsHeld, double Radius)[][] trials = [.. Enumerable.Range(0, Stages).Select(Trial)];
        int[] held = [.. Noises.Select((_, k) => trials.Count(trial => trial[k].IsHeld))];
        foreach (var (k, noise) in Noises.Index())
            output.WriteLine($"{noise}: {held[k]} held, radius {trials.Select(trial => trial[k].Radius).Order().ElementAt(Stages / 2):F0}");
        Assert.InRange(held[0], 0, 0.5 * Stages);
        Assert.InRange(held[^1], 0.9 * Stages, Stages);
    }

    /// <summary>Six weeks of observations, and the region of each noise.</summary>
    private static (bool IsHeld, double Radius)[] Trial(int seed)
    {
        List<Observation> rows = [];
        var state = Start;
        for (int fortnight = 0; fortnight < 8; fortnight++)
        {
            var forces = ForceModel.Create(new() { AreaToMass = 0.02 + 0.004 * StandardDraws.Sample(-1 - seed, fortnight)[0] });
            if (fortnight < 3)
                rows.AddRange(new Campaign(state, 0, 4.4, 9, 13.4) { Forces = forces }.Noisy(3 * seed + fortnight));
            var span = TimeSpan.FromDays(fortnight < 7 ? 14 : 21);
            state = Propagator.Propagate(state, Quick with { Duration = span, Steps = 1, ForceModel = forces }).Last();
        }
        var fit = OrbitFitter.Fit(rows, new() { ForceModel = ForceModel.Default, SolveAreaToMass = true, InitialState = Start });
        return [.. Noises.Select(noise => Region(fit, state, noise))];
    }

    private static (bool IsHeld, double Radius) Region(OrbitFit fit, OrbitState truth, double noise)
    {
        var options =
            new PredictionOptions { Coordinates = ["Cartesian"], Propagation = Quick with { At = [truth.Epoch], ProcessNoise = noise } };
        var region = SkyPositions.Get(CovariancePropagator.Propagate(Gaussian.From(fit), options).Single(), Campaign.Sites[0]);
        var line = new Observer(region.Site, truth.Epoch).LineOfSight(truth.Vector);
        double miss = 3600 * TangentPlane.At(region.RightAscensionDegrees, region.DeclinationDegrees).DegreesTo(line);
        return (miss <= region.Radius99Arcseconds, region.Radius99Arcseconds.Value);
    }
}
