using System.Collections;

namespace Cislunar;

/// <summary>A copy of a list that is equal to any other with the same items, so that a record which holds it is a value.</summary>
internal sealed class ValueList<T>(IEnumerable<T> source) : IReadOnlyList<T>
{
    private readonly T[] items = [.. source];

    public int Count => items.Length;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && items.SequenceEqual(other.items);

    public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);

    /// <summary>The items in full, so that they survive a CSV file.</summary>
    public override string ToString() => string.Join(typeof(T).IsValueType ? " " : "; ", items.Select(item => Invariant($"{item}")));
}

internal static class ValueList
{
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(items))]
    public static ValueList<T>? Of<T>(IEnumerable<T>? items) => items is null ? null : new(items);
}
