namespace Cislunar.Uncertainty;

/// <summary>Holds back a fault that spoils only some of a sequence, so that the caller gets the rest first.</summary>
internal sealed class DeferredFaults
{
    private CislunarException? first;

    public void Add(CislunarException fault) => first ??= fault;

    public IEnumerable<T> After<T>(IEnumerable<T> outputs)
    {
        foreach (var output in outputs)
            yield return output;
        if (first is not null)
            throw first;
    }
}
