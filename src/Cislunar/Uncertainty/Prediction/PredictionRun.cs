using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>Takes predictors through a plan's outputs, and tells of whatever ends a prediction early.</summary>
internal sealed class PredictionRun(
    Gaussian initial, PropagationPlan plan, CoordinateSet[] sets, RunControl control, Action<CislunarException> report)
{
    /// <summary>A sigma of this many radians puts the sigma points a quarter turn out, and the tails right round the orbit.</summary>
    private const double WidestAngle = 0.9;

    private readonly PropagationWarnings warnings = new(plan, control);
    private bool toldOfAngle;

    public IEnumerable<Gaussian> Fly(PredictionMethod[] methods)
    {
        double done = 0, total = (double)plan.OutputCount * methods.Length;
        foreach (var method in methods)
        {
            foreach (var leg in plan.Legs)
            {
                foreach (var gaussian in Fly(method, leg, control.Part(done / total, (done += leg.Count) / total)))
                    yield return gaussian;
            }
        }
    }

    private IEnumerable<Gaussian> Fly(PredictionMethod method, OutputTimes leg, RunControl part)
    {
        if (Launch(method, leg) is not { } predictor)
            yield break;
        var live = sets.ToList();
        for (int i = 0; i < leg.Count && live.Count > 0; i++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            var epoch = leg.EpochAt(i);
            double time = plan.SecondsTo(epoch);
            bool arrived = predictor.Reach(time);
            warnings.Check(predictor.Formation.Block);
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
                    TellOfAngle(time);
                yield return new(initial.Name, epoch, plan.Center, map, mean, covariance)
                {
                    ElapsedDays = time / Durations.SecondsPerDay,
                    Method = method.Name,
                    NominalVector = predictor.Nominal,
                };
            }
            part.Progress?.Invoke((i + 1.0) / leg.Count);
        }
    }

    private Predictor? Launch(PredictionMethod method, OutputTimes leg)
    {
        try
        {
            return method.Launch(initial, plan, leg, control.Cancellation);
        }
        catch (CislunarException fault)
        {
            report(fault);
            return null;
        }
    }

    private CislunarException Hit(PredictionMethod method, Predictor predictor)
    {
        var impact = predictor.Formation.Impact!;
        return new(
            "SigmaPointImpact",
            $"{predictor.Subject} of {initial.Name} hits or grazes the {impact.Body} at {warnings.When(impact.Time)}, so the "
            + $"{method} prediction ends there. Use a shorter span, or Invoke-MonteCarlo, which counts impacts.");
    }

    private CislunarException LeftDomain(PredictionMethod method, Predictor predictor, CoordinateSet set, double time) => new(
        "SigmaPointOutsideDomain",
        $"{predictor.Subject} of {initial.Name} has no {set} coordinates at {warnings.When(time)}, since they need {set.Needs}. "
        + $"The {method} prediction in that set ends there. Use another set, or a shorter span.");

    private void TellOfAngle(double time)
    {
        if (!toldOfAngle)
        {
            control.Warning?.Invoke(
                Invariant($"The longitude of {initial.Name} has a sigma of more than {WidestAngle} rad at {warnings.When(time)}. ")
                + "The uncertainty reaches round the orbit, so do not rely on one Gaussian after that.");
        }
        toldOfAngle = true;
    }
}
