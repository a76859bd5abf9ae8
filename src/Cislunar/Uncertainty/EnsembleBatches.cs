namespace Cislunar.Uncertainty;

/// <summary>
/// Lets a reader that is handed ensembles one by one work on several at once. One ensemble is too little work for dozens of threads,
/// and a pipeline cannot hold its input back. So a run makes a few before it gives the first, and each leads to the next.
/// </summary>
internal static class EnsembleBatches
{
    /// <summary>The most in a batch, which then takes 48 MB.</summary>
    private const int MostSamples = 1_000_000;

    /// <summary>An ensemble for each thread but one, so that two threads take them as they come.</summary>
    public static int SizeFor(int samples, RunControl control) =>
        Math.Max(1, Math.Min(control.ThrottleLimit - 1, MostSamples / Math.Max(samples, 1)));

    /// <summary>The same ensembles, linked, and made a batch at a time.</summary>
    /// <param name="ensembles">Those of one run.</param>
    /// <param name="size">The most in a batch.</param>
    /// <param name="isNextAtHand">Whether the next needs no integration, which might warn or fail before its turn.</param>
    public static IEnumerable<Ensemble> Linked(IEnumerable<Ensemble> ensembles, int size, Func<bool> isNextAtHand)
    {
        var batch = new Queue<Ensemble>();
        WeakReference<Ensemble?>? link = null;
        foreach (var ensemble in ensembles)
        {
            link?.SetTarget(ensemble);
            link = ensemble.Next;
            batch.Enqueue(ensemble);
            if (batch.Count < size && isNextAtHand())
                continue;
            while (batch.TryDequeue(out var next))
                yield return next;
        }
    }

    /// <summary>An ensemble, and those after it that have been made and are still in memory.</summary>
    public static IEnumerable<Ensemble> From(Ensemble first)
    {
        for (var ensemble = first; ensemble is not null; ensemble.Next.TryGetTarget(out ensemble))
            yield return ensemble;
    }
}
