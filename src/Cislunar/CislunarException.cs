namespace Cislunar;

/// <summary>Input that the engine cannot use. The message names the cause and the way out.</summary>
public sealed class CislunarException : Exception
{
    internal CislunarException(string id, string message, Exception? cause = null)
        : base(message, cause) => Id = id;

    /// <summary>A stable name for the kind of fault, such as <c>OutsideEphemeris</c>. Match this, not the message.</summary>
    public string Id { get; }

    /// <summary>Whether the input is of another kind altogether, so that a whole stream of such inputs is one mistake.</summary>
    internal bool IsWrongKind { get; private init; }

    internal static CislunarException WrongKind(string id, string message) => new(id, message) { IsWrongKind = true };
}
