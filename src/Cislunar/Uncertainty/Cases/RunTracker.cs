using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>Keeps some state for each run whose ensembles stream past, in any order and however the runs are interleaved.</summary>
/// <param name="create">Makes the state from the first ensemble that is seen of a run.</param>
internal sealed class RunTracker<TState>(Func<Ensemble, TState> create)
{
    private readonly Dictionary<RunDescription, (Epoch First, TState State)> runs = [];

    /// <summary>The state of an ensemble's run. When that first ensemble comes again, the run is being repeated, and starts anew.</summary>
    public (TState State, bool IsFirst) Follow(Ensemble ensemble)
    {
        bool isFirst = !runs.TryGetValue(ensemble.Run, out var run) || run.First == ensemble.Epoch;
        if (isFirst)
            runs[ensemble.Run] = run = (ensemble.Epoch, create(ensemble));
        return (run.State, isFirst);
    }
}
