namespace Cislunar;

/// <summary>Results of which a fault may spoil only a part. See <see cref="RunControl.Error"/>.</summary>
internal static class PartialResults
{
    /// <summary>Outputs that are already made, with the faults that cost the others.</summary>
    public static IEnumerable<T> Deliver<T>(this RunControl control, IReadOnlyList<T> outputs, IReadOnlyList<CislunarException> faults)
    {
        if (control.Error is null && faults is [var first, ..])
            return outputs.Concat(Enumerable.Range(0, 1).Select<int, T>(_ => throw first));
        foreach (var fault in faults)
            control.Error!(fault);
        return outputs;
    }

    /// <summary>Outputs that are made as they are read, by work that is given somewhere to report its faults.</summary>
    public static IEnumerable<T> Stream<T>(this RunControl control, Func<Action<CislunarException>, IEnumerable<T>> work)
    {
        CislunarException? first = null;
        foreach (var output in work(control.Error ?? (fault => first ??= fault)))
            yield return output;
        if (first is not null)
            throw first;
    }
}
