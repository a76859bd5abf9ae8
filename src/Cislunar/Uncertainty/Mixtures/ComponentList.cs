using System.Collections;

namespace Cislunar.Uncertainty;

/// <summary>An immutable list of components that prints in full, so that it survives a CSV file as an array does not.</summary>
public sealed class ComponentList : IReadOnlyList<MixtureComponent>
{
    private readonly MixtureComponent[] components;

    internal ComponentList(MixtureComponent[] components) => this.components = components;

    /// <inheritdoc/>
    public int Count => components.Length;

    /// <inheritdoc/>
    public MixtureComponent this[int index] => components[index];

    /// <inheritdoc/>
    public IEnumerator<MixtureComponent> GetEnumerator() => components.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The components, with spaces between them.</summary>
    public override string ToString() => string.Join(' ', components.AsEnumerable());
}
