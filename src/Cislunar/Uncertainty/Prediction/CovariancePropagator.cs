using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Predicts a Gaussian from a few trajectories, as a filter does between observations.</summary>
public static class CovariancePropagator
{
    /// <summary>For each method in turn, a Gaussian for each output time and coordinate set.</summary>
    /// <remarks>
    /// Bad input fails in this call. A prediction ends where one of its trajectories hits a body or leaves its set's domain. The
    /// others go on, and the fault goes to <see cref="RunControl.Error"/>.
    /// </remarks>
    public static IEnumerable<Gaussian> Propagate(Gaussian initial, PredictionOptions? options = null, RunControl? control = null)
    {
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        PredictionMethod[] methods = [.. options.Methods.Select(PredictionMethod.Named).Distinct()];
        var sets = CoordinateSet.Several(options.Coordinates);
        if (methods.Length == 0 || sets.Length == 0)
            throw new CislunarException(NothingToPredict, "There is no method or no coordinate set. Give at least one of each.");

        var distribution = GaussianDistribution.Of(initial, control);
        var plan = PropagationPlan.Create(distribution.Nominal, options.Propagation, control);
        string caseId = CaseId.Of(distribution, plan, control.Cancellation);
        return control.Stream(report => new PredictionRun(initial, caseId, plan, sets, control, report).Predict(methods));
    }
}
