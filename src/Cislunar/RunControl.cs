using System.Runtime.ExceptionServices;

namespace Cislunar;

/// <summary>How long work is run and watched. Nothing here changes a result.</summary>
public sealed record RunControl
{
    /// <summary>All cores, no cancellation, and nobody listening.</summary>
    public static RunControl Default { get; } = new();

    /// <summary>The most threads to use at once.</summary>
    public int ThrottleLimit
    {
        get;
        init => field = value > 0 ? value : throw new CislunarException("InvalidThrottleLimit", "The throttle limit must be 1 or more.");
    } = Environment.ProcessorCount;

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives warnings, on the calling thread.</summary>
    public Action<string>? Warning { get; init; }

    /// <summary>Receives the finished share of the work, from 0 to 1, on the calling thread.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>The same control for a part of the work that runs from one finished share to another.</summary>
    internal RunControl Part(double from, double to) =>
        Progress is { } whole ? this with { Progress = share => whole(from + share * (to - from)) } : this;

    internal void For(int count, Action<int> work) => For(count, () => 0, (index, _) => work(index));

    /// <summary>Runs each index once, in no fixed order. Every thread makes one scratch object and reuses it.</summary>
    internal void For<TScratch>(int count, Func<TScratch> makeScratch, Action<int, TScratch> work)
    {
        int caller = Environment.CurrentManagedThreadId, taken = -1;
        ExceptionDispatchInfo? failure = null;

        void Drain()
        {
            if (Volatile.Read(ref taken) >= count - 1)
                return;
            try
            {
                var scratch = makeScratch();
                for (int index; failure is null && (index = Interlocked.Increment(ref taken)) < count;)
                {
                    Cancellation.ThrowIfCancellationRequested();
                    work(index, scratch);
                    if (Environment.CurrentManagedThreadId == caller)
                        Progress?.Invoke((index + 1.0) / count);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        // Waiting runs a worker that has not started yet on this thread, so a busy thread pool cannot stall the work.
        var workers = new Task[Math.Max(0, Math.Min(Math.Min(ThrottleLimit, 4 * Environment.ProcessorCount), count) - 1)];
        for (int i = 0; i < workers.Length; i++)
            workers[i] = Task.Run(Drain);
        Drain();
        Task.WaitAll(workers);
        failure?.Throw();
    }
}
