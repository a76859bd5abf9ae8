using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>Makes the mixtures of a plan's outputs, and warns of lost accuracy and of whatever ends them early.</summary>
internal sealed class MixtureRun(
    MixtureStart start, string caseId, PropagationPlan plan, int mostComponents, RunControl control, Action<CislunarException> report)
{
    /// <summary>The outputs that are refined together, and so are in memory at once.</summary>
    private const int OutputsInBatch = 256;

    private readonly PropagationWarnings warnings = new(plan, control);

    public IEnumerable<GaussianMixture> Predict() => plan.Apportion(control).SelectMany(side => Predict(side.Timeline, side.Part));

    private IEnumerable<GaussianMixture> Predict(Timeline timeline, RunControl part)
    {
        var nominal = new Trajectory(plan with { Formulation = Formulation.Cartesian }, timeline, control.Cancellation);
        var propagator = new ComponentPropagator(plan, timeline, warnings, control);
        var volume = timeline.Burns.Any() ? new PhaseVolume(plan, timeline, control.Cancellation) : null;
        var probes = new ImpactProbes(start.Components, propagator);
        bool warnedOfAccuracy = false, warnedOfImpacts = false;
        for (int first = 0, total = timeline.Outputs.Count; first < total; first += OutputsInBatch)
        {
            int count = Math.Min(OutputsInBatch, total - first);
            MixtureDraft[] drafts =
            [
                .. Enumerable.Range(first, count).Select(timeline.Outputs.EpochAt)
                    .TakeWhile(epoch => nominal.Reach(plan.SecondsTo(epoch)))
                    .Select(epoch => new MixtureDraft(plan, epoch, nominal.At(plan.SecondsTo(epoch)))),
            ];
            var batch = part.Part((double)first / total, (double)(first + count) / total);
            Refinement.Run(start.Components, drafts, propagator, mostComponents, batch);
            foreach (var draft in drafts)
            {
                if (draft.Impact is { } impact)
                {
                    report(Hit("Part of the cloud", impact));
                    yield break;
                }
                var hits = probes.By(draft.Time);
                double lost = hits?.Share ?? 0;
                var mixture = Finish(draft, volume is null ? 0 : volume.LogGrowth(draft.Time), lost);
                if (lost > ImpactProbes.Notable && !warnedOfImpacts)
                    WarnOfImpacts(mixture, lost, hits!.Value.First);
                warnedOfImpacts |= lost > ImpactProbes.Notable;
                if (!mixture.IsAccurate && !warnedOfAccuracy)
                    WarnOfAccuracy(mixture, draft, lost);
                warnedOfAccuracy |= !mixture.IsAccurate;
                yield return mixture;
            }
            if (drafts.Length < count)
            {
                report(Hit("The nominal trajectory", nominal.Impact!));
                yield break;
            }
        }
    }

    /// <remarks>The weight that the mixture keeps for what has hit a body is missing from the survivors, and costs as many nats.</remarks>
    private GaussianMixture Finish(MixtureDraft draft, double? logGrowth, double lost)
    {
        MixtureComponent[] components = [.. draft.Fits.Select(fit => fit.Component).OfType<MixtureComponent>()];
        GaussianMixture With(double error) => new(plan.Start.Name, draft.Epoch, plan.Center, draft.Primaries, draft.Nominal, components)
        {
            CaseId = caseId,
            ElapsedDays = draft.Time / Durations.SecondsPerDay,
            EstimatedDivergence = start.Divergence + draft.Divergence + lost + error,
            Entropy = start.Entropy + logGrowth,
            Model = plan.ModelAt(draft.Epoch),
            Mark = new(null, null, plan.Path?.At(draft.Time)),
        };
        var mixture = With(0);
        return IntegrationError(mixture, draft) is > 0 and var error ? With(error) : mixture;
    }

    /// <summary>
    /// The points of a component share their steps, so their common error does not show in its fit. The nominal is integrated apart, and
    /// must keep the density that it started with. What it has lost, beyond what the fits explain, is the cost of that error in nats.
    /// </summary>
    private static double IntegrationError(GaussianMixture mixture, MixtureDraft draft)
    {
        const double RippleOfSplit = 0.15;
        double explained = 2 * draft.Fits.Max(fit => fit.Divergence) + RippleOfSplit * draft.Fits.Max(fit => fit.Initial.Depth);

        // In six dimensions the logarithm of a Gaussian's peak density is 3 less its entropy.
        return mixture.Entropy is { } entropy
            ? 3 - entropy - mixture.Density.LogAt(draft.Nominal) - explained - 2 * MixtureDensity.GuardWeight
            : 0;
    }

    private void WarnOfImpacts(GaussianMixture mixture, double share, Impact first) => control.Warn(
        "MixtureImpacts",
        Invariant($"Roughly {100 * share:0.0#}% of the cloud of {mixture.Name} hits the {first.Body} by day {mixture.ElapsedDays:0.####} ")
        + $"({warnings.When(first.Time)} is the first impact), and more may later. The mixture goes on as if that part had survived.");

    private void WarnOfAccuracy(GaussianMixture mixture, MixtureDraft draft, double lost)
    {
        string loss = Invariant($"From day {mixture.ElapsedDays:0.####} ({warnings.When(draft.Time)}) the mixture of {mixture.Name} ")
            + Invariant($"may be more than {MixtureAccuracy.Promised} nats from the true density");
        const string Marks = "IsAccurate marks the outputs that hold.";
        if (draft.Divergence <= MixtureAccuracy.Trusted && mixture.EstimatedDivergence - lost <= MixtureAccuracy.Trusted)
            control.Warn("MixtureInaccurate", $"{loss}, with the part that has hit a body. {Marks}");
        else if (start.Divergence > 0 && draft.Divergence <= MixtureAccuracy.Trusted)
            control.Warn("InheritedError", $"{loss}, with the error of the mixture that it started from. {Marks}");
        else if (draft.Divergence <= MixtureAccuracy.Trusted)
            control.Warn("ThinMixture", $"{loss}: the cloud is thinner than the error of the integration. {Marks}");
        else if (draft.IsFull)
            control.Warn("ComponentLimit", Invariant($"{loss}: the limit of {mostComponents:N0} component(s) is too low. {Marks}"));
        else
            control.Warn("MixtureInaccurate", $"{loss}, and more components do not help. {Marks}");
    }

    private CislunarException Hit(string subject, Impact impact) => new(
        SigmaPointImpact,
        $"{subject} of {plan.Start.Name} hits the {impact.Body} at {warnings.When(impact.Time)}. A mixture cannot hold the edge that "
        + "impacts cut in a density, so the prediction ends there.");
}
