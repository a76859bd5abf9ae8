using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class RealismMismatchTests
{
    private static readonly PropagationOptions Span = Days(1, 4);
    private static readonly Ensemble[] Ensembles = Sample(Frozen, Span);
    private static readonly OrbitState Namesake = OrbitPresets.Get("NRHO") with { Name = Frozen.Name };
    private static readonly OrbitState Neighbour = Frozen with { Vector = Frozen.Vector + new Vector6(0.1, 0, 0, 0, 0, 0) };
    private static readonly OrbitState Wider = Frozen.WithCovariance(Covariance.FromSigmas(2, 1e-5));

    private readonly List<string> faults = [], warnings = [];

    [Fact]
    public void Another_name_is_one_fault() => ExpectOnly("PredictionNameMismatch", Of(Frozen with { Name = "Other" }), Ensembles);

    [Fact]
    public void Another_centre_is_one_fault() => ExpectOnly("PredictionCenterMismatch", Of(Frozen.Convert("Earth")), Ensembles);

    [Fact]
    public void Another_start_epoch_is_one_fault() =>
        ExpectOnly("PredictionEpochMismatch", Of(Frozen with { Epoch = Frozen.Epoch.AddSeconds(0.001) }), Ensembles);

    [Fact]
    public void Another_orbit_of_the_same_name_is_one_fault_even_without_its_start() =>
        ExpectOnly("PredictionOrbitMismatch", Of(Namesake), Ensembles[2..]);

    [Fact]
    public void A_start_a_tenth_of_a_sigma_away_is_another_orbit() => ExpectOnly("PredictionOrbitMismatch", Of(Neighbour), Ensembles);

    [Fact]
    public void A_small_difference_first_seen_later_gives_rows_and_one_warning() =>
        Assert.Equal((4, 0, 1), (Test(Of(Neighbour), Ensembles[3..]).Count, faults.Count, warnings.Count));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 0)]
    [InlineData(1e-13, 1e-18)]
    public void A_singular_prediction_is_one_fault(double position, double velocity) => ExpectOnly(
        "SingularPrediction",
        Predict(Frozen.WithCovariance(Covariance.FromSigmas(position, velocity)), Span, ["Linear"], "All"),
        Ensembles);

    [Fact]
    public void Singular_samples_are_one_fault() =>
        ExpectOnly("SingularSample", Of(Frozen), Sample(Frozen.WithCovariance(Covariance.FromSigmas(1, 0)), Span));

    [Fact]
    public void Six_samples_are_too_few() => ExpectOnly("TooFewSamples", Of(Frozen), Sample(Frozen, Span, count: 6));

    [Fact]
    public void Two_predictions_whose_rows_would_look_alike_are_one_fault() =>
        ExpectOnly("AmbiguousPrediction", [.. Of(Frozen).Concat(Of(Wider)).Select(one => one with { CaseId = null })], Ensembles);

    [Fact]
    public void Two_predictions_of_other_cases_are_one_fault() =>
        ExpectOnly("AmbiguousPrediction", [.. Of(Wider), .. Of(Frozen.WithCovariance(Covariance.FromSigmas(3, 1e-5)))], Ensembles);

    [Fact]
    public void Cases_of_one_orbit_each_find_their_own_prediction()
    {
        var others = Sample(Wider, Span);
        List<RealismResult> apart = [.. Test(Of(Frozen), Ensembles), .. Test(Of(Wider), others)];
        Assert.Equal(apart, Test([.. Of(Wider), .. Of(Frozen)], [.. Ensembles, .. others]));
        Assert.Equal((20, 0, 0), (apart.Count, faults.Count, warnings.Count));
        Assert.Equal(4, CovarianceRealismTest.Horizons(apart).Count);
    }

    [Fact]
    public void Another_case_of_the_orbit_does_not_take_over_where_the_right_prediction_ends()
    {
        var rows = Test([.. Of(Frozen).Where(prediction => prediction.ElapsedDays <= 0.5), .. Of(Wider)], Ensembles);
        Assert.Equal(0.5, rows.Max(row => row.ElapsedDays));
        Assert.Equal(["PredictionEpochMismatch"], faults);
    }

    [Fact]
    public void A_tuned_covariance_is_judged_with_a_warning_and_gets_a_horizon_of_its_own()
    {
        List<RealismResult> own = Test(Of(Frozen), Ensembles), tuned = Test(Of(Wider), Ensembles);
        Assert.Single(warnings);
        Assert.All(tuned, row => Assert.Equal((Ensembles[0].CaseId, Of(Wider)[0].CaseId), (row.CaseId, row.PredictionCaseId)));
        Assert.Equal(4, CovarianceRealismTest.Horizons([.. own, .. tuned]).Count);
    }

    [Fact]
    public void A_prediction_that_is_carried_on_from_its_own_end_is_one_series()
    {
        var first = Predict(Frozen, Days(0.5, 2), ["Linear"], "Geqoe");
        var second =
            CovariancePropagator.Propagate(first[^1], new() { Propagation = Days(0.5, 2), Methods = ["Linear"], Coordinates = ["Geqoe"] });
        var horizon = Assert.Single(CovarianceRealismTest.Horizons(Test([.. first, .. second], Ensembles)));
        Assert.Equal((1, 0, 0), (horizon.HorizonDays, faults.Count, warnings.Count));
    }

    [Fact]
    public void A_coarser_prediction_gives_its_rows_and_one_fault_for_each_run()
    {
        var rows = Test(Predict(Frozen, Days(1, 2), ["Linear"], "Geqoe"), [.. Ensembles, .. Ensembles]);
        Assert.Equal([0, 0.5, 1, 0, 0.5, 1], rows.Select(row => row.ElapsedDays));
        Assert.Equal(["PredictionEpochMismatch", "PredictionEpochMismatch"], faults);
    }

    [Fact]
    public void Orbits_that_share_a_name_each_find_their_own_prediction()
    {
        var others = Sample(Namesake, Span);
        List<RealismResult> apart = [.. Test(Of(Frozen), Ensembles), .. Test(Of(Namesake), others)];
        Assert.Equal(apart, Test([.. Of(Namesake), .. Of(Frozen), .. Of(Frozen)], [.. Ensembles, .. others]));
        Assert.Equal((20, 0, 0), (apart.Count, faults.Count, warnings.Count));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.75)]
    public void A_namesake_does_not_take_over_where_the_right_prediction_ends(double startDays)
    {
        var later = Namesake with { Epoch = Namesake.Epoch.AddSeconds(86400 * startDays) };
        var rows = Test([.. Of(Frozen).Where(prediction => prediction.ElapsedDays <= 0.5), .. Of(later)], Ensembles);
        Assert.Equal(0.5, rows.Max(row => row.ElapsedDays));
        Assert.Equal(["PredictionOrbitMismatch"], faults);
    }

    [Fact]
    public void A_prediction_with_other_forces_is_judged_and_not_refused()
    {
        var precise = Frozen.WithCovariance(Covariance.FromSigmas(1e-4, 1e-9));
        var sunless = Span with { ForceModel = ForceModel.Create(new() { Bodies = [] }) };
        var rows = Test(Predict(precise, sunless, ["Linear"], "Geqoe"), Sample(precise, Span));
        Assert.Equal([true, false, false, false, false], rows.Select(row => row.IsRealistic));
        Assert.Empty(faults);
    }

    [Fact]
    public void A_set_that_some_samples_lack_gets_a_warning_and_marks_its_later_rows()
    {
        // The first cloud is from a far wider run, so that some of its samples are unbound.
        var edge = OrbitPresets.Get("NRHO").WithCovariance(Covariance.FromSigmas(1, 1e-5));
        var (run, wide) = (Sample(edge, Span), Sample(edge.WithCovariance(Covariance.FromSigmas(1, 0.2)), Span)[0]);
        var escaping = new Ensemble(run[0].Run, wide.Epoch, 0, wide.Cloud, 0, wide.Nominal, wide.Primaries);
        var rows = Test(Predict(edge, Span, ["Linear"], "Equinoctial", "Cartesian"), [escaping, .. run[1..]]);
        Assert.Equal(9, rows.Count);
        Assert.All(rows, row => Assert.Equal(row.Coordinates == "Equinoctial", row.Interrupted));
        Assert.Single(warnings);
    }

    [Fact]
    public void The_seed_is_blamed_exactly_when_a_right_prediction_is_rejected_at_the_start()
    {
        var prediction = Predict(Frozen, Days(0), ["Linear"], "Cartesian");
        int rejected = Enumerable.Range(1, 100).Count(seed => !Test(prediction, Sample(Frozen, Days(0), 100, seed))[0].IsRealistic);
        Assert.InRange(rejected, 1, 15);
        Assert.Equal(rejected, warnings.Count);
    }

    [Fact]
    public void A_caller_in_C_sharp_gets_the_fault_thrown() =>
        Expect.Fault("PredictionOrbitMismatch", () => new CovarianceRealismTest(Of(Namesake)).Test(Ensembles[0]).ToArray());

    private static Gaussian[] Of(OrbitState state) => Predict(state, Span, Both, "Cartesian");

    private List<RealismResult> Test(Gaussian[] predictions, Ensemble[] ensembles)
    {
        var test = new CovarianceRealismTest(predictions, control: new() { Warning = warnings.Add, Error = fault => faults.Add(fault.Id) });
        return [.. ensembles.SelectMany(test.Test)];
    }

    private void ExpectOnly(string id, Gaussian[] predictions, Ensemble[] ensembles)
    {
        Assert.Empty(Test(predictions, ensembles));
        Assert.Equal([id], faults);
    }
}
