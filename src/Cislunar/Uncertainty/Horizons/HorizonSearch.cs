using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Follows the expected statistic of several coordinate sets along one timeline, at times of its own choosing.</summary>
/// <remarks>
/// Two things bound a step. The cloud may turn only a little about either body, so no periapsis is passed over. And the bend may
/// change only a little, so the steps shorten on the way to any peak, however narrow, as they do where a set nears a singularity.
/// </remarks>
internal sealed class HorizonSearch(PairedCloud cloud, CoordinateSet[] sets, RejectionThresholds thresholds, RunControl control)
{
    /// <summary>The longest step, as a share of the time in which the cloud moves or falls its own distance from a body.</summary>
    private const double LongestTurn = 0.3, LongestTurnNearThreshold = 0.12;

    /// <summary>The shortest step in the same measure, which keeps rounding noise from stalling the search.</summary>
    private const double ShortestTurn = 1e-4;

    private const int FewestSteps = 100, EdgeSteps = 200;

    private readonly ExcessCurve[] curves = [.. sets.Select(set => new ExcessCurve(set, thresholds))];
    private readonly double end = cloud.Timeline.End;

    public ExcessCurve[] Run()
    {
        double time = 0, previous = 0;
        while (Visit(time, previous) && time != end)
        {
            (previous, time) = (time, time + Math.CopySign(NextStep(time, previous), end));
            time = Math.Abs(time) < Math.Abs(end) ? time : end;
            control.Progress?.Invoke(time / end);
        }

        // A sample of the other blocks may have hit a body on the way.
        cloud.TryMove(time, all: true);
        if (cloud.FirstImpact is { } impact && impact.IsBy(time))
            Array.ForEach(curves, curve => curve.EndAt(impact.Time, HorizonEstimate.Impact));
        return curves;
    }

    /// <returns>Whether any set is still to be followed.</returns>
    private bool Visit(double time, double previous)
    {
        if (!cloud.TryMove(time, all: false))
            return false;
        var primaries = PrimariesAt(time);
        CoordinateMap MapOf(ExcessCurve curve) => new(curve.Set, primaries, cloud.Plan.Offset);

        ExcessCurve[] open = [.. curves.Where(curve => curve.IsOpenAt(time))];
        var rough = new double?[open.Length];
        control.Unwatched.For(open.Length, i => rough[i] = cloud.RoughExcess(MapOf(open[i])));
        foreach (var (curve, estimate) in open.Zip(rough))
        {
            bool isFine = estimate is { } value && curve.NeedsFine(value);
            if (isFine && !cloud.TryMove(time, all: true))
                return false;
            if ((isFine ? cloud.FineExcess(MapOf(curve)) : estimate) is { } excess)
                curve.Add(time, estimate!.Value, isFine ? excess : null);
            else
                curve.EndAt(DomainEdge(curve.Set, previous, time), HorizonEstimate.Domain);
        }
        return curves.Any(curve => curve.IsOpenAt(time));
    }

    private double NextStep(double time, double previous)
    {
        double passing = PrimariesAt(time).PassingTime(cloud.FirstBlock);
        ExcessCurve[] open = [.. curves.Where(curve => curve.IsOpenAt(time))];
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
