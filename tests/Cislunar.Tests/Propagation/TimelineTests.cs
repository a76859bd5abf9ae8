using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Tests.Uncertainty;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Propagation;

/// <summary>Actions at known times, and a detector that is written here as a feature would write it.</summary>
public class TimelineTests
{
    private const double Hour = 3600;

    private static readonly OrbitState Frozen = OrbitPresets.Get("ELFO");
    private static readonly Vector6 Kick = new(0, 0, 0, 0.01, -0.02, 0.005);
    private static readonly Maneuver KickBurn = new() { DeltaV = Kick.ToArray()[3..], Frame = "Icrf" };

    public static TheoryData<Formulation> Formulations => [.. Enum.GetValues<Formulation>()];

    [Theory]
    [MemberData(nameof(Formulations))]
    public void An_action_equals_stopping_changing_the_state_and_going_on(Formulation formulation) =>
        Expect.Near(ByHand(Frozen.Vector), Propagator.Propagate(Frozen, Options(formulation, 3)).Last().Vector, 2e-8, 3e-12);

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Every_sample_takes_the_action_to_the_same_bits_on_any_grid_and_threads(Formulation formulation)
    {
        Ensemble[] Run(int steps, int threads) =>
        [
            .. MonteCarlo.Run(
                Frozen,
                new() { SampleCount = 300, Propagation = Options(formulation, 3) with { Steps = steps } },
                new() { ThrottleLimit = threads }),
        ];

        var ensembles = Run(1, 1);
        Assert.All([0, 254, 299], i => Expect.Near(ByHand(ensembles[0].Cloud[i]), ensembles[1].Cloud[i], 2e-6, 3e-10));

        // On this grid, one turn ends at the action's own instant, which is the start of a step.
        var fine = Run(400, 2);
        Assert.Equal(ensembles[1].Cloud.Columns, fine[^1].Cloud.Columns);
        Assert.All(fine[150].Cloud.Columns, value => Assert.True(double.IsFinite(value)));
    }

    [Theory]
    [InlineData("Linear")]
    [InlineData("Unscented")]
    public void A_prediction_takes_the_action(string method)
    {
        Gaussian End(Gaussian start, PropagationOptions span) =>
            CovariancePropagator.Propagate(start, new() { Propagation = span, Methods = [method], Coordinates = ["Cartesian"] }).Last();

        // Stopping makes the distribution Gaussian again, which changes nothing only while it is small.
        var start = Gaussian.From(Frozen, Covariance.FromSigmas(0.01, 1e-7));
        var before = End(start, Predictions.Days(3.0 / 24));
        var expected = End(Gaussian.From(before.ToOrbitState() with { Vector = before.Vector + Kick }), Predictions.Days(5.0 / 24));
        var actual = End(start, Options(default, 3));
        Expect.Near(expected.Vector, actual.Vector, 4e-9, 4e-13);
        Assert.InRange(Predictions.Mismatch(expected.Covariance, actual.Covariance), 0, 5e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(8)]
    public void An_output_at_the_instant_of_an_action_is_after_it(double hours)
    {
        var options = Options(default, hours) with { Steps = 8 };
        Vector6 At(PropagationOptions span) => Propagator.Propagate(Frozen, span).ElementAt((int)hours).Vector;
        Expect.Near(At(options with { Maneuvers = [] }) + Kick, At(options), 1e-9, 1e-13);
    }

    [Theory]
    [MemberData(nameof(Formulations))]
    public void Going_back_undoes_the_actions_and_passes_through_the_same_outputs(Formulation formulation)
    {
        var options = Options(formulation, 3, 5, 20) with { Steps = 8 };
        OrbitState[] forward = [.. Propagator.Propagate(Frozen, options)];
        var back = Propagator.Propagate(forward[^1], options with { Duration = -options.Duration }).Reverse();
        Assert.All(forward.Zip(back), pair => Expect.Near(pair.First.Vector, pair.Second.Vector, 2e-8, 3e-12));
    }

    [Fact]
    public void An_action_is_a_part_of_the_case()
    {
        string Id(params double[] hours) =>
            MonteCarlo.Run(Frozen, new() { SampleCount = 8, Propagation = Options(default, hours) }).First().CaseId;
        Assert.Distinct([Id(), Id(3), Id(4), Id(3, 4)]);
    }

    [Theory]
    [MemberData(nameof(Formulations))]
    public void A_detector_can_stop_within_a_step_for_an_action(Formulation formulation)
    {
        var options = Options(formulation) with { Detectors = [new StopAt(3 * Hour)] };
        Expect.Near(ByHand(Frozen.Vector), Propagator.Propagate(Frozen, options).Last().Vector, 2e-8, 3e-12);

        double[] End(int steps) =>
            MonteCarlo.Run(Frozen, new() { SampleCount = 20, Propagation = options with { Steps = steps } }).Last().Cloud.Columns;
        Assert.Equal(End(1), End(4000));
    }

    [Fact]
    public void No_impact_is_found_beyond_the_stop_that_averts_it()
    {
        var falling = new OrbitState("Fall", Frozen.Epoch, "Moon", [1737.5, 0, 0], [-0.005, 1.7, 0]);
        var options = new PropagationOptions { Duration = TimeSpan.FromSeconds(100), Steps = 1, Tolerance = 1e-8 };
        Assert.True(Propagator.Propagate(falling, options).Last().Epoch < falling.Epoch.AddSeconds(100));
        Assert.Equal(
            falling.Epoch.AddSeconds(100), Propagator.Propagate(falling, options with { Detectors = [new StopAt(5)] }).Last().Epoch);
    }

    private static PropagationOptions Options(Formulation formulation, params double[] hours) => new()
    {
        Duration = TimeSpan.FromHours(8),
        Steps = 1,
        Formulation = formulation,
        Maneuvers = [.. hours.Select(hour => KickBurn with { Epoch = Frozen.Epoch.AddSeconds(hour * Hour) })],
    };

    /// <summary>Three hours, the kick, and five more.</summary>
    private static Vector6 ByHand(Vector6 start)
    {
        static OrbitState After(OrbitState state, double hours) => Propagator.Propagate(
            state, new() { Duration = TimeSpan.FromHours(hours), Formulation = Formulation.Cartesian, Tolerance = 1e-15 }).Last();
        var before = After(Frozen with { Vector = start }, 3);
        return After(before with { Vector = before.Vector + Kick }, 5).Vector;
    }

    private sealed class Impulse : IAction
    {
        public void Apply<T>(BlockPropagator<T> propagator, double time, Span<WideState<T>> states)
            where T : unmanaged, ILanes<T>
        {
            foreach (ref var state in states)
                state += Kick;
        }
    }

    private sealed class StopAt(double time) : IDetectorFactory
    {
        public EventDetector<T> Create<T>(BlockPropagator<T> propagator)
            where T : unmanaged, ILanes<T> => new Detector<T>(propagator, time);

        private sealed class Detector<T>(BlockPropagator<T> propagator, double time) : EventDetector<T>
            where T : unmanaged, ILanes<T>
        {
            public override Arc? AfterStep() => propagator.From < time && time <= propagator.To ? new(time, new Impulse()) : null;
        }
    }
}
