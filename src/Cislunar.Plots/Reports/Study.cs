using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>The Monte Carlo runs and tests of one orbit. Ensembles stream past the sections, and it keeps none.</summary>
internal sealed class Study
{
    private readonly List<NormalityResult> rows = [];
    private readonly List<string> warnings = [];

    public Study(StudyPlan plan, OrbitState state, MGeqoeState? elements, Gaussian? gaussian, RunControl control)
    {
        (Plan, State, Elements, Gaussian) = (plan, state, elements, gaussian);
        Control = control with
        {
            Warning = warning =>
            {
                if (warnings.Contains(warning))
                    return;
                warnings.Add(warning);
                control.Warning?.Invoke(warning);
            },
        };
    }

    public StudyPlan Plan { get; }

    public OrbitState State { get; }

    /// <summary>The state as elements, if that is how it came.</summary>
    public MGeqoeState? Elements { get; }

    /// <summary>The state as a Gaussian, if that is how it came.</summary>
    public Gaussian? Gaussian { get; }

    /// <summary>What the samples are drawn from, if it came in coordinates of its own and no other covariance replaces it.</summary>
    public Gaussian? OwnGaussian => Plan.Runs[0].Covariance is not null ? null
        : Elements is { Covariance: not null } ? Gaussian.From(Elements)
        : Gaussian;

    /// <summary>Its warnings reach the page as well as the user, once each.</summary>
    public RunControl Control { get; }

    public IReadOnlyList<NormalityResult> Rows => rows;

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>One for each set that could be tested at all.</summary>
    public IReadOnlyList<GaussianHorizon> Horizons { get; private set; } = [];

    /// <summary>The elapsed days of the output furthest from the start, negative if it lies before it.</summary>
    public double FurthestDays { get; private set; }

    public void Run(Action<Ensemble, IReadOnlyList<NormalityResult>> observe)
    {
        var test = new HenzeZirklerTest(Plan.Sets.Select(set => set.Name), Plan.Alpha, Control with { Progress = null });
        foreach (var ensemble in Plan.Runs.Index().SelectMany(run => Fly(run.Item, run.Index)))
        {
            int before = rows.Count;
            try
            {
                foreach (var row in test.Test(ensemble))
                    rows.Add(row);
            }
            catch (CislunarException untestable)
            {
                if (rows.Count == 0)
                    throw;
                Control.Warning?.Invoke(untestable.Message);
            }
            FurthestDays = double.MaxMagnitude(FurthestDays, ensemble.ElapsedDays);
            observe(ensemble, rows[before..]);
        }
        Horizons = GaussianHorizon.Measure(rows);
    }

    private IEnumerable<Ensemble> Fly(MonteCarloOptions options, int index)
    {
        var part = Control.Part((double)index / Plan.Runs.Count, (index + 1.0) / Plan.Runs.Count);
        return OwnGaussian is { } own ? MonteCarlo.RunFromGaussian(own, options, part) : MonteCarlo.Run(State, options, part);
    }
}
