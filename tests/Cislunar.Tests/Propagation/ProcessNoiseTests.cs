using System.Buffers;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Tests.Uncertainty;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Propagation;

public class ProcessNoiseTests
{
    private const double Q = 1e-9;

    private static readonly Covariance None = Covariance.FromSigmas(0, 0);

    /// <summary>So far from the Moon that a day turns it by 0.001 rad.</summary>
    private static readonly OrbitState Free = new OrbitState("Free", Frozen.Epoch, "Moon", [3e6, 0, 0], [0, 0.04, 0]).WithCovariance(None);

    [Theory]
    [InlineData("Linear", 1, 2e-6)]
    [InlineData("Linear", -1, 2e-6)]
    [InlineData("Unscented", 1, 2e-5)]
    [InlineData("Unscented", -1, 2e-5)]
    [InlineData("Cells", 1, 0.015)]
    [InlineData("Cells", -1, 0.015)]
    public void Free_flight_has_its_closed_form(string method, int direction, double allowed) =>
        Assert.All(Spreads(Free, method, direction * 24), output =>
        {
            var (t, spread) = output;
            for (int axis = 0; axis < 3; axis++)
            {
                Assert.Equal(1, spread[axis, axis] / (Q * Q * Math.Abs(t * t * t) / 3), allowed);
                Assert.Equal(1, spread[axis, axis + 3] / (Q * Q * t * Math.Abs(t) / 2), allowed);
                Assert.Equal(1, spread[axis + 3, axis + 3] / (Q * Q * Math.Abs(t)), allowed);
            }
        });

    /// <summary>The integrals of the squares of Clohessy and Wiltshire's responses to an impulse.</summary>
    [Theory]
    [InlineData("Linear", 2e-6)]
    [InlineData("Unscented", 2e-5)]
    [InlineData("Cells", 0.02)]
    public void A_circular_orbit_has_its_closed_form(string method, double allowed) =>
        Assert.All(Spreads(Circular.WithCovariance(None), method, 12), output =>
        {
            double n = Circular.VY / Circular.X, a = n * output.Time, sin = Math.Sin(a), cos = Math.Cos(a);
            double sines = (a - sin * cos) / 2, versines = a - 2 * sin + (a + sin * cos) / 2, unit = Q * Q / (n * n * n);
            var axes = Matrix3d.AboutZ(a);
            var local = output.Spread.Transform(error => new(axes * error.Position, axes * error.Velocity));
            Assert.Equal(1, local[0, 0] / (unit * (sines + 4 * versines)), allowed);
            Assert.Equal(1, local[1, 1] / (unit * (4 * versines + 16 * sines - 24 * (sin - a * cos) + 3 * a * a * a)), allowed);
            Assert.Equal(1, local[2, 2] / (unit * sines), allowed);
            Assert.Equal(1, local[5, 5] / (unit * n * n * (a - sines)), allowed);
        });

    [Theory]
    [InlineData("NRHO", Formulation.MGeqoe, 160)]
    [InlineData("ELFO", Formulation.Cartesian, 60)]
    public void Samples_match_both_predictions_while_the_cloud_is_small(string preset, Formulation formulation, double hours)
    {
        var start = OrbitPresets.Get(preset).WithCovariance(Covariance.FromSigmas(1e-4, 1e-9));
        var span = Hours(hours) with { Steps = 7, ProcessNoise = Q / 10, Formulation = formulation };
        var both = Predictions.Predict(start, span, Predictions.Both, "Cartesian");
        Assert.All(Predictions.Sample(start, span, 10_000).Index(), output =>
        {
            Assert.InRange(Predictions.Mismatch(both[output.Index].Covariance, Spread(output.Item)), 0, 0.08);
            Assert.InRange(Predictions.Mismatch(both[output.Index].Covariance, both[8 + output.Index].Covariance), 0, 5e-5);
        });
    }

    [Fact]
    public void A_path_depends_on_neither_the_span_nor_the_formulation()
    {
        Vector6 AfterOneDay(int days, Formulation formulation) => Predictions.Sample(
            Frozen, Hours(24 * days) with { Steps = days, ProcessNoise = 100 * Q, Formulation = formulation }, 20)[1].Cloud[19];
        Expect.Near(AfterOneDay(1, Formulation.MGeqoe), AfterOneDay(3, Formulation.Cartesian), 3e-7, 3e-11);
    }

    [Fact]
    public void The_unscented_mean_bends_with_the_noise_as_that_of_the_samples_does()
    {
        var start = Circular.WithCovariance(None);
        var span = Hours(48) with { ProcessNoise = 1e-6, ForceModel = MoonAlone };
        var (both, samples) = (Predictions.Predict(start, span, Predictions.Both, "Cartesian"), Predictions.Sample(start, span, 4000)[1]);
        double Sag(Vector6 mean) => (both[1].Vector - mean).Position.Dot(both[1].Vector.Position.Unit);
        Assert.Equal(1, Sag(both[3].Vector) / Sag(Predictions.Moments(samples.GetSamples("Cartesian")).Mean), 0.15);
    }

    /// <summary>From the first hour on, at times that fall anywhere in the cells.</summary>
    private static IEnumerable<(double Time, Covariance Spread)> Spreads(OrbitState start, string method, double hours)
    {
        var span = Hours(hours) with { Steps = 331, ProcessNoise = Q, ForceModel = MoonAlone };
        var spreads = method == "Cells"
            ? OfCells(start, span)
            : Predictions.Predict(start, span, [method], "Cartesian").Select(output => (86400 * output.ElapsedDays, output.Covariance));
        return spreads.Where(output => Math.Abs(output.Item1) >= 3600);
    }

    /// <summary>What infinitely many samples would give: each lane has one sigma of one of the draws that a sample has.</summary>
    private static IEnumerable<(double, Covariance)> OfCells(OrbitState start, PropagationOptions span)
    {
        var plan = PropagationPlan.Create(start, span, RunControl.Default);
        var (timeline, lanes) = (plan.Timelines[0], Enumerable.Repeat(start.Vector, 601).ToArray());
        var block = IBlockPropagator.Start(plan with { Inputs = new OneDrawEach() }, timeline, [.. lanes], CancellationToken.None);
        foreach (double time in Enumerable.Range(0, timeline.Outputs.Count).Select(i => plan.SecondsTo(timeline.Outputs.EpochAt(i))))
        {
            block.Reach(time);
            block.CopyAt(time, lanes);
            yield return (time, Covariance.FromRoot([.. lanes.Select(lane => lane - lanes[^1])]));
        }
    }

    private sealed class OneDrawEach : ILaneInputs
    {
        private readonly OrderedDictionary<long, int> streams = [];

        public bool HasNoise => true;

        public void Fill(Block block, RandomInput input, Span<Vector3d> lanes)
        {
            streams.TryAdd(input.Key, 3 * streams.Count);
            lanes.Clear();
            var (first, sigmas) = (streams[input.Key], input.Sigmas);
            (lanes[first], lanes[first + 1], lanes[first + 2]) = (new(sigmas.X, 0, 0), new(0, sigmas.Y, 0), new(0, 0, sigmas.Z));
        }
    }
}
