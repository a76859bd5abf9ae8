namespace Cislunar.Ephemerides;

/// <summary>Which segment gives one body at each time. Segments include both their ends, and later ones take precedence.</summary>
internal sealed class SegmentCoverage
{
    /// <summary>Every start and end, in order and once each.</summary>
    private readonly double[] edges;

    /// <summary>Slot 2i + 1 is the instant of edge i, and slot 2i is the open span before it. Null is a gap.</summary>
    private readonly SpkSegment?[] slots;

    public SegmentCoverage(IReadOnlyList<SpkSegment> segments)
    {
        edges = [.. segments.SelectMany(segment => new[] { segment.Start, segment.End }).Distinct().Order()];
        slots = new SpkSegment?[2 * edges.Length + 1];
        foreach (var segment in segments)
            slots.AsSpan(SlotOf(segment.Start)..(SlotOf(segment.End) + 1)).Fill(segment);
    }

    /// <summary>TDB seconds past J2000.</summary>
    public double Start => edges[0];

    /// <inheritdoc cref="Start"/>
    public double End => edges[^1];

    /// <summary>The segment at a time, if any, and two times strictly between which the answer is the same.</summary>
    public (SpkSegment? Segment, double From, double To) At(double time) => Slot(SlotOf(time));

    /// <summary>The longest stretches that one segment gives, in order of time.</summary>
    public IEnumerable<(SpkSegment Segment, double From, double To)> Stretches()
    {
        for (int first = 0, last = 0; first < slots.Length; first = ++last)
        {
            while (last + 1 < slots.Length && slots[last + 1] == slots[first])
                last++;
            if (slots[first] is { } segment)
                yield return (segment, Slot(first).From, Slot(last).To);
        }
    }

    private int SlotOf(double time) => Array.BinarySearch(edges, time) is var found && found >= 0 ? 2 * found + 1 : 2 * ~found;

    private (SpkSegment? Segment, double From, double To) Slot(int slot) => (
        slots[slot],
        slot == 0 ? double.NegativeInfinity : edges[(slot - 1) / 2],
        slot == slots.Length - 1 ? double.PositiveInfinity : edges[slot / 2]);
}
