using System.Runtime.ExceptionServices;

namespace Cislunar;

/// <summary>Runs jobs such as tests, seeds or objects side by side, and gives their results as if they had run one after another.</summary>
internal static class OrderedJobs
{
    /// <summary>How far a job may run ahead of its reader, in bytes of output.</summary>
    private const long MostBytesAhead = 64L << 20;

    /// <summary>A job that cannot get this far ahead gains little, and is large enough to fill the threads alone.</summary>
    private const int FewestOutputsAhead = 128;

    /// <summary>
    /// The outputs of each item's job, to be read in turn. Its warnings and faults come in their places as they are read.
    /// </summary>
    /// <param name="control">Its callbacks run on the reader's thread, and no work goes on while the reader has that thread.</param>
    /// <param name="items">One for each job.</param>
    /// <param name="outputBytes">About how much memory one output holds.</param>
    /// <param name="job">It must use the control that it is given.</param>
    public static IEnumerable<IEnumerable<T>> InOrder<TItem, T>(
        this RunControl control, IReadOnlyList<TItem> items, long outputBytes, Func<TItem, RunControl, IEnumerable<T>> job)
    {
        long ahead = MostBytesAhead / Math.Max(outputBytes, 1);
        int width = ahead < FewestOutputsAhead ? 1 : Math.Min(control.ThrottleLimit, Environment.ProcessorCount), done = 0;
        foreach (var chunk in items.Chunk(width))
        {
            var batch = new Batch(control.Part((double)done / items.Count, (double)(done += chunk.Length) / items.Count), chunk.Length);
            Job<T>[] jobs = [.. chunk.Select((item, index) => new Job<T>(batch, index, own => job(item, own)))];
            if (jobs.Length > 1)
                batch.RunAhead(index => jobs[index].RunAhead(ahead));
            foreach (var each in jobs)
                yield return each.Read();
        }
    }

    /// <summary>Jobs that run at the same time, with one progress for all.</summary>
    private sealed class Batch(RunControl control, int count)
    {
        private readonly double[] shares = new double[count];

        /// <summary>The reader's thread while the jobs run ahead, and otherwise null.</summary>
        private int? reader;

        public RunControl Control => control;

        public bool IsAhead => reader is not null;

        public void RunAhead(Action<int> job)
        {
            reader = Environment.CurrentManagedThreadId;
            (control with { Progress = _ => Report() }).For(count, job);
            reader = null;
        }

        public void Report(int index, double share)
        {
            shares[index] = share;
            if (reader is null || reader == Environment.CurrentManagedThreadId)
                Report();
        }

        private void Report() => control.Progress?.Invoke(shares.Average());
    }

    private sealed class Job<T>(Batch batch, int index, Func<RunControl, IEnumerable<T>> start)
    {
        /// <summary>Each is an output, or else a call to make on the reader's thread.</summary>
        private readonly Queue<(T Output, Action? Call)> held = [];

        private IEnumerator<T>? source;
        private bool hasEnded;

        public void RunAhead(long outputs)
        {
            try
            {
                while (held.Count < outputs && MoveNext())
                    held.Enqueue((source!.Current, null));
            }
            catch (Exception fault) when (fault is CislunarException or IOException)
            {
                hasEnded = true;
                held.Enqueue((default!, ExceptionDispatchInfo.Capture(fault).Throw));
            }
        }

        public IEnumerable<T> Read()
        {
            try
            {
                while (held.TryDequeue(out var entry))
                {
                    if (entry.Call is null)
                        yield return entry.Output;
                    else
                        entry.Call();
                }
                while (MoveNext())
                    yield return source!.Current;
            }
            finally
            {
                source?.Dispose();
            }
        }

        private bool MoveNext()
        {
            source ??= hasEnded ? null : start(OwnControl()).GetEnumerator();
            return !(hasEnded = hasEnded || !source!.MoveNext());
        }

        private RunControl OwnControl() => batch.Control with
        {
            Warning = InTurn(batch.Control.Warning),
            TopicWarning = InTurn(batch.Control.TopicWarning),
            Error = InTurn(batch.Control.Error),
            Progress = batch.Control.Progress is null ? null : share => batch.Report(index, share),
        };

        private Action<TNews>? InTurn<TNews>(Action<TNews>? listener) => listener is null ? null : news =>
        {
            if (batch.IsAhead)
                held.Enqueue((default!, () => listener(news)));
            else
                listener(news);
        };
    }
}
