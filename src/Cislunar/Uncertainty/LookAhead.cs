namespace Cislunar.Uncertainty;

/// <summary>Works on the ensembles that follow the one asked for, for as long as its caller goes on to ask for them.</summary>
/// <param name="work">It must change nothing, since its results may never be wanted.</param>
/// <param name="control">Its threads decide how far to look.</param>
internal sealed class LookAhead<TResult>(Func<Ensemble, RunControl, TResult> work, RunControl control)
{
    private const int Growth = 4;

    private readonly Queue<(Ensemble Ensemble, TResult Result)> done = [];
    private WeakReference<Ensemble?>? expected;
    private int depth = 1;

    public TResult Of(Ensemble ensemble)
    {
        Ensemble? next = null;
        expected?.TryGetTarget(out next);
        expected = ensemble.Next;
        if (next != ensemble || done.Count == 0)
        {
            // The depth grows only while ensembles come in order, so a filter upstream wastes little. A new run keeps it.
            int wanted = next == ensemble ? Growth * depth : next is null && done.Count == 0 ? depth : 1;
            depth = Math.Min(wanted, EnsembleBatches.SizeFor(ensemble.SampleCount, control));
            Ensemble[] batch = [.. EnsembleBatches.From(ensemble).Take(depth)];
            done.Clear();

            // A lone ensemble may be large, and is worked on by the caller's thread, so it can show its progress.
            var listener = batch.Length == 1 ? control : control.Unwatched;
            foreach (var each in batch.Zip(control.Map(batch, one => work(one, listener))))
                done.Enqueue(each);
        }
        return done.Dequeue().Result;
    }
}
