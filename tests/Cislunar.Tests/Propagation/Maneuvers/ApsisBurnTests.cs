using Cislunar.Frames;
using Cislunar.Propagation;
using Cislunar.Tests.Uncertainty;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Propagation;

public class ApsisBurnTests
{
    private static readonly Maneuver Second = new() { AtEvent = OrbitEventKind.Periapsis, Occurrence = 2, DeltaV = [-0.02, 0.01, 0.005] };

    [Theory]
    [InlineData(Formulation.MGeqoe, 0)]
    [InlineData(Formulation.Cartesian, 0)]
    [InlineData(Formulation.MGeqoe, 600)]
    [InlineData(Formulation.Cartesian, 5)]
    public void Each_sample_burns_at_its_own_apsis(Formulation formulation, double seconds)
    {
        var burn = Second with { Duration = TimeSpan.FromSeconds(seconds) };
        var span = Hours(80, burn) with { Formulation = formulation };
        var ensembles = Predictions.Sample(Frozen, span, 70);
        Assert.All([0, 40, 69], sample =>
        {
            var start = Frozen with { Vector = ensembles[0].Cloud[sample] };
            var epoch = OrbitEvents.Find(start, new() { Propagation = Hours(80), Kinds = [OrbitEventKind.Periapsis] }).ElementAt(1).Epoch;
            var timed = burn with { AtEvent = null, Occurrence = null, Epoch = epoch };
            Expect.Near(End(start, Hours(80, timed)).Vector, ensembles[1].Cloud[sample], 4e-6, 5e-10);
        });
        Assert.Equal(ensembles[1].Cloud.Columns, Predictions.Sample(Frozen, span with { Steps = 3000 }, 70)[^1].Cloud.Columns);
    }

    /// <summary>An outward burn at apoapsis brings another apoapsis minutes later, and the samples start on both sides of one.</summary>
    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(1)]
    public void No_sample_gets_a_revolution_out_of_step(double secondsPastApoapsis)
    {
        var apoapsis = OrbitEvents.Find(Frozen, new() { Propagation = Hours(80), Kinds = [OrbitEventKind.Apoapsis] }).First();
        var start = End(apoapsis, Hours(secondsPastApoapsis / 3600)).WithCovariance(Covariance.FromSigmas(0.1, 1e-4));
        Maneuver Outward(int occurrence) =>
            new() { AtEvent = OrbitEventKind.Apoapsis, Occurrence = occurrence, DeltaV = [0.005, 0, 0.02], Frame = "Rtn" };
        var span = Hours(90, Outward(1), Outward(2));
        var (end, linear) = (Predictions.Sample(start, span, 200)[1], Predictions.Predict(start, span, ["Linear"], "Cartesian")[1]);
        Assert.All(Enumerable.Range(0, 200), i =>
            Assert.InRange((end.Cloud[i] - linear.Vector).Position.Length, 0, 5 * linear.PositionSigma!.Value));
        Assert.InRange(linear.PositionSigma!.Value, 0, 200);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(900)]
    public void The_linear_prediction_allows_for_the_timing(double seconds)
    {
        var burn = Second with { Duration = TimeSpan.FromSeconds(seconds), MagnitudeSigma = 1e-8, TransverseSigma = 2e-8 };
        var known = Frozen.WithCovariance(Covariance.FromSigmas(1e-4, 1e-8));
        var both = Predictions.Predict(known, Hours(80, burn), Predictions.Both, "Cartesian");
        Assert.InRange(Predictions.Mismatch(both[1].Covariance, both[3].Covariance), 0, 1e-3);
    }

    [Fact]
    public void A_search_for_events_sees_each_apsis_once_through_the_burns()
    {
        Maneuver[] burns = [Second with { Occurrence = 1, DeltaV = [-0.02, 0, 0] }, Second with { DeltaV = [0.01, 0.01, 0] }];
        var options = new EventOptions { Propagation = Hours(80, burns), Kinds = [OrbitEventKind.Periapsis, OrbitEventKind.Apoapsis] };
        string[] nominal = [.. OrbitEvents.Find(Frozen, options).Select(found => found.Event)];
        Assert.All(nominal.Zip(nominal.Skip(1)), pair => Assert.NotEqual(pair.First, pair.Second));
        Assert.All(
            SampleEvents.Find(Frozen, options, new() { SampleCount = 40 }).Where(one => one.ElapsedDays > 0.1).GroupBy(one => one.Sample),
            sample => Assert.Equal(nominal, sample.Select(found => found.Event)));
    }
}
