namespace Cislunar;

/// <summary>Input that the engine cannot use. The message names the cause.</summary>
public sealed class CislunarException : Exception
{
    /// <param name="id">The kind of fault.</param>
    /// <param name="message">The cause. It names no cmdlet or parameter, since the caller may have none.</param>
    /// <param name="cause">The exception behind it.</param>
    internal CislunarException(ErrorId id, string message, Exception? cause = null)
        : this(id.Id, id.Topic, message, cause)
    {
    }

    private CislunarException(string id, string? topic, string message, Exception? cause)
        : base(message, cause) => (Id, Topic) = (id, topic);

    /// <summary>A stable name for the kind of fault, such as <c>OutsideEphemeris</c>. Match this, not the message.</summary>
    public string Id { get; }

    /// <summary>The key by which a host looks up the way out. Null once the message has one.</summary>
    internal string? Topic { get; }

    /// <summary>Whether the input is of another kind altogether, so that a whole stream of such inputs is one mistake.</summary>
    internal bool IsWrongKind { get; private init; }

    internal static CislunarException WrongKind(ErrorId id, string message) => new(id, message) { IsWrongKind = true };

    /// <summary>A fault that another process raised and saved, with any way out already in its message.</summary>
    internal static CislunarException Restored(string id, string message) => new(id, null, message, null);

    /// <summary>For a host, when work that was expected to fit did not.</summary>
    internal static CislunarException OutOfMemory(OutOfMemoryException cause) => new(
        ErrorId.OutOfMemory,
        Invariant($"The work needs more than the {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20:N0} MB that this process may use. ")
        + "Use fewer samples or outputs, or keep fewer results in variables.",
        cause);

    /// <summary>Whether it has one of these ids, in any variant.</summary>
    internal bool Is(params ErrorId[] ids) => Array.Exists(ids, id => id.Id == Id);

    /// <summary>The same fault, with its message led by some context.</summary>
    internal CislunarException LedBy(string context) => Reworded($"{context} {Message}", Topic);

    internal CislunarException WithWayOut(string? wayOut) => Reworded(wayOut is null ? Message : $"{Message} {wayOut}", null);

    /// <summary>This error with the way out that a host has for its topic, if it has one.</summary>
    internal CislunarException Explained(Func<string, string?>? wayOutOf) =>
        Topic is { } topic && wayOutOf?.Invoke(topic) is { } wayOut ? WithWayOut(wayOut) : this;

    private CislunarException Reworded(string message, string? topic) =>
        new(Id, topic, message, InnerException) { IsWrongKind = IsWrongKind };
}
