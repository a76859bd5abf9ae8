using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Propagates a cloud of samples about a state.</summary>
public static class MonteCarlo
{
    /// <summary>One ensemble for each output time, from samples that are Gaussian in position and velocity.</summary>
    /// <remarks>Bad input fails in this call. The ensembles are worked out as they are read, and none is kept.</remarks>
    public static IEnumerable<Ensemble> Run(OrbitState state, MonteCarloOptions? options = null, RunControl? control = null)
    {
        options ??= new();
        if (options.InitialSample is { } rows)
            return Start(state, InitialDistribution.Given(rows, state), options.Propagation, control);

        var start = state.WithCovariance(options.Covariance ?? state.Covariance).InIcrf();
        var covariance = start.Covariance ?? throw NoCovariance(state.Name);
        var population = InitialDistribution.Drawn(CoordinateSet.Cartesian, start.Vector, covariance, default, 0, options.SampleCount, options.Seed);
        return Start(start, population, options.Propagation, control);
    }

    /// <summary>The same from elements. Their own covariance is sampled as a Gaussian in the elements.</summary>
    public static IEnumerable<Ensemble> RunFromElements(MGeqoeState state, MonteCarloOptions? options = null, RunControl? control = null)
    {
        options ??= new();
        return state.Covariance is null ? Run(state.ToOrbitState(), options, control) : Draw(Gaussian.From(state), options, control);
    }

    /// <summary>The same from a Gaussian, in its own coordinates. With no span or outputs, one ensemble at its own epoch.</summary>
    public static IEnumerable<Ensemble> RunFromGaussian(Gaussian gaussian, MonteCarloOptions? options = null, RunControl? control = null)
    {
        options ??= new();
        bool stays = gaussian.Duration is null
            && options.Propagation is { Duration: null, Until: null, At: null, Steps: null, Interval: null };
        return Draw(stays ? gaussian with { Duration = TimeSpan.Zero } : gaussian, options, control);
    }

    internal static IEnumerable<Ensemble> Start(OrbitState nominal, InitialDistribution population, PropagationOptions options, RunControl? control)
    {
        control ??= RunControl.Default;
        var plan = PropagationPlan.Create(nominal, options, control);
        var cloudPlan = plan.ForCloud(population.Count);

        // Given samples may be anything, so they keep the tight default.
        if (options.Tolerance is null && population.StateOf is { } stateOf)
            cloudPlan = new ToleranceSearch(cloudPlan, stateOf, control.Cancellation).Find();
        return Fly(plan, cloudPlan, population, control);
    }

    internal static CislunarException NoCovariance(string name) =>
        new("NoCovariance", $"{name} has no covariance. Give -PositionSigma and -VelocitySigma, or -Covariance.");

    private static IEnumerable<Ensemble> Draw(Gaussian gaussian, MonteCarloOptions options, RunControl? control)
    {
        var nominal = gaussian.ToOrbitState();
        if (options is not { Covariance: null, InitialSample: null })
            return Run(nominal, options, control);
        var (set, primaries, offset) = gaussian.Map;
        var population = InitialDistribution.Drawn(set, gaussian.Vector, gaussian.Covariance, primaries, offset, options.SampleCount, options.Seed);
        return Start(nominal, population, options.Propagation, control);
    }

    private static IEnumerable<Ensemble> Fly(PropagationPlan plan, PropagationPlan cloudPlan, InitialDistribution population, RunControl control)
    {
        var warnings = new PropagationWarnings(plan, control);
        var impacts = new List<Impact>();
        double done = 0, total = plan.OutputCount;
        foreach (var leg in plan.Legs)
        {
            // Only its states are wanted, so it need not share the samples' formulation or warn of it.
            var nominal = new Trajectory(plan with { Formulation = Formulation.Cartesian }, leg, control.Cancellation);
            var part = control.Part(done / total, (done += leg.Count) / total);
            var flight = new EnsemblePropagator(cloudPlan, leg, population.Count, population.Sample, nominal, warnings, part);
            foreach (var (epoch, cloud, state) in flight.Fly())
                yield return new(plan, epoch, population, cloud, state is { } vector ? plan.StateAt(epoch, vector) : null);
            double last = plan.SecondsTo(leg.LastOutput);

            // Samples that start inside a body are found by both legs.
            bool isFirst = leg == plan.Legs[0];
            impacts.AddRange(flight.Impacts.Where(impact => impact.IsBy(last) && (isFirst || impact.Time != 0)));
        }

        if (impacts.Count > 0)
        {
            string bodies = string.Join(" or the ", impacts.Select(impact => impact.Body).Distinct());
            control.Warning?.Invoke(
                Invariant($"{impacts.Count:N0} of the {population.Count:N0} samples of {plan.Start.Name} hit the {bodies}, ")
                + $"the first at {warnings.When(impacts.MinBy(impact => Math.Abs(impact.Time))!.Time)}. "
                + "They are counted in ImpactCount and left out of later ensembles.");
        }
    }
}
