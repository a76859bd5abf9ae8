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
        if (options.MaxComponents < start.Pieces.Length)
        {
            throw new CislunarException(
                "TooFewComponents",
                Invariant($"{initial.Name} starts with {start.Pieces.Length} component(s), and the limit is {options.MaxComponents}."));
        }

        var plan = PropagationPlan.Create(start.Distribution.Nominal, options.Propagation, control);
        if (plan.HasRandomInputs)
        {
            throw new CislunarException(
                "RandomInputsNotSupported",
                $"{initial.Name} has burn errors, process noise or an uncertain area-to-mass, which a mixture cannot carry.");
        }
        string caseId = CaseId.Of(start.Distribution, plan, control.Cancellation);
        return control.Stream(report => new MixtureRun(start, caseId, plan, options.MaxComponents, control, report).Predict());
    }
}
