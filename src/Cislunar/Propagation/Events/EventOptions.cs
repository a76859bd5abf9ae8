namespace Cislunar.Propagation;

/// <summary>Which events to find, and over what span.</summary>
public sealed record EventOptions
{
    /// <summary>The span and the model. Output times play no part.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>All four by default.</summary>
    public IReadOnlyList<OrbitEventKind> Kinds { get; init => field = ValueList.Of(value); } =
        ValueList.Of(Enum.GetValues<OrbitEventKind>());

    /// <summary>Earth, Moon or both. By default, apsides are about the state's centre, and impacts and eclipses are of both.</summary>
    public IReadOnlyList<string>? Bodies { get; init => field = ValueList.Of(value); }
}
