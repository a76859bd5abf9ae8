using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>Takes predictors through a plan's outputs, and reports whatever ends a prediction early.</summary>
internal sealed class PredictionRun(
    Gaussian initial, string caseId, PropagationPlan plan, CoordinateSet[] sets, RunControl control, Action<CislunarException> report)
{
    /// <summary>A sigma of this many radians puts the sigma points a quarter turn out, and the tails right round the orbit.</summary>
    private const double WidestAngle = 0.9;

    private readonly PropagationWarnings warnings = new(plan, control);
    private bool hasWarnedOfAngle;

    public IEnumerable<Gaussian> Predict(PredictionMethod[] methods) =>
        from method in methods.Index()
        from side in plan.Apportion(control.Part((double)method.Index / methods.Length, (method.Index + 1.0) / methods.Length))
        from gaussian in Predict(method.Item, side.Timeline, side.Part)
        select gaussian;

    private IEnumerable<Gaussian> Predict(PredictionMethod method, Timeline timeline, RunControl part)
    {
        if (Start(method, timeline) is not { } predictor)
            yield break;
        var live = sets.ToList();
        for (int i = 0; i < timeline.Outputs.Count && live.Count > 0; i++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            var epoch = timeline.Outputs.EpochAt(i);
            double time = plan.SecondsTo(epoch);
            bool arrived = predictor.Reach(time);
            warnings.Check(predictor.Block);
            if (!arrived)
            {
                report(Hit(method, predictor));
                yield break;
            }

            var primaries = plan.PrimariesAt(epoch);
            foreach (var set in live.ToArray())
            {
                var map = new CoordinateMap(set, primaries, plan.Offset);
                if (predictor.In(map) is not var (mean, covariance))
                {
                    live.Remove(set);
                    report(LeftDomain(method, predictor, set, time));
                    continue;
                }
                if (set.EndsInAngle && covariance[5, 5] > WidestAngle * WidestAngle)
                    WarnOfAngle(time);
                yield return new(initial.Name, epoch, plan.Center, map, mean, covariance)
                {
                    ElapsedDays = time / Durations.SecondsPerDay,
                    CaseId = caseId,
                    Method = method.Name,
                    NominalVector = predictor.Nominal,
                    Model = plan.ModelAt(epoch),
                    Mark = new(null, null, plan.Path?.At(time)),
                };
            }
            part.Progress?.Invoke((i + 1.0) / timeline.Outputs.Count);
        }
    }

    private Predictor? Start(PredictionMethod method, Timeline timeline)
    {
        try
        {
            return method.Start(initial, plan, timeline, control.Cancellation);
        }
        catch (CislunarException fault)
        {
            report(fault);
            return null;
        }
    }

    private CislunarException Hit(PredictionMethod method, Predictor predictor)
    {
        var impact = predictor.Block.FirstImpact!;
        return new(
            SigmaPointImpact,
            $"{predictor.Subject} of {initial.Name} hits or grazes the {impact.Body} at {warnings.When(impact.Time)}, so the "
            + $"{method} prediction ends there.");
    }

    private CislunarException LeftDomain(PredictionMethod method, Predictor predictor, CoordinateSet set, double time) => new(
        SigmaPointOutsideDomain,
        $"{predictor.Subject} of {initial.Name} has no {set} coordinates at {warnings.When(time)}, since they need {set.Needs}. "
        + $"The {method} prediction in that set ends there. Use another set, or a shorter span.");

    private void WarnOfAngle(double time)
    {
        if (!hasWarnedOfAngle)
        {
            control.Warning?.Invoke(
                Invariant($"The longitude of {initial.Name} has a sigma of more than {WidestAngle} rad at {warnings.When(time)}. ")
                + "The uncertainty reaches round the orbit, so do not rely on one Gaussian after that.");
        }
        hasWarnedOfAngle = true;
    }
}
