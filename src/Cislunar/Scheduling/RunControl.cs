namespace Cislunar;

/// <summary>How long work is run and watched. Nothing here changes a result.</summary>
public sealed record RunControl
{
    /// <summary>All cores, no cancellation, and nobody listening.</summary>
    public static RunControl Default { get; } = new();

    /// <summary>The most threads to use at once, however deeply the work is nested.</summary>
    public int ThrottleLimit
    {
        get => Scheduler.Limit;
        init => Scheduler = value > 0
            ? new(value)
            : throw new CislunarException(InvalidThrottleLimit, "The throttle limit must be 1 or more.");
    }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Receives warnings, on the calling thread.</summary>
    public Action<string>? Warning { get; init; }

    /// <summary>Receives the faults that spoil only a part of a result, on the calling thread.</summary>
    /// <remarks>Without it, the first such fault is thrown after the last output.</remarks>
    public Action<CislunarException>? Error { get; init; }

    /// <summary>Receives the finished share of the work, from 0 to 1, on the calling thread.</summary>
    public Action<double>? Progress { get; init; }

    internal Scheduler Scheduler { get; init; } = new(Environment.ProcessorCount);

    /// <summary>The host's way out for the topic of a fault or a warning, in the host's own terms. Null where it has none.</summary>
    internal Func<string, string?>? WayOut { get; init; }

    /// <summary>Takes the warnings that have a topic from <see cref="Warning"/>, for a listener that sorts them.</summary>
    internal Action<(string Topic, string Text)>? TopicWarning { get; init; }

    /// <summary>The same control for work whose progress is not shown.</summary>
    internal RunControl Unwatched => Progress is null ? this : this with { Progress = null };

    /// <summary>The same control for a part of the work that runs from one finished share to another.</summary>
    internal RunControl Part(double from, double to) =>
        Progress is { } whole ? this with { Progress = share => whole(from + share * (to - from)) } : this;

    /// <inheritdoc cref="Scheduler.For"/>
    internal void For(int count, Action<int> work) => Scheduler.For(count, work, Progress, Cancellation);

    /// <summary>The result for each item, worked out side by side and with no progress shown.</summary>
    internal TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        Unwatched.For(items.Count, index => results[index] = work(items[index]));
        return results;
    }

    /// <summary>Warns of a cause, with the host's way out.</summary>
    internal void Warn(string topic, string cause)
    {
        if (Warning is not null && TopicWarning is not null)
            TopicWarning((topic, Advise(topic, cause)));
        else
            Warning?.Invoke(Advise(topic, cause));
    }

    internal string Advise(string topic, string cause) => WayOut?.Invoke(topic) is { } wayOut ? $"{cause} {wayOut}" : cause;

    /// <summary>The fault with the host's way out.</summary>
    internal CislunarException Explain(CislunarException fault) => fault.Explained(WayOut);
}
