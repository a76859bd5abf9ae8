using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

/// <summary>Clouds at their default tolerance, against DOP853 in Cartesian equations at a far tighter one.</summary>
public class CloudAccuracyTests
{
    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");

    [Fact]
    public void On_the_reference_orbits_every_sample_stays_within_a_centimetre() => Assert.All(
        Repository.Reference("propagation.csv").Where(row => row.Text("Name") != "ELFO30"),
        row => StaysWithinACentimetre(row.State, sigma: 1, samples: 64));

    [Theory]
    [InlineData("ELFO")]
    [InlineData("NRHO")]
    public void So_does_it_in_the_tails_of_a_large_run(string preset) => StaysWithinACentimetre(OrbitPresets.Get(preset), 1, samples: 3000);

    [Fact]
    public void So_does_it_on_arbitrary_orbits() =>
        Property.Orbits.Holds(20, orbit => StaysWithinACentimetre(orbit with { Duration = TimeSpan.FromDays(1) }, sigma: 1, samples: 40));

    [Fact]
    public void So_does_it_low_in_the_lunar_field() => StaysWithinACentimetre(
        About(Body.Moon, 1850, 0.01) with { Duration = TimeSpan.FromHours(4) }, 0.1, 12, ForceModel.Create(new() { MoonDegree = 30 }));

    /// <summary>Adams' method carries these through an eclipse in every revolution: loosened in the narrow cloud alone.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void So_does_it_across_the_edges_of_shadows(double sigma) => StaysWithinACentimetre(
        About(Body.Moon, 2500, 0.1) with { Duration = TimeSpan.FromHours(12) }, sigma, 300, ForceModel.Create(new() { AreaToMass = 0.05 }));

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    [InlineData(1000)]
    public void So_does_it_through_a_close_flyby(double sigma) => StaysWithinACentimetre(BeforeFlyby(), sigma, samples: 200);

    /// <summary>The probes leave the elements at the start, while samples this near the nominal stay in them.</summary>
    [Fact]
    public void So_does_it_when_only_the_edge_of_the_cloud_leaves_the_elements()
    {
        Vector6 leaving = new(-90297.63, -170697.18, -62246.74, -0.52223516, -0.72077204, -0.644661);
        var state = new OrbitState("A", Epoch.Parse("2027-01-19T03:32:24 TDB"), "Moon", ReferenceFrame.Icrf.Name, leaving);
        StaysWithinACentimetre(state with { Duration = TimeSpan.FromDays(-13) }, sigma: 1, samples: 2);
    }

    /// <summary>An offset that suits a higher pass lets h̃ fall to zero near the Moon, where rounding would cost metres.</summary>
    [Theory]
    [InlineData(1.0)]
    [InlineData(1.5)]
    [InlineData(1.8)]
    public void One_trajectory_leaves_the_elements_before_their_rounding_shows(double offset)
    {
        var options = new PropagationOptions { Steps = 1, PotentialOffset = offset };
        var tight = Propagator.Propagate(BeforeFlyby(), options with { Formulation = Formulation.Cartesian, Tolerance = 1e-15 });
        Expect.Near(tight.Last().Vector, Propagator.Propagate(BeforeFlyby(), options).Last().Vector, 4e-6, 7e-12);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(100, false)]
    [InlineData(0.001, false)]
    public void Only_a_cloud_that_is_neither_scattered_nor_very_thin_gets_a_looser_tolerance(double sigma, bool loosens)
    {
        var state = Frozen.WithCovariance(Covariance.FromSigmas(sigma, 1e-5 * sigma));
        var plan = PropagationPlan.Create(state, new(), RunControl.Default).ForCloud(100);
        var initial = new GaussianDistribution(Gaussian.From(state));
        var found = new ToleranceSearch(plan, initial.StateOf, RunControl.Default).Find();
        Assert.Equal((loosens, loosens), (found.Tolerance > plan.Tolerance, found.IsAnchored));
    }

    private static OrbitState About(Body center, double semiMajorAxis, double eccentricity) =>
        new KeplerianElements(semiMajorAxis, eccentricity, 0.35, 0.3, 0.7, 0).ToOrbitState("A", Frozen.Epoch, center, ReferenceFrame.Icrf);

    /// <summary>About the Earth, three days before a pass 360 km above the Moon, and lasting a week beyond it.</summary>
    private static OrbitState BeforeFlyby()
    {
        var before = Propagator.Propagate(About(Body.Moon, -6000, 1.35), new() { Duration = TimeSpan.FromDays(-3), Steps = 1 }).Last();
        return before.Convert("Earth") with { Duration = TimeSpan.FromDays(10) };
    }

    private static void StaysWithinACentimetre(OrbitState state, double sigma, int samples, ForceModel model = null)
    {
        Ensemble[] Run(Formulation formulation, double? tolerance) => [.. MonteCarlo.Run(state, new()
        {
            SampleCount = samples,
            Covariance = Covariance.FromSigmas(sigma, 1e-5 * sigma),
            Propagation = new() { Formulation = formulation, Tolerance = tolerance, ForceModel = model ?? ForceModel.Default },
        })];

        var tight = Run(Formulation.Cartesian, 1e-15);
        foreach (var (expected, actual) in Enum.GetValues<Formulation>().SelectMany(formulation => tight.Zip(Run(formulation, null))))
        {
            Assert.Equal(expected.Cloud.Survivors, actual.Cloud.Survivors);
            for (int i = 0; i < actual.SampleCount; i++)
                Assert.InRange((actual.Cloud[i] - expected.Cloud[i]).Position.Length, 0, 1e-5);
        }
    }
}
