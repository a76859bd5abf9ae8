using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>Predictions, found by name, centre and epoch. Nothing is interpolated.</summary>
internal sealed class PredictionCatalog
{
    private readonly ILookup<(string Name, string Center), Series> series;

    /// <summary>For each sample count that has come, the predictions' ids by the id that a run of their case would have.</summary>
    private readonly Dictionary<int, ILookup<string, string>> casesByCount = [];

    public PredictionCatalog(IEnumerable<IPrediction> predictions)
    {
        series = predictions
            .GroupBy(prediction => (prediction.Name, prediction.Center, prediction.Coordinates, prediction.Method))
            .ToLookup(group => (group.Key.Name, group.Key.Center), group => new Series(group));
        if (series.Count == 0)
            throw new CislunarException(NoPrediction, "There are no predictions to test.");
    }

    /// <summary>Every series for an ensemble's name and centre, with those of one coordinate set side by side.</summary>
    public Series[] For(Ensemble ensemble)
    {
        Series[] found = [.. series[(ensemble.Name, ensemble.Center)].GroupBy(one => one.Coordinates).SelectMany(set => set)];
        if (found.Length > 0)
            return found;
        if (series.FirstOrDefault(orbit => orbit.Key.Name == ensemble.Name) is { } elsewhere)
        {
            throw new CislunarException(
                PredictionCenterMismatch,
                $"The samples of {ensemble.Name} are about the {ensemble.Center}, and its prediction is about the {elsewhere.Key.Center}.");
        }
        string[] names = [.. series.Select(orbit => orbit.Key.Name).Distinct()];
        string few = string.Join(", ", names.Take(5)) + (names.Length > 5 ? " and more" : "");
        throw new CislunarException(
            PredictionNameMismatch,
            $"No prediction is for {ensemble.Name}: they are for {few}. Start the prediction and the samples from the same state.");
    }

    /// <summary>The id of the predictions that are of an ensemble's own case, or null if none is.</summary>
    public string? CaseOf(Ensemble ensemble)
    {
        int count = ensemble.InitialCount;
        if (!casesByCount.TryGetValue(count, out var cases))
        {
            var ids = series.SelectMany(orbit => orbit).SelectMany(one => one.CaseIds).Distinct();
            casesByCount[count] = cases = ids.ToLookup(id => CaseId.WithSampleCount(id, count));
        }
        return ensemble.CaseId is { } own ? cases[own].FirstOrDefault() : null;
    }

    /// <summary>The predictions of one name, centre, method and set. Cases that share a name share a series.</summary>
    internal sealed class Series
    {
        private readonly IPrediction[] predictions;
        private readonly Epoch[] epochs;

        public Series(IEnumerable<IPrediction> members)
        {
            predictions = [.. members.OrderBy(prediction => prediction.Epoch)];
            epochs = [.. predictions.Select(prediction => prediction.Epoch)];
            IsShared = epochs.Distinct().Count() < epochs.Length;
            CaseIds = [.. predictions.Select(prediction => prediction.CaseId).OfType<string>()];
        }

        public HashSet<string> CaseIds { get; }

        /// <summary>Whether some epoch has several predictions, so that they may be of several orbits.</summary>
        public bool IsShared { get; }

        public string Coordinates => predictions[0].Coordinates;

        public string Extent => Invariant($"{epochs.Length:N0} from {epochs[0]} to {epochs[^1]}");

        public bool Spans(Epoch epoch) => epochs[0] <= epoch && epoch <= epochs[^1];

        /// <summary>Whether an ensemble has gone past its last epoch, in the direction of its own run.</summary>
        public bool StopsShortOf(Ensemble ensemble) => ensemble.ElapsedDays < 0 ? ensemble.Epoch < epochs[0] : ensemble.Epoch > epochs[^1];

        public IPrediction[] At(Epoch epoch) => predictions[epoch.MatchesIn(epochs)];

        public override string ToString() =>
            predictions[0] is GaussianMixture ? "mixture" : $"{predictions[0].Method} prediction in {Coordinates}";
    }
}
