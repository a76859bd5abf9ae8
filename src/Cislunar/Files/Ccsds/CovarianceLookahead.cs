using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>
/// A segment's covariances come after all of its states. A second reading of the file runs ahead to them, so that neither is kept.
/// </summary>
internal sealed class CovarianceLookahead(IEnumerable<OdmPart> ahead, Import import) : IDisposable
{
    /// <summary>The standard puts covariances in order of time. Up to this many are matched in any order.</summary>
    private const int MostHeld = 1024;

    private readonly IEnumerator<OdmPart> parts = ahead.GetEnumerator();
    private readonly HashSet<Epoch>? wanted = import.Options.At?.ToHashSet();
    private readonly Queue<Epoch> arrivals = [];
    private readonly Dictionary<Epoch, (OdmCovariance Covariance, bool IsUsed)> held = [];
    private TableSegment? segment;
    private Epoch newest;
    private bool isAtSegmentEnd;

    public void StartSegment(TableSegment next)
    {
        // The end of one segment is the metadata of the next, so only the first has yet to be passed.
        if (segment is null)
            parts.MoveNext();
        (segment, isAtSegmentEnd) = (next, false);
    }

    public OrbitState Attach(OrbitState state)
    {
        while (!isAtSegmentEnd && (held.Count < MostHeld || newest < state.Epoch))
            Advance();
        if (!held.TryGetValue(state.Epoch, out var match))
            return state;
        held[state.Epoch] = match with { IsUsed = true };
        return state.WithCovariance(match.Covariance.For(state, import));
    }

    public void EndSegment()
    {
        while (!isAtSegmentEnd)
            Advance();
        while (held.Count > 0)
            ReleaseOldest();
    }

    public void Dispose() => parts.Dispose();

    private void Advance()
    {
        isAtSegmentEnd = !parts.MoveNext() || parts.Current is OdmMetadata;
        if (isAtSegmentEnd || parts.Current is not OdmCovariance covariance)
            return;
        if (held.ContainsKey(newest = covariance.Epoch))
            import.Warn("SecondCovariance", $"There are two covariances at {newest}, and the later is used.", covariance.Line);
        else
            arrivals.Enqueue(newest);
        held[newest] = (covariance, false);
        if (held.Count > MostHeld)
            ReleaseOldest();
    }

    private void ReleaseOldest()
    {
        held.Remove(arrivals.Dequeue(), out var oldest);
        var covariance = oldest.Covariance;
        if (oldest.IsUsed)
            return;
        if (wanted is null)
            import.Warn("LooseCovariance", $"The covariance at {covariance.Epoch} has no state, and is left out.", covariance.Line);
        else if (wanted.Contains(covariance.Epoch))
            segment!.LooseCovariances[covariance.Epoch] = state => covariance.For(state, import);
    }
}
