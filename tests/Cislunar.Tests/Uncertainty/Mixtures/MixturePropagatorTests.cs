using System.Globalization;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Uncertainty.Mixtures;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class MixturePropagatorTests
{
    /// <summary>Its perilune is about 60 km up, and comes after 0.29 days.</summary>
    private static readonly OrbitState Low =
        OrbitState.FromKeplerian("Low", Epoch.Parse("2027-03-01"), "Moon", [6800, 1 - 1800.0 / 6800, 1, 0, 0, Math.PI]);

    /// <summary>Its cloud goes round the orbit in about two weeks.</summary>
    private static readonly OrbitState Navigation = OrbitState
        .FromKeplerian("Navigation", Epoch.Parse("2028-06-01"), "Earth", [26560, 0.01, double.DegreesToRadians(55), 0, 0, 0])
        .WithCovariance(Covariance.FromSigmas(100, 1e-2));

    [Theory]
    [InlineData("ELFO", 3, 1)]
    [InlineData("Resonant41", 27.3, 1)]
    [InlineData("ELFO", 30, 9)]
    [InlineData("NRHO", 30, 30)]
    [InlineData("NRHO", 45, 800)]
    public void A_preset_stays_realistic_with_few_components(string name, double days, int most) =>
        Assert.InRange(AssertRealistic(OrbitPresets.Get(name), Days(days, 10)).Max(mixture => mixture.ComponentCount), 1, most);

    [Theory]
    [InlineData(1, 3)]
    [InlineData(10, 60)]
    public void The_flyby_of_Artemis_II_stays_realistic(double factor, int most)
    {
        var state = OrbitFile.Read(Repository.RealFile("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc"))
            .Single(one => one.Epoch == Epoch.Parse("2026-04-04T01:57:51.319"));
        Assert.InRange(AssertRealistic(state.Widened(factor), Days(6, 20)).Max(mixture => mixture.ComponentCount), 2, most);
    }

    [Fact]
    public void A_backward_span_from_a_correlated_start_stays_realistic()
    {
        var start = Predict(Halo.Widened(10), Days(1), ["Linear"], "Cartesian")[^1];
        Assert.InRange(AssertRealistic(start, Days(-16, 4))[^1].ComponentCount, 3, 2000);
    }

    [Fact]
    public void A_start_in_elements_stays_realistic() =>
        AssertRealistic(Predict(Frozen.Widened(5), Days(3), ["Unscented"], "Geqoe")[^1], Days(2, 4));

    [Fact]
    public void Sunlight_and_a_gravity_field_keep_it_realistic() => AssertRealistic(
        Frozen.Widened(20), Days(2, 2) with { ForceModel = ForceModel.Create(new() { MoonDegree = 8, AreaToMass = 0.02 }) });

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_timed_burn_keeps_it_realistic(double hours)
    {
        var burn = new Maneuver { After = TimeSpan.FromDays(1), DeltaV = [0.02, 0.005, 0], Duration = TimeSpan.FromHours(hours) };
        var mixtures = AssertRealistic(Frozen.Widened(10), Days(3, 4) with { Maneuvers = [burn] });
        Assert.InRange(mixtures[^1].Entropy - mixtures[0].Entropy ?? 0, 0.02, 0.2);
    }

    [Fact]
    public void A_mixture_at_the_instant_of_its_own_burn_is_carried_onward_without_it()
    {
        var burn = new Maneuver { After = TimeSpan.FromDays(1), DeltaV = [0.02, 0.005, 0] };
        var start = new OwnModel { Maneuvers = OwnModel.Pinned([burn], Frozen) }.Attach(Frozen);
        var direct = Mix(start, Days(2, 2));
        Expect.Near(direct[2].NominalVector, Mix(direct[1], Days(1))[^1].NominalVector, 5e-9, 1e-12);
    }

    [Fact]
    public void A_mixture_knows_which_side_of_a_burn_it_is_on_as_a_Gaussian_does()
    {
        var span = Days(2, 2) with { Maneuvers = [new() { After = TimeSpan.FromDays(1.5), DeltaV = [0.02, 0, 0] }] };
        var coasts = Mix(Frozen, span).Select(mixture => new DispersionMeter().Measure(mixture).Mark.Coast).ToArray();
        Assert.Equal((true, false), (Equals(coasts[0], coasts[1]), Equals(coasts[1], coasts[2])));
    }

    /// <summary>It moves a sphere of velocities out to a larger one, and leaves its thickness.</summary>
    [Fact]
    public void A_burn_along_the_velocity_adds_twice_the_logarithm_of_the_speeds_to_the_entropy()
    {
        var mixtures = Mix(Frozen, Days(3) with { Maneuvers = [new() { After = TimeSpan.FromSeconds(1e-3), DeltaV = [0.1, 0, 0] }] });
        Assert.Equal(2 * Math.Log(1 + 0.1 / Frozen.Vector.Velocity.Length), mixtures[1].Entropy - mixtures[0].Entropy ?? 0, 1e-8);
    }

    /// <summary>Its longitude has a sigma of several radians.</summary>
    [Fact]
    public void A_cloud_that_has_lapped_itself_needs_one_component_on_a_Kepler_orbit()
    {
        var root = new double[] { 2e-6, 1e-4, 1e-4, 1e-4, 1e-4, 1e-3 }.Zip(Matrix6.Identity, (sigma, axis) => sigma * axis);
        var start = Gaussian.Create("Ring", Frozen.Epoch, "Moon", "Equinoctial", [1e-4, 0, 0, 0, 0, 0], Covariance.FromRoot([.. root]));
        var alone = ForceModel.Create(new() { Bodies = [], GM = new Dictionary<string, double> { ["Earth"] = 0 } });
        Assert.Equal(1, AssertRealistic(start, Days(20, 2) with { ForceModel = alone })[^1].ComponentCount);
    }

    [Theory]
    [InlineData(25)]
    [InlineData(55)]
    public void A_lone_Gaussian_round_a_perturbed_orbit_knows_its_divergence(double days)
    {
        var mixtures = Mix(Navigation, Days(days), most: 1);
        var row = Score(mixtures, Navigation, Days(days), 1500)[^1];
        Assert.Equal(row.KLDivergence, mixtures[^1].EstimatedDivergence, 4 * row.KLStandardError!.Value + 0.2 * row.KLDivergence);
    }

    [Fact]
    public void The_sigma_of_a_cloud_round_its_orbit_is_its_distance_from_the_nominal()
    {
        var mixture = Mix(Navigation, Days(20), most: 1)[^1];
        var cloud = Sample(Navigation, Days(20), 2000)[^1].Cloud;
        double square = Enumerable.Range(0, cloud.Count).Average(i => Math.Pow((cloud[i] - mixture.NominalVector).Position.Length, 2));
        Assert.Equal(1, mixture.PositionSigma / Math.Sqrt(square), 0.03);
    }

    [Theory]
    [InlineData(8, 3, false)]
    [InlineData(3, 100, true)]
    public void The_true_divergence_decides_whether_a_mixture_is_realistic(double days, int most, bool expected)
    {
        var state = OrbitState
            .FromKeplerian("Relay", Epoch.Parse("2028-06-01"), "Moon", [5000, 0.4, double.DegreesToRadians(80), 0, 0, 0])
            .WithCovariance(Covariance.FromSigmas(10, 1e-3));
        var row = Score(Mix(state, Days(days), most: most), state, Days(days), 3000)[^1];
        Assert.Equal((expected, expected), (row.KLDivergence < 0.05, row.IsRealistic));
    }

    [Theory]
    [InlineData(0.055, 0.99, true)]
    [InlineData(0.065, 0.99, false)]
    [InlineData(0.01, 0.984, true)]
    [InlineData(0.01, 0.98, false)]
    [InlineData(0.01, 0.998, false)]
    public void A_score_is_allowed_its_sampling_error(double divergence, double containment, bool passes) =>
        Assert.Equal(passes, MixtureScore.PValue(divergence, 0.005, containment, 10_000) > 0.05);

    [Theory]
    [InlineData(4390)]
    [InlineData(4400)]
    public void Impacts_beyond_every_point_are_warned_of_with_their_share(double offset)
    {
        List<string> warnings = [];
        var state = new OrbitState("Flyby", Epoch.Parse("2028-06-01"), "Moon", "Icrf", new Vector6(-30000, offset, 0, 1, 0, 0))
            .WithCovariance(Covariance.FromSigmas(10, 1e-4));
        Mix(state, Days(0.5), new() { Warning = warnings.Add });
        double percent = Sample(state, Days(0.5), 20_000)[^1].ImpactCount / 200.0;
        Assert.InRange(double.Parse(Assert.Single(warnings).Split(' ', '%')[1], CultureInfo.InvariantCulture) / percent, 0.5, 2);
    }

    [Fact]
    public void A_low_limit_warns_once_of_the_first_day_that_it_cannot_hold()
    {
        List<string> warnings = [];
        var mixtures = Mix(Halo, Days(30, 30), new() { Warning = warnings.Add }, most: 5);
        var rows = Score(mixtures, Halo, Days(30, 30), 2000);
        Assert.Equal(5, mixtures.Max(mixture => mixture.ComponentCount));
        Assert.StartsWith("From day 29 ", Assert.Single(warnings), StringComparison.Ordinal);
        Assert.Equal(rows.Select(row => row.KLDivergence <= 0.05), mixtures.Select(mixture => mixture.IsAccurate));
    }

    [Fact]
    public void The_estimate_of_a_lone_Gaussian_is_its_true_divergence()
    {
        var mixtures = Mix(Halo, Days(30), most: 1);
        var row = Score(mixtures, Halo, Days(30))[^1];
        Assert.InRange(row.KLDivergence, 2, 3);
        Assert.Equal(row.KLDivergence, mixtures[^1].EstimatedDivergence, 4 * row.KLStandardError!.Value);
    }

    [Fact]
    public void Impacts_end_the_prediction_where_they_begin()
    {
        List<CislunarException> faults = [];
        var state = Low.WithCovariance(Covariance.FromSigmas(1, 3e-3));
        var mixtures = Mix(state, Days(0.5, 10), new() { Error = faults.Add });
        Assert.Equal("SigmaPointImpact", Assert.Single(faults).Id);
        Assert.Equal(Sample(state, Days(0.5, 10)).Count(ensemble => ensemble.ImpactCount == 0), mixtures.Length);
    }

    [Fact]
    public void Impacts_beyond_every_point_leave_the_density_of_the_survivors_right()
    {
        var state = Low.WithCovariance(Covariance.FromSigmas(1, 1.8e-3));
        Assert.InRange(Sample(state, Days(0.5), 10_000)[^1].ImpactCount, 1, 300);
        AssertRealistic(state, Days(0.5, 2));
    }

    [Fact]
    public void A_tolerance_too_loose_for_the_cloud_is_warned_of()
    {
        List<string> warnings = [];
        var mixtures = Mix(Halo.Widened(0.001), Days(20) with { Tolerance = 1e-7 }, new() { Warning = warnings.Add });
        Assert.InRange(Score(mixtures, Halo.Widened(0.001), Days(20), 500)[^1].KLDivergence, 0.05, double.MaxValue);
        Assert.Contains("error of the integration", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Whatever_a_mixture_cannot_carry_is_refused_by_name()
    {
        string Refusal(string id, PropagationOptions span) => Expect.Fault(id, () => Mix(Frozen, span)).Message;
        var burn = new Maneuver { After = TimeSpan.FromDays(0.5), DeltaV = [0.001, 0, 0] };
        var sunlight = ForceModel.Create(new() { AreaToMass = 0.01, AreaToMassSigma = 0.001 });
        Assert.Contains("process noise", Refusal("UnsupportedInMixture", Days(1) with { ProcessNoise = 1e-9 }));
        Assert.Contains("area-to-mass", Refusal("UnsupportedInMixture", Days(1) with { ForceModel = sunlight }));
        Assert.Contains(
            "execution errors", Refusal("UnsupportedInMixture", Days(1) with { Maneuvers = [burn with { MagnitudeFraction = 0.01 }] }));
        Refusal("UnsupportedInMixture", Days(1) with { Maneuvers = [burn with { After = null, AtEvent = OrbitEventKind.Periapsis }] });
        Expect.Fault("SingularCovariance", () => Mix(Frozen.WithCovariance(Covariance.FromSigmas(1, 0)), Days(1)));
        Expect.Fault("TooFewComponents", () => Mix(Frozen, Days(1), most: 0));
    }

    [Fact]
    public void Threads_change_no_digit()
    {
        string Text(int threads) => string.Join(' ', Mix(Halo, Days(30, 3), new() { ThrottleLimit = threads })[^1].Components);
        Assert.Equal(Text(1), Text(4));
    }

    [Fact]
    public void More_outputs_than_one_batch_all_come_in_order() => Assert.Equal(
        Sample(Frozen, Days(1, 600), count: 1).Select(ensemble => ensemble.Epoch), Mix(Frozen, Days(1, 600)).Select(one => one.Epoch));

    [Fact]
    public void A_mixture_is_carried_onward_with_its_shape()
    {
        var onward = Mix(Mix(Halo, Days(24))[^1], Days(6))[^1];
        var direct = Mix(Halo, Days(30))[^1];
        var truth = Sample(Halo, Days(30), 4000)[^1].Cloud;
        double Mean(GaussianMixture mixture) => mixture.Density.LogAt(truth, RunControl.Default).Average();
        Assert.Equal(Mean(direct), Mean(onward), 0.05);
    }
}
