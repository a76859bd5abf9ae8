using Cislunar.Statistics;
using Cislunar.Uncertainty;
using MathNet.Numerics.Statistics;

namespace Cislunar.Tests.Statistics;

public class PrincipalComponentsTests
{
    [Fact]
    public void At_the_halo_orbits_perilune_the_Cartesian_cloud_curves_and_the_elements_do_not()
    {
        var options = new MonteCarloOptions { Propagation = new() { Duration = TimeSpan.FromDays(3.25), Steps = 1 } };
        var ensemble = MonteCarlo.Run(OrbitPresets.Get("NRHO"), options).Last();

        // A bend is a thin component that follows the square of the widest. A correlation under 0.1 cannot be seen.
        double Bend(string set)
        {
            double[][] components = PrincipalComponents.Of(ensemble.GetSamples(set)).ToColumnArrays();
            return components[1..].Max(thin => Math.Abs(Correlation.Pearson(thin, components[0].Select(wide => wide * wide))));
        }
        Assert.InRange(Bend("Cartesian"), 0.7, 1);
        Assert.InRange(Bend("MGeqoe"), 0, 0.1);
    }

    [Fact]
    public void A_direction_too_thin_for_a_covariance_matrix_is_recovered()
    {
        var random = new Random(1);
        var samples = new double[500, 2];
        double[] thin = new double[500];
        for (int i = 0; i < thin.Length; i++)
        {
            (double wide, thin[i]) = (random.NextDouble(), random.NextDouble());
            (samples[i, 0], samples[i, 1]) = (wide, 1e4 * (wide + 1e-11 * thin[i]));
        }
        Assert.InRange(Math.Abs(Correlation.Pearson(PrincipalComponents.Of(samples).Column(1), thin)), 0.99, 1);
    }
}
