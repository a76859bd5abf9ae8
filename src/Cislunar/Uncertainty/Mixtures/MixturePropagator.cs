using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Predicts a density that stays realistic after every single Gaussian has failed. It needs no samples and no tuning.</summary>
public static class MixturePropagator
{
    /// <summary>A mixture for each output time, from a state with a covariance, a Gaussian or another mixture.</summary>
    /// <remarks>
    /// Bad input fails in this call. A warning says from when the accuracy is not held. The prediction ends where part of the cloud
    /// hits a body, and the fault goes to <see cref="RunControl.Error"/>.
    /// </remarks>
    public static IEnumerable<GaussianMixture> Propagate(IState initial, MixtureOptions? options = null, RunControl? control = null)
    {
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        var start = initial is GaussianMixture mixture && options.Covariance is null
            ? MixtureStart.Of(mixture)
            : MixtureStart.Of(GaussianDistribution.Of(Gaussian.From(initial, options.Covariance), control));
        if (options.MaxComponents < start.Components.Length)
        {
            throw new CislunarException(
                TooFewComponents,
                Invariant($"{initial.Name} starts with {start.Components.Length} component(s); the limit is {options.MaxComponents}."));
        }

        var plan = PropagationPlan.Create(start.Distribution.Nominal, options.Propagation, control);
        RequireDetermined(plan, start.Distribution.Nominal);
        string caseId = CaseId.Of(start.Distribution, plan, control.Cancellation);
        return control.Stream(report => new MixtureRun(start, caseId, plan, options.MaxComponents, control, report).Predict());
    }

    /// <summary>Components split the initial state alone, so every later state must be a smooth function of it.</summary>
    private static void RequireDetermined(PropagationPlan plan, OrbitState given)
    {
        Burn[] burns = [.. plan.Timelines.SelectMany(timeline => timeline.Burns)];
        string? input = plan.ProcessNoise > 0 ? "process noise"
            : plan.Model.AreaToMassSigma > 0 ? "an uncertain area-to-mass"
            : Array.Find(burns, burn => burn.HasErrors) is { } withErrors ? $"execution errors in the burn {withErrors.Maneuver.When}"
            : null;
        if (input is not null)
        {
            bool isOwn = plan is { ProcessNoise: 0, Model.AreaToMassSigma: > 0 } && plan.Model.Equals(OwnModel.Of(given).Forces);
            throw new CislunarException(
                isOwn ? UnsupportedInMixtureOwnSunlight : UnsupportedInMixture,
                $"{plan.Start.Name} has {input}, which a mixture cannot carry.");
        }
        if (Array.Find(burns, burn => burn.Start is null) is { } waiting)
        {
            throw new CislunarException(
                UnsupportedInMixtureApsisBurn,
                $"The burn {waiting.Maneuver.When} tears the cloud of {plan.Start.Name} in two as it passes, which a mixture cannot "
                + "follow. Give the burn a time.");
        }
    }
}
