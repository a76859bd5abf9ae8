using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Studies;

/// <summary>Tests every method of prediction, in every coordinate set, against the ensembles of one case.</summary>
internal sealed class PredictorStudy
{
    private readonly List<RealismResult> rows = [];
    private readonly OrderedDictionary<string, string> notes = [];
    private readonly Gaussian[] predictions = [];
    private readonly CovarianceRealismTest? test;

    public PredictorStudy(MonteCarloCase studied, StudyOptions options, IReadOnlyList<CoordinateSet> sets, RunControl control)
    {
        if (studied.Initial is not GaussianDistribution initial)
        {
            notes.Add(nameof(GivenSamples), "The samples were given and not drawn, so there is no Gaussian to predict from.");
            return;
        }

        // The runs themselves warn of whatever happens along the orbit.
        var quiet = control with { Warning = null, Progress = null, Error = fault => Note(control.Explain(fault)) };
        var all = new PredictionOptions
        {
            Propagation = options.MonteCarlo.Propagation with { PotentialOffset = studied.Plan.Offset },
            Methods = [.. PredictionMethod.All.Select(method => method.Name)],
            Coordinates = [.. sets.Select(set => set.Name)],
        };
        predictions = [.. CovariancePropagator.Propagate(initial.Gaussian, all, quiet)];
        test = predictions is [] ? null : new(predictions, options.Alpha, quiet);
    }

    public IReadOnlyList<RealismResult> Rows => rows;

    /// <summary>The first of each kind of fault. The rows show which other predictors failed.</summary>
    public IEnumerable<string> Notes => notes.Values;

    /// <summary>The output with the least containment, and the predictions that were tested there.</summary>
    public (Ensemble Ensemble, Gaussian[] Predictions, double Containment)? LeastContained { get; private set; }

    public void Test(Ensemble ensemble)
    {
        RealismResult[] found = [.. test?.Test(ensemble) ?? []];
        rows.AddRange(found);
        if (found.Length > 0 && found.Min(row => row.Containment) is var least && !(least > LeastContained?.Containment))
            LeastContained = (ensemble, [.. found.Select(PredictionOf)], least);
    }

    private Gaussian PredictionOf(RealismResult row) =>
        predictions.First(one => (one.Epoch, one.Method, one.Coordinates) == (row.Epoch, row.Method, row.Coordinates));

    private void Note(CislunarException fault)
    {
        // Epochs differ only where a prediction has ended, which has its own note. Samples are too few only after impacts.
        if (!fault.Is(PredictionEpochMismatch, TooFewSamples))
            notes.TryAdd(fault.Id, fault.Message);
    }
}
