using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Statistics;
using Cislunar.Uncertainty;

namespace Cislunar.Studies;

/// <summary>All that a report says of one case. The ensembles stream through it, and it keeps only those that will be drawn.</summary>
internal sealed class UncertaintyStudy
{
    /// <summary>Drawn samples are tested only to find where they bend most, and so many show that at little cost.</summary>
    private const int ScreeningCount = 500;

    private readonly List<NormalityResult> rows = [];
    private readonly List<Dispersion> dispersions = [];
    private readonly OrderedDictionary<string, string> warnings = [];
    private readonly RunControl user;

    /// <summary>Makes the runs and the tests.</summary>
    public UncertaintyStudy(IState input, StudyOptions options, RunControl control)
    {
        if (input is GaussianMixture && options.MonteCarlo.Covariance is null)
            throw Gaussian.NotOne(input.Name);
        (Input, State, Options, Sets, user) = (input, input.ToOrbitState(), options, SetsOf(options), control);
        Control = control with { Warning = text => WarnOnce((text, text)), TopicWarning = WarnOnce, Error = null };
        Case = MonteCarloCase.Create(input, options.MonteCarlo, Control);
        (Predictors, Mixture) = (new(Case, options, Sets, Control), new(Case, options, Control));
        var estimates = Case.Initial is GaussianDistribution drawn ? Estimate(drawn.Gaussian) : null;

        // The horizons say all that the tests would warn of. One run is enough to show the cloud.
        var test = new HenzeZirklerTest(Sets.Select(set => set.Name), options.Alpha, Quiet);
        var (meter, hits) = (new DispersionMeter(Control), new Dictionary<int, int>());
        foreach (var ensemble in Case.Run(Control))
        {
            int seed = ensemble.Seed ?? options.MonteCarlo.RunSeeds[0];
            if (seed == options.MonteCarlo.RunSeeds[0])
            {
                Test(ensemble, estimates is null ? ensemble : ensemble.Head(ScreeningCount), test);
                dispersions.Add(meter.Measure(ensemble));
                Mixture.Test(ensemble);
            }
            Predictors.Test(ensemble);
            hits[seed] = Math.Max(hits.GetValueOrDefault(seed), ensemble.ImpactCount);
            if (ensemble.FirstImpact is { } impact && FirstImpact?.IsBy(impact.Time) != true)
                FirstImpact = impact;
            FurthestDays = double.MaxMagnitude(FurthestDays, ensemble.ElapsedDays);
        }
        ImpactProbability = Proportion.Of(hits.Values.Sum(count => (long)count), (long)hits.Count * options.MonteCarlo.Count);
        var measured = estimates is null ? GaussianHorizon.Measure(rows, Control) : [];
        Horizons = estimates ?? [.. Sets.Select(set => AsMeasured(set, measured.FirstOrDefault(one => one.Coordinates == set.Name)))];
        if (LeastGaussian is var (bent, screened, _) && screened.SampleCount < bent.SampleCount)
        {
            LeastGaussian = null;
            Test(bent, bent, test);
        }
    }

    /// <summary>The state in the form in which it came.</summary>
    public IState Input { get; }

    public OrbitState State { get; }

    public StudyOptions Options { get; }

    public IReadOnlyList<CoordinateSet> Sets { get; }

    public MonteCarloCase Case { get; }

    public int RunCount => Options.MonteCarlo.RunSeeds.Count;

    /// <summary>Its warnings reach <see cref="Warnings"/> as well as the user, once each.</summary>
    public RunControl Control { get; }

    public IReadOnlyList<string> Warnings => warnings.Values;

    /// <summary>The tests of the first run. Those of drawn samples are of a part of them.</summary>
    public IReadOnlyList<NormalityResult> Rows => rows;

    /// <summary>One for each output of the first run.</summary>
    public IReadOnlyList<Dispersion> Dispersions => dispersions;

    /// <summary>Over the whole span, from all runs.</summary>
    public Proportion ImpactProbability { get; }

    public Impact? FirstImpact { get; }

    /// <summary>One for each set. Given samples are a single draw, so theirs are what the tests showed.</summary>
    public IReadOnlyList<HorizonEstimate> Horizons { get; }

    /// <summary>For work that would only repeat what the runs warn of.</summary>
    private RunControl Quiet => Control with { Warning = null, Progress = null };

    /// <summary>The ensemble that is most bent, its largest statistic, and the sets that exist there.</summary>
    public (Ensemble Ensemble, NormalityResult Test, string[] Sets)? LeastGaussian { get; private set; }

    public PredictorStudy Predictors { get; }

    public MixtureStudy Mixture { get; }

    /// <summary>The elapsed days of the output furthest from the start, negative if it lies before it.</summary>
    public double FurthestDays { get; }

    public static CoordinateSet[] SetsOf(StudyOptions options) => CoordinateSet.Several(options.Coordinates ?? ["All"]);

    /// <summary>The nominal trajectory, with elapsed time counted from its start as in the runs.</summary>
    public OrbitPath TraceNominal() =>
        OrbitPath.Through([State with { ElapsedDays = null }], Options.MonteCarlo.Propagation, Quiet);

    /// <summary>A case of which nothing can be tested has no report. After one row, such a fault only ends the tests.</summary>
    private void Test(Ensemble ensemble, Ensemble tested, HenzeZirklerTest test)
    {
        int before = rows.Count;
        try
        {
            foreach (var row in test.Test(tested))
                rows.Add(row);
        }
        catch (CislunarException untestable) when (rows.Count > 0)
        {
            if (ensemble.ImpactCount == 0)
                Control.Warning?.Invoke(Control.Explain(untestable).Message);
        }
        if (rows[before..].MaxBy(row => row.Statistic) is { } peak && !(peak.Statistic <= LeastGaussian?.Test.Statistic))
            LeastGaussian = (ensemble, peak, [.. rows[before..].Select(row => row.Coordinates!)]);
    }

    private IReadOnlyList<HorizonEstimate> Estimate(Gaussian initial) => HorizonSearch.Find(
        initial,
        new()
        {
            Propagation = Options.MonteCarlo.Propagation with { PotentialOffset = Case.Plan.Offset },
            Coordinates = [.. Sets.Select(set => set.Name)],
            SampleCount = Options.MonteCarlo.Count,
            Alpha = Options.Alpha,
        },
        Quiet);

    private HorizonEstimate AsMeasured(CoordinateSet set, GaussianHorizon? horizon) => new()
    {
        Coordinates = set.Name,
        HorizonDays = horizon?.HorizonDays ?? 0,
        EndedBy = horizon switch
        {
            { Rejected: true } => HorizonEstimate.Curvature,
            { Ceased: false } => HorizonEstimate.Span,
            not null when rows.Any(row => Math.Abs(row.ElapsedDays!.Value) > horizon.HorizonDays) => HorizonEstimate.Domain,
            not null when FirstImpact is not null => HorizonEstimate.Impact,
            _ => HorizonEstimate.Domain,
        },
    };

    /// <summary>Impacts are the first thing that a report says, so they are not among its warnings too.</summary>
    private void WarnOnce((string Topic, string Text) warning)
    {
        if (warning.Topic == MonteCarloCase.ImpactTopic || warnings.TryAdd(warning.Topic, warning.Text))
            user.Warning?.Invoke(warning.Text);
    }
}
