using Cislunar.Frames;

namespace Cislunar.Files;

/// <summary>A state as a text file lists it, in the file's own frame.</summary>
internal readonly record struct TableRow(OrbitState State, TableSegment Segment, long Line);
