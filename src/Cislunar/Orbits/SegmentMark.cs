namespace Cislunar.Orbits;

/// <summary>Which segment of a file a state came from, so that an export does not join two across a manoeuvre.</summary>
/// <remarks>All marks are equal, since where a state came from is no part of its value.</remarks>
/// <param name="Segment">Only the files' layer knows its type. Null for a state that no segment gave.</param>
/// <param name="ObjectId">What the file gave as OBJECT_ID. Unlike the segment, it outlasts a propagation.</param>
/// <param name="Coast">Where a propagation with burns made it.</param>
internal readonly record struct SegmentMark(object? Segment, string? ObjectId = null, Coast? Coast = null)
{
    public bool Equals(SegmentMark other) => true;

    public override int GetHashCode() => 0;
}
