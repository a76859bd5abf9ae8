using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>One target of a user's kernel, about a chosen centre or about that of each segment.</summary>
internal sealed class SpkMotion
{
    private readonly SpkKernel kernel;
    private readonly int target;
    private readonly int? center;

    /// <summary>The body that the file itself must cover. The built-in ephemeris only ever helps on the way to the other.</summary>
    private readonly int anchor;
    private readonly SegmentCoverage coverage;
    private readonly BodyEphemeris? track;
    private readonly SpkArcs arcs;

    public SpkMotion(SpkKernel kernel, int target, int? center)
    {
        (this.kernel, this.target, this.center) = (kernel, target, center);
        anchor = kernel.CoverageOf(target) is null ? center ?? target : target;
        coverage = kernel.CoverageOf(anchor) ?? throw new CislunarException(
            UnknownTargetOnlyCenter, $"{kernel.Name} has {NaifNames.Describe(target)} only as a centre.");
        track = center is { } origin ? new(kernel.Over(SpkKernel.BuiltIn), target, origin) : null;
        arcs = new(coverage);
    }

    /// <summary>In ICRF axes, unless one segment gives the whole state in a frame that cannot be converted.</summary>
    public OrbitState At(Epoch epoch)
    {
        var segment = coverage.At(epoch.TdbSeconds).Segment ?? throw kernel.Uncovered(anchor, epoch.TdbSeconds);
        var (frame, vector) = (IsDirect(segment), segment.ConvertsToIcrf) switch
        {
            (false, _) => (ReferenceFrame.Icrf.Name, track!.At(epoch.Split)),
            (true, true) => (ReferenceFrame.Icrf.Name, segment.StateAt(epoch.Split)),
            (true, false) => (SpkFrames.NameOf(segment.Frame), segment.StateAsGiven(epoch.Split)),
        };
        return new(NaifNames.NameOf(target), epoch, NaifNames.NameOf(center ?? segment.Center), frame, vector)
        {
            Mark = arcs.MarkAt(segment, epoch.TdbSeconds),
        };
    }

    /// <summary>An estimate of the error where the kernel is a table of states. A series is the motion itself, and has none.</summary>
    public Vector6 ErrorAt(Epoch epoch)
    {
        if (coverage.At(epoch.TdbSeconds).Segment is not { Data: TabulatedSegment table } segment)
            return default;
        var (times, states, used) = table.Nodes(epoch.Split);
        var rule = new InterpolationRule(table.IsHermite ? "HERMITE" : "LAGRANGE", null);
        double gm = Body.Find(NaifNames.NameOf(segment.Center))?.GM ?? 0;
        return used < 2 ? default : InterpolationErrors.Estimate(rule, times, states, used, gm);
    }

    /// <summary>As <see cref="At"/>, but a stretch also serves the round time that its end just misses.</summary>
    public OrbitState AtOrJustPast(Epoch epoch)
    {
        if (coverage.At(epoch.TdbSeconds).Segment is not null)
            return At(epoch);
        foreach (var (_, from, to) in coverage.Stretches().Where(stretch => stretch.To > stretch.From))
        {
            double step = Math.Min(1, (to - from) / 2), time = epoch.TdbSeconds;
            var (end, inner) = time < from ? (from, from + step) : (to, to - step);
            if (Math.Abs(time - end) < 1 && epoch.IsAtEnd(Epoch.FromTdbSeconds(end)))
                return RoundEnds.Carry(At(Epoch.FromTdbSeconds(end)), At(Epoch.FromTdbSeconds(inner)), epoch);
        }
        return At(epoch);
    }

    /// <summary>The spans in which there are states, in order, each within one segment. There is at least one.</summary>
    public List<(SpkSegment Segment, double From, double To)> Stretches()
    {
        var inCalendar = coverage.Stretches()
            .Select(stretch => stretch with
            {
                From = Math.Max(stretch.From, SpkKernel.EarliestTime),
                To = Math.Min(stretch.To, SpkKernel.LatestTime),
            })
            .Where(stretch => stretch.From <= stretch.To);
        List<(SpkSegment, double, double)> stretches =
        [
            .. from stretch in inCalendar
               from part in IsDirect(stretch.Segment) ? [(stretch.From, stretch.To)] : track!.Coverage(stretch.From, stretch.To)
               select (stretch.Segment, part.From, part.To),
        ];
        return stretches.Count > 0 ? stretches : throw NeverCovered();
    }

    private bool IsDirect(SpkSegment segment) => anchor == target && segment.Center == (center ?? segment.Center);

    private CislunarException NeverCovered() => center is { } origin
        ? new(
            BodyNotInEphemerisAsCenter,
            $"At no time does {kernel.Name}, even with the built-in ephemeris, place {NaifNames.Describe(target)} about "
            + $"{NaifNames.Describe(origin)}.")
        : new(OutsideEphemeris, $"{kernel.Name} covers {NaifNames.Describe(target)} only outside the years 1 to 9999. Use another.");
}
