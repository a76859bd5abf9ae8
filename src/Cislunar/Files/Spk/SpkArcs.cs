using Cislunar.Ephemerides;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Gives a target's states a new <see cref="SegmentMark"/> after each gap or jump between segments.</summary>
internal sealed class SpkArcs
{
    /// <summary>Segments that meet within these, in km and km/s, are one motion that was only stored in pieces.</summary>
    private const double PositionJump = 1e-3, VelocityJump = 1e-6;

    private readonly ILookup<SpkSegment, (double To, SegmentMark Mark)> arcs;

    public SpkArcs(SegmentCoverage coverage)
    {
        List<(SpkSegment Segment, double To, SegmentMark Mark)> stretches = [];
        foreach (var (segment, from, to) in coverage.Stretches())
        {
            bool goesOn = stretches is [.., var last] && last.To == from && Meet(last.Segment, segment, from);
            stretches.Add((segment, to, goesOn ? stretches[^1].Mark : new(new TableSegment())));
        }
        arcs = stretches.ToLookup(stretch => stretch.Segment, stretch => (stretch.To, stretch.Mark));
    }

    /// <summary>The mark for a time that the segment gives.</summary>
    public SegmentMark MarkAt(SpkSegment segment, double time) => arcs[segment].First(arc => time <= arc.To).Mark;

    private static bool Meet(SpkSegment one, SpkSegment other, double time)
    {
        if ((one.Center, one.Frame) != (other.Center, other.Frame) || time is < SpkKernel.EarliestTime or > SpkKernel.LatestTime)
            return false;
        try
        {
            var instant = Epoch.FromTdbSeconds(time).Split;
            var jump = one.StateAsGiven(instant) - other.StateAsGiven(instant);
            return jump.Position.Length <= PositionJump && jump.Velocity.Length <= VelocityJump;
        }
        catch (CislunarException)
        {
            // A segment that cannot be read is an error only when a state is wanted from it.
            return false;
        }
    }
}
