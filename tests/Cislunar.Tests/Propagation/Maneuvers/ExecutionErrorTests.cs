using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Tests.Uncertainty;
using Cislunar.Uncertainty;
using static Cislunar.Tests.Propagation.Burns;

namespace Cislunar.Tests.Propagation;

public class ExecutionErrorTests
{
    private static readonly OrbitState Known = Frozen.WithCovariance(Covariance.FromSigmas(1e-4, 1e-8));

    private static readonly Maneuver Rough = new()
    {
        After = TimeSpan.FromHours(1),
        DeltaV = [0.003, -0.004, 0.012],
        MagnitudeSigma = 1e-4,
        MagnitudeFraction = 0.01,
        TransverseSigma = 2e-5,
        PointingSigmaDegrees = 0.2,
    };

    [Theory]
    [InlineData("Linear", 1e-6)]
    [InlineData("Unscented", 1e-6)]
    [InlineData("Samples", 0.03)]
    public void The_spread_just_after_a_burn_is_that_of_Gates(string method, double allowed)
    {
        var exact = Frozen.WithCovariance(Covariance.FromSigmas(0, 0));
        var spread = method == "Samples"
            ? Spread(Predictions.Sample(exact, Hours(1, Rough), 50_000)[1])
            : Predictions.Predict(exact, Hours(1, Rough), [method], "Cartesian")[1].Covariance;
        double along = 1e-8 + Math.Pow(0.01 * 0.013, 2), across = 4e-10 + Math.Pow(0.2 * Math.PI / 180 * 0.013, 2);
        var unit = new Vector6(default, LocalAxes.Vnc.At(End(Frozen, Hours(1)).Vector).Transposed * Rough.Vector.Unit);
        double Gates(int i, int j) => (along - across) * unit[i] * unit[j] + (i == j ? across : 0);
        for (int i = 3; i < 6; i++)
        {
            for (int j = 3; j < 6; j++)
                Assert.Equal(Gates(i, j), spread[i, j], allowed * Math.Sqrt(Gates(i, i) * Gates(j, j)));
        }
    }

    [Theory]
    [InlineData(Formulation.MGeqoe, 0, 1)]
    [InlineData(Formulation.Cartesian, 1800, 1)]
    [InlineData(Formulation.MGeqoe, 1800, -1)]
    [InlineData(Formulation.Cartesian, 0, -1)]
    public void Small_errors_spread_samples_as_both_predictions_say(Formulation formulation, double seconds, int direction)
    {
        Maneuver Slight(double hours) => new()
        {
            After = TimeSpan.FromHours(direction * hours),
            DeltaV = Rough.DeltaV,
            Duration = TimeSpan.FromSeconds(seconds),
            MagnitudeFraction = 1e-6,
            TransverseSigma = 3e-8,
        };
        var span = Hours(direction * 20, Slight(2), Slight(9)) with { Formulation = formulation };
        var both = Predictions.Predict(Known, span, Predictions.Both, "Cartesian");
        Assert.InRange(Predictions.Mismatch(both[1].Covariance, both[3].Covariance), 0, 3e-4);
        Assert.InRange(Predictions.Mismatch(both[1].Covariance, Spread(Predictions.Sample(Known, span, 8000)[1])), 0, 0.08);
    }

    [Fact]
    public void A_sample_has_its_own_errors_whatever_else_the_run_has()
    {
        Ensemble[] Run(int count, int steps, int threads, params Maneuver[] burns) =>
        [
            .. MonteCarlo.Run(
                Known,
                new() { SampleCount = count, Propagation = Hours(4, burns) with { Steps = steps, ProcessNoise = 1e-9 } },
                new() { ThrottleLimit = threads }),
        ];
        var run = Run(600, 4, 1, Rough);
        Assert.Equal(run[^1].Cloud.Columns, Run(600, 480, 2, Rough)[^1].Cloud.Columns);
        Assert.Equal(run[0].Cloud.Columns, Predictions.Sample(Known, Hours(4), 600)[0].Cloud.Columns);

        // An earlier burn of nothing, and fewer samples, leave this sample's draws alone.
        var idle = new Maneuver { After = TimeSpan.FromMinutes(5), DeltaV = [0, 0, 0] };
        Expect.Near(run[^1].Cloud[299], Run(300, 1, 1, idle, Rough)[^1].Cloud[299], 1e-9, 1e-13);
    }

    [Fact]
    public void Samples_that_hit_the_Moon_leave_the_others_their_own_errors()
    {
        var low = Circular.WithCovariance(Covariance.FromSigmas(0.01, 1e-6));
        var dive = new Maneuver { After = TimeSpan.FromMinutes(1), DeltaV = [-0.055, 0, 0], MagnitudeFraction = 0.1 };
        var trim = Rough with { After = TimeSpan.FromMinutes(110), DeltaV = [0.01, 0, 0], Duration = TimeSpan.FromMinutes(5) };
        Ensemble Run(int count) => Predictions.Sample(low, Hours(2, dive, trim) with { ProcessNoise = 1e-8 }, count)[1];
        var many = Run(100);
        Assert.InRange(many.ImpactCount, 20, 80);
        var few = Run(many.Cloud.Survivors![5] + 1);
        Expect.Near(few.Cloud[5], many.Cloud[5], 1e-9, 1e-12);
    }
}
