using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>A case that is ready to run: checked and planned. Its seeds share that, and what is measured for the first.</summary>
internal sealed class MonteCarloCase
{
    public const string ImpactTopic = "SamplesHit";

    private readonly MonteCarloOptions options;
    private readonly AreaToMassCorrelation correlation;
    private readonly Lazy<double?> unseenPeriapsis;
    private readonly Lazy<PropagationPlan> samplePlan;
    private readonly FlowMaps? maps;

    private MonteCarloCase(InitialDistribution initial, MonteCarloOptions options, PropagationOptions propagation, RunControl control)
    {
        (Initial, this.options, Plan) = (initial, options, PropagationPlan.Create(initial.Nominal, propagation, control));
        Id = CaseId.WithSampleCount(CaseId.Of(initial, Plan, control.Cancellation), options.Count);
        unseenPeriapsis = new(() => UnseenPeriapsis.FirstDays(Plan, control.Cancellation));
        correlation = initial is GaussianDistribution { Gaussian: var gaussian } ? AreaToMassCorrelation.Of(gaussian, Plan) : default;

        // Given samples may be anything, so they keep the tight default. So do those that jump at their own apsides.
        var drawn = propagation.Tolerance is null && !Plan.HasApsisBurns ? initial as GaussianDistribution : null;
        var tight = Plan.ForCloud(options.Count);
        samplePlan = new(() => drawn is null ? tight : Loosen(tight, drawn, control));
        maps = drawn is null ? null : FlowMaps.For(Plan, drawn, options.Count);
    }

    /// <inheritdoc cref="CaseId"/>
    public string Id { get; }

    public InitialDistribution Initial { get; }

    /// <summary>For the nominal state.</summary>
    public PropagationPlan Plan { get; }

    /// <summary>For the samples, with their own integrator and tolerance.</summary>
    public PropagationPlan SamplePlan => samplePlan.Value;

    public static MonteCarloCase Create(IState state, MonteCarloOptions options, RunControl control)
    {
        if (options.Count < 1)
            throw new CislunarException(TooFewSamples, Invariant($"A run of {options.Count} samples is empty. Give 1 or more."));
        Limits.Require(options.Count, Limits.Samples, "samples", "Use fewer, with several seeds.");
        if (options.RunSeeds.Count == 0)
            throw new CislunarException(NoSeeds, "The list of seeds is empty. Give at least one.");

        bool staysAtItsEpoch = state is Gaussian { Duration: null } or GaussianMixture && !options.Propagation.HasTimes;
        var propagation = staysAtItsEpoch ? options.Propagation with { Duration = TimeSpan.Zero } : options.Propagation;
        return new(InitialDistribution.Of(state, options, control), options, propagation, control);
    }

    /// <summary><see cref="SamplePlan"/> with a seed's draws of the random inputs, for blocks that say which samples they hold.</summary>
    public PropagationPlan PlanFor(int seed) =>
        Plan.HasRandomInputs ? SamplePlan with { Inputs = new DrawnInputs(seed, correlation) } : SamplePlan;

    /// <summary>The seed that results carry: none where nothing is drawn.</summary>
    public int? ReportedSeed(int seed) => Initial is GivenSamples && !Plan.HasRandomInputs ? null : seed;

    /// <summary>The ensembles of each seed in turn.</summary>
    public IEnumerable<Ensemble> Run(RunControl control) =>
        control.InOrder(options.RunSeeds, options.EnsembleBytes, Run).SelectMany(ensembles => ensembles);

    /// <summary>The ensembles of one seed.</summary>
    public IEnumerable<Ensemble> Run(int seed, RunControl control)
    {
        // The first seed measures these, and neither waits for the other.
        MappedSamples? mapped = null;
        control.Unwatched.For(2, task =>
        {
            if (task == 1)
                _ = unseenPeriapsis.Value;
            else if ((mapped = maps?.SamplesOf(seed, control.Unwatched)) is null)
                _ = SamplePlan;
        });

        int count = options.Count;
        var run = new RunDescription(
            Plan.Start.Name,
            Id,
            ReportedSeed(seed),
            Plan.Center.Name,
            Plan.Offset,
            Initial.IsFlat && Plan.ProcessNoise == 0,
            (Plan.SpanDays(-1), Plan.SpanDays(1)))
        {
            UnseenPeriapsisDays = unseenPeriapsis.Value,
        };
        var warnings = new PropagationWarnings(Plan, control);
        var impacts = new List<Impact>();
        foreach (var (timeline, part) in Plan.Apportion(control))
        {
            // Only its states are wanted, so it need not share the samples' formulation or warn of it.
            var nominal = new Trajectory(Plan with { Formulation = Formulation.Cartesian }, timeline, control.Cancellation);
            EnsemblePropagator samples = mapped is { Map: var map }
                ? new(map.Plan, timeline, map.Nodes.Count, node => map.Nodes[node], nominal, warnings, part.Unwatched)
                : new(PlanFor(seed), timeline, count, index => Initial.Sample(seed, index), nominal, warnings, part);
            Impact? first = null;
            var ensembles = (mapped?.From(samples.Propagate(), timeline, part) ?? samples.Propagate()).Select(output =>
            {
                var (epoch, cloud, vector) = output;
                var state = vector is null ? null : Plan.StateAt(epoch, vector.Value);
                double days = Plan.SecondsTo(epoch) / Durations.SecondsPerDay;
                first ??= cloud.Count < count ? samples.Impacts.MinBy(impact => Math.Abs(impact.Time)) : null;
                return new Ensemble(run, epoch, days, cloud, count - cloud.Count, state, Plan.PrimariesAt(epoch)) { FirstImpact = first };
            });
            foreach (var ensemble in EnsembleBatches.Linked(ensembles, EnsembleBatches.SizeFor(count, control), () => samples.IsNextAtHand))
                yield return ensemble;

            // Samples that start inside a body are found on both sides of the start.
            double last = Plan.SecondsTo(timeline.Outputs.Last);
            impacts.AddRange(samples.Impacts.Where(impact => impact.IsBy(last) && (timeline == Plan.Timelines[0] || impact.Time != 0)));
        }

        if (impacts.Count > 0)
        {
            string bodies = string.Join(" or the ", impacts.Select(impact => impact.Body).Distinct());
            control.Warn(
                ImpactTopic,
                Invariant($"{impacts.Count:N0} of the {count:N0} samples of {run.Name} hit the {bodies}, ")
                + $"the first at {warnings.When(impacts.MinBy(impact => Math.Abs(impact.Time))!.Time)}. "
                + "They are counted in ImpactCount and left out of later ensembles.");
        }
    }

    private static PropagationPlan Loosen(PropagationPlan plan, GaussianDistribution drawn, RunControl control)
    {
        // Each of the twelve probes has errors of twice the usual size, which add up to about five sigmas along each axis.
        var probed = plan with { Inputs = plan.HasRandomInputs ? new DrawnInputs(0, default) { Samples = (0, 12), Scale = 2 } : null };
        return new ToleranceSearch(probed, drawn.StateOf, control).Find() with { Inputs = null };
    }
}
