using System.Runtime.CompilerServices;

namespace Cislunar;

/// <summary>A kind of fault, with its cause in one line. Every project imports the list with <c>using static</c>.</summary>
internal sealed partial class ErrorId
{
    private ErrorId(string cause, string? wayOut = null, [CallerMemberName] string name = "") =>
        (Id, Topic, Cause, WayOut) = (name, name, cause, wayOut);

    /// <summary>What users match. A variant shares that of its parent.</summary>
    public string Id { get; private init; }

    /// <summary>The name of its field, by which a host looks up a way out in its own terms.</summary>
    public string Topic { get; }

    public string Cause { get; }

    /// <summary>For the list of errors, where one way out holds for every host and every message.</summary>
    public string? WayOut { get; }

    /// <summary>A narrower cause under the same id, for a way out of its own. Its name starts with that id.</summary>
    private ErrorId Variant(string cause, string? wayOut = null, [CallerMemberName] string name = "") =>
        new(cause, wayOut, name) { Id = Id };
}
