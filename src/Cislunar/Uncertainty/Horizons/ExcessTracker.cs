using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Follows the expected statistic of several coordinate sets along one timeline, at times of its own choosing.</summary>
/// <remarks>
/// Two things bound a step. The cloud may turn only a little about either body, so no periapsis is passed over. And the bend may
/// change only a little, so the steps shorten on the way to any peak, however narrow, as they do where a set nears a singularity.
/// A step that overshoots a threshold all the same is taken again in part, since it may hide a dip.
/// </remarks>
internal sealed class ExcessTracker(PairedCloud cloud, CoordinateSet[] sets, RejectionThresholds thresholds, RunControl control)
{
    /// <summary>The longest step, as a share of the time in which the cloud moves or falls its own distance from a body.</summary>
    private const double LongestTurn = 0.3, LongestTurnNearThreshold = 0.12;

    /// <summary>The shortest step in the same measure, which keeps rounding noise from stalling the search.</summary>
    private const double ShortestTurn = 1e-4;

    private const int FewestSteps = 100, EdgeSteps = 200, Shortening = 4;

    private readonly ExcessCurve[] curves = [.. sets.Select(set => new ExcessCurve(set, thresholds))];
    private readonly double end = cloud.Timeline.End;

    public ExcessCurve[] Run()
    {
        double time = 0, previous = 0;
        while (Visit(ref time, previous) && time != end)
        {
            (previous, time) = (time, cloud.Gaps.Next(time, time + Math.CopySign(NextStep(time, previous), end)));
            time = Math.Abs(time) < Math.Abs(end) ? time : end;
            control.Progress?.Invoke(time / end);
        }

        // A sample of the other blocks may have hit a body on the way.
        cloud.TryMove(time, all: true);
        if (cloud.FirstImpact is { } impact && impact.IsBy(time))
            Array.ForEach(curves, curve => curve.EndAt(impact.Time, HorizonEstimate.Impact));
        return curves;
    }

    /// <summary>Adds a point to each open curve, at the time or at an earlier one.</summary>
    /// <returns>Whether any set is still to be followed.</returns>
    private bool Visit(ref double time, double previous)
    {
        while (Evaluate(time) is { } points)
        {
            if (points.Any(point => point.Fine is { } fine && point.Curve.Overshoots(fine)) && !cloud.Gaps.StartsAt(previous)
                && Math.Abs(time - previous) > Shortening * ShortestTurn * PrimariesAt(time).PassingTime(cloud.FirstBlock))
            {
                time = previous + (time - previous) / Shortening;
                continue;
            }
            foreach (var (curve, rough, fine) in points)
            {
                if (rough is { } value)
                    curve.Add(time, value, fine);
                else
                    curve.EndAt(DomainEdge(curve.Set, previous, time), HorizonEstimate.Domain);
            }
            return OpenAt(time).Length > 0;
        }
        return false;
    }

    /// <returns>Null if a sample has hit a body. A set that does not exist has no rough value.</returns>
    private List<(ExcessCurve Curve, double? Rough, double? Fine)>? Evaluate(double time)
    {
        if (!cloud.TryMove(time, all: false))
            return null;
        var primaries = PrimariesAt(time);
        CoordinateMap MapOf(ExcessCurve curve) => new(curve.Set, primaries, cloud.Plan.Offset);

        var open = OpenAt(time);
        var estimates = control.Map(open, curve => cloud.RoughExcess(MapOf(curve)));
        List<(ExcessCurve, double?, double?)> points = [];
        foreach (var (curve, rough) in open.Zip(estimates))
        {
            if (rough is null || !curve.NeedsFine(rough.Value))
                points.Add((curve, rough, null));
            else if (!cloud.TryMove(time, all: true))
                return null;
            else
                points.Add(cloud.FineExcess(MapOf(curve)) is { } fine ? (curve, rough, fine) : (curve, null, null));
        }
        return points;
    }

    private ExcessCurve[] OpenAt(double time) => [.. curves.Where(curve => curve.IsOpenAt(time))];

    private double NextStep(double time, double previous)
    {
        double passing = PrimariesAt(time).PassingTime(cloud.FirstBlock);
        var open = OpenAt(time);
        double longest = passing * (open.Any(curve => curve.IsNearThreshold) ? LongestTurnNearThreshold : LongestTurn);
        double wanted = time == 0 ? 0.1 * longest : Math.Abs(time - previous) * open.Min(curve => curve.StepGrowth);
        return Math.Min(Math.Clamp(wanted, ShortestTurn * passing, longest), Math.Abs(end) / FewestSteps);
    }

    /// <summary>The last time between two at which the set exists for the nominal state, or the first if it never leaves the set.</summary>
    private double DomainEdge(CoordinateSet set, double from, double to)
    {
        var nominal = new Trajectory(cloud.Plan with { Formulation = Formulation.Cartesian }, cloud.Timeline, control.Cancellation);
        double TimeOf(int step) => step == EdgeSteps ? to : from + (to - from) * step / EdgeSteps;
        for (int step = 1; step <= EdgeSteps && nominal.Reach(TimeOf(step)); step++)
        {
            if (!set.FromCartesian(nominal.At(TimeOf(step)), PrimariesAt(TimeOf(step)), cloud.Plan.Offset).IsFinite)
                return TimeOf(step - 1);
        }
        return from;
    }

    private Primaries PrimariesAt(double time) => cloud.Plan.PrimariesAt(cloud.Plan.Start.Epoch.AddSeconds(time));
}
