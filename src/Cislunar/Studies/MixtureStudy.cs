using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Studies;

/// <summary>Predicts a mixture at some of a case's outputs, and scores it against the ensembles of one run.</summary>
internal sealed class MixtureStudy
{
    /// <summary>These keep the mixture's share of a report to about the time of the run.</summary>
    public const int MostComponents = 100, MostIntervals = 10;

    private readonly List<(GaussianMixture, RealismResult)> scores = [];
    private readonly List<string> notes = [];
    private readonly Dictionary<Epoch, GaussianMixture> mixtures = [];
    private readonly CovarianceRealismTest? test;

    public MixtureStudy(MonteCarloCase studied, StudyOptions options, RunControl control)
    {
        if (studied.Initial is not GaussianDistribution initial)
            return;
        var quiet = control with { Warning = null, Progress = null, Error = fault => notes.Add(fault.Message) };
        var epochs =
            from timeline in studied.Plan.Timelines
            from part in Enumerable.Range(0, MostIntervals + 1)
            select timeline.Outputs.EpochAt((int)((timeline.Outputs.Count - 1L) * part / MostIntervals));
        var span = options.MonteCarlo.Propagation with
        {
            At = [.. epochs],
            Steps = null,
            Interval = null,
            PotentialOffset = studied.Plan.Offset,
        };
        try
        {
            mixtures = MixturePropagator.Propagate(initial.Gaussian, new() { Propagation = span, MaxComponents = MostComponents }, quiet)
                .ToDictionary(mixture => mixture.Epoch);
        }
        catch (CislunarException refusal)
        {
            notes.Add(refusal.Message);
        }
        test = mixtures.Count == 0 ? null : CovarianceRealismTest.Of(mixtures.Values, options.Alpha, quiet);
    }

    public IReadOnlyList<(GaussianMixture Mixture, RealismResult Row)> Scores => scores;

    /// <summary>Why there is no mixture, or why it ends early.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>The last output that was scored.</summary>
    public (Ensemble Ensemble, GaussianMixture Mixture)? Last { get; private set; }

    public void Test(Ensemble ensemble)
    {
        if (!mixtures.TryGetValue(ensemble.Epoch, out var mixture))
            return;
        foreach (var row in test!.Test(ensemble))
        {
            scores.Add((mixture, row));
            Last = (ensemble, mixture);
        }
    }
}
