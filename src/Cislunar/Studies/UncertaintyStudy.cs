using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Studies;

/// <summary>All that a report says of one case. The ensembles stream through it, and it keeps only those that will be drawn.</summary>
internal sealed class UncertaintyStudy
{
    private readonly List<NormalityResult> rows = [];
    private readonly List<string> warnings = [];

    /// <summary>Makes the runs and the tests.</summary>
    public UncertaintyStudy(IState input, StudyOptions options, RunControl control)
    {
        (Input, State, Options, Sets) = (input, input.ToOrbitState(), options, SetsOf(options));
        Control = control with { Warning = warning => WarnOnce(warning, control), Error = null };
        Case = MonteCarloCase.Create(input, options.MonteCarlo, Control);
        Predictors = new(Case, options, Sets, Control);

        var test = new HenzeZirklerTest(Sets.Select(set => set.Name), options.Alpha, Control.Unwatched);
        foreach (var ensemble in Case.Run(Control))
        {
            Test(ensemble, test);
            Predictors.Test(ensemble);
            FurthestDays = double.MaxMagnitude(FurthestDays, ensemble.ElapsedDays);
        }
        Horizons = GaussianHorizon.Measure(rows);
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

    public IReadOnlyList<string> Warnings => warnings;

    public IReadOnlyList<NormalityResult> Rows => rows;

    /// <summary>One for each set that could be tested at all.</summary>
    public IReadOnlyList<GaussianHorizon> Horizons { get; }

    /// <summary>The ensemble with the largest statistic, that test, and the sets that exist there.</summary>
    public (Ensemble Ensemble, NormalityResult Test, string[] Sets)? LeastGaussian { get; private set; }

    public PredictorStudy Predictors { get; }

    /// <summary>The elapsed days of the output furthest from the start, negative if it lies before it.</summary>
    public double FurthestDays { get; }

    public static CoordinateSet[] SetsOf(StudyOptions options) => CoordinateSet.Several(options.Coordinates ?? ["All"]);

    /// <summary>The nominal trajectory, with elapsed time counted from its start as in the runs.</summary>
    public OrbitPath TraceNominal() =>
        OrbitPath.Through([State with { ElapsedDays = null }], Options.MonteCarlo.Propagation, Control.Unwatched);

    /// <summary>A case of which nothing can be tested has no report. After one row, such a fault is only a warning.</summary>
    private void Test(Ensemble ensemble, HenzeZirklerTest test)
    {
        int before = rows.Count;
        try
        {
            foreach (var row in test.Test(ensemble))
                rows.Add(row);
        }
        catch (CislunarException untestable) when (rows.Count > 0)
        {
            Control.Warning?.Invoke(Control.Explain(untestable).Message);
        }
        if (rows[before..].MaxBy(row => row.Statistic) is { } peak && !(peak.Statistic <= LeastGaussian?.Test.Statistic))
            LeastGaussian = (ensemble, peak, [.. rows[before..].Select(row => row.Coordinates!)]);
    }

    private void WarnOnce(string warning, RunControl control)
    {
        if (warnings.Contains(warning))
            return;
        warnings.Add(warning);
        control.Warning?.Invoke(warning);
    }
}
