using System.Runtime.ExceptionServices;

namespace Cislunar;

/// <summary>
/// Shares loops among a fixed number of threads: the caller's own, and helpers from the thread pool. Loops may nest, as blocks do
/// within seeds within objects, and all levels draw on the same helpers.
/// </summary>
/// <remarks>A benchmark overrides <see cref="For"/> to measure the critical path.</remarks>
internal class Scheduler(int limit)
{
    /// <summary>How often a caller with nothing left to do reports progress, in milliseconds.</summary>
    private const int ProgressInterval = 100;

    /// <summary>The loop whose index this thread is working on.</summary>
    [ThreadStatic]
    private static Loop? running;

    /// <summary>Outermost first. Its lock also guards <see cref="helpers"/>.</summary>
    private readonly List<Loop> open = [];

    private int helpers;

    public int Limit => limit;

    /// <summary>Runs each index once, in no fixed order. Of several faults, that of the lowest index is thrown.</summary>
    /// <remarks>A caller waits only for indices that have begun, so a busy thread pool cannot stall it.</remarks>
    public virtual void For(int count, Action<int> work, Action<double>? progress, CancellationToken cancellation)
    {
        var loop = new Loop(count, work, running, cancellation);
        bool isShared = count > 1 && limit > 1;
        if (isShared)
            Open(loop);
        while (loop.RunNext())
            loop.Report(progress);
        if (isShared)
            Close(loop, progress);
        loop.Failure?.Throw();
    }

    /// <summary>Schedulers are equal by their limits, so that controls are equal by their settings.</summary>
    public override bool Equals(object? obj) => obj is Scheduler other && other.Limit == limit;

    public override int GetHashCode() => limit;

    private void Open(Loop loop)
    {
        lock (open)
        {
            open.Add(loop);
            for (int wanted = loop.Count - 1; wanted > 0 && helpers < Math.Min(limit, 4 * Environment.ProcessorCount) - 1; wanted--)
            {
                helpers++;
                ThreadPool.QueueUserWorkItem(scheduler => scheduler.Help(), this, preferLocal: false);
            }
            Monitor.PulseAll(open);
        }
    }

    /// <summary>Waits for the indices that other threads have, and meanwhile works on the loops inside them.</summary>
    private void Close(Loop loop, Action<double>? progress)
    {
        // The last index of a short loop ends sooner than a sleeping thread wakes.
        for (SpinWait spin = default; !loop.IsDone && spin.Count < 50;)
            spin.SpinOnce(sleep1Threshold: -1);
        while (true)
        {
            Loop? inner;
            lock (open)
            {
                if (loop.IsDone)
                {
                    open.Remove(loop);
                    return;
                }
                if ((inner = open.Find(other => other.HasWork && other.IsInside(loop))) is null)
                    Monitor.Wait(open, ProgressInterval);
            }
            if (inner?.RunNext() == true && inner.IsDone)
                Wake();
            loop.Report(progress);
        }
    }

    private void Help()
    {
        while (true)
        {
            Loop? loop;
            lock (open)
            {
                // The loop that this thread has just left may be done.
                Monitor.PulseAll(open);
                if ((loop = open.Find(other => other.HasWork)) is null)
                {
                    helpers--;
                    return;
                }
            }
            while (loop.RunNext())
            {
            }
        }
    }

    private void Wake()
    {
        lock (open)
            Monitor.PulseAll(open);
    }

    private sealed class Loop(int count, Action<int> work, Loop? outer, CancellationToken cancellation)
    {
        private readonly Lock failing = new();
        private int taken, finished, failedAt = int.MaxValue;

        public int Count => count;

        public bool HasWork => Volatile.Read(ref taken) < count;

        public bool IsDone => Volatile.Read(ref finished) == count;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public bool IsInside(Loop other) => outer == other || outer?.IsInside(other) == true;

        /// <returns>False if every index was taken. Those after a fault are passed over.</returns>
        public bool RunNext()
        {
            int index = Interlocked.Increment(ref taken) - 1;
            if (index >= count)
                return false;
            var before = running;
            try
            {
                running = this;
                if (index < Volatile.Read(ref failedAt))
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(index);
                }
            }
            catch (Exception fault)
            {
                Fail(index, fault);
            }
            running = before;
            Interlocked.Increment(ref finished);
            return true;
        }

        public void Report(Action<double>? progress)
        {
            try
            {
                if (Failure is null)
                    progress?.Invoke((double)Volatile.Read(ref finished) / count);
            }
            catch (Exception fault)
            {
                Fail(-1, fault);
            }
        }

        private void Fail(int index, Exception fault)
        {
            lock (failing)
            {
                if (index < failedAt)
                    (failedAt, Failure) = (index, ExceptionDispatchInfo.Capture(fault));
            }
        }
    }
}
