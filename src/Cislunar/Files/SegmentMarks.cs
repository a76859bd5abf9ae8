using System.Runtime.CompilerServices;
using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>Remembers which segment of a file a state came from, so that an export does not join two across a manoeuvre.</summary>
/// <remarks>
/// The states of a segment share one copy of their name, and that copy is the key. So the mark outlasts a change of centre, frame or
/// coordinates, takes no part in a state's value, costs one entry for a whole segment, and is collected with its last state.
/// </remarks>
internal static class SegmentMarks
{
    private static readonly ConditionalWeakTable<string, TableSegment> Segments = [];

    /// <returns>The copy of the name to give to the segment's states.</returns>
    public static string Mark(string name, TableSegment segment)
    {
        string copy = new(name.AsSpan());
        Segments.AddOrUpdate(copy, segment);
        return copy;
    }

    /// <returns>Null for a state that no segment gave. A propagated state keeps its name, but has left the segment.</returns>
    public static TableSegment? Of(OrbitState state) =>
        state.ElapsedDays is null && Segments.TryGetValue(state.Name, out var segment) ? segment : null;
}
