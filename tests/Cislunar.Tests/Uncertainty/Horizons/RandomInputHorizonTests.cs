using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Uncertainty;

public class RandomInputHorizonTests
{
    private const int Count = 1000;

    private static readonly OrbitState Known = Frozen.WithCovariance(Covariance.FromSigmas(0.01, 1e-6));
    private static readonly Maneuver Trim = new() { After = TimeSpan.FromHours(1), DeltaV = [0.005, 0, 0], MagnitudeFraction = 0.01 };

    private static readonly Dictionary<string, PropagationOptions> Cases = new()
    {
        ["Timed"] = Hours(30, Trim),
        ["Apsis"] = Hours(30, Trim with { After = null, AtEvent = OrbitEventKind.Periapsis }),
        ["Noise"] = Hours(30) with { ProcessNoise = 1e-5 },
        ["Sunlight"] = Hours(30) with { ForceModel = ForceModel.Create(new() { AreaToMass = 10, AreaToMassSigma = 3 }) },
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    /// <summary>Of 40 fair coins, fewer than 8 or more than 32 show heads once in 24,000 times.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void About_half_of_all_seeds_are_rejected_at_the_horizon(string name)
    {
        var horizon = Find(Cases[name]);
        Assert.Equal("Curvature", horizon.EndedBy);
        var span = Cases[name] with { Steps = null, At = [Known.Epoch.AddSeconds(86400 * horizon.HorizonDays)] };
        var test = new HenzeZirklerTest(["Cartesian"]);
        var runs = MonteCarlo.Run(Known, new() { Propagation = span, SampleCount = Count, Seeds = [.. Enumerable.Range(1, 40)] });
        Assert.InRange(runs.Count(ensemble => !test.Test(ensemble).Single().IsGaussian), 8, 32);
    }

    [Fact]
    public void Errors_too_small_to_matter_leave_the_horizon_where_it_was()
    {
        double Days(PropagationOptions span) => Find(span, Frozen).HorizonDays;
        Assert.Equal(1, Days(Hours(60) with { ProcessNoise = 1e-15 }) / Days(Hours(60)), 2e-4);
    }

    [Fact]
    public void A_burn_that_lasts_from_an_apsis_is_passed_over_as_its_impulse_is()
    {
        var start = OrbitState.FromKeplerian("A", Frozen.Epoch, "Moon", [4000, 0.3, 1.2, 0, 0, 0.7])
            .WithCovariance(Covariance.FromSigmas(0.1, 1e-6));
        var burn = new Maneuver { AtEvent = OrbitEventKind.Periapsis, DeltaV = [0.02, 0, 0], Duration = TimeSpan.FromMinutes(10) };
        Assert.Equal("Span", HorizonSearch.Find(start, new() { Propagation = Hours(8, burn), Coordinates = ["Geqoe"] })[0].EndedBy);
    }

    private static HorizonEstimate Find(PropagationOptions span, OrbitState? start = null) =>
        HorizonSearch.Find(start ?? Known, new() { Propagation = span, Coordinates = ["Cartesian"], SampleCount = Count })[0];
}
