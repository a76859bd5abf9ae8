using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>Predicts a Gaussian from a few trajectories, as a filter does between observations.</summary>
public static class CovariancePropagator
{
    /// <summary>For each method in turn, a Gaussian for each output time and coordinate set.</summary>
    /// <remarks>
    /// Bad input fails in this call. A prediction ends where one of its trajectories hits a body or leaves its set's domain. The
    /// others go on, and the first such fault is thrown after the last output.
    /// </remarks>
    public static IEnumerable<Gaussian> Propagate(Gaussian initial, PredictionOptions? options = null, RunControl? control = null)
    {
        var faults = new DeferredFaults();
        return faults.After(Propagate(initial, options ?? new(), control ?? RunControl.Default, faults.Add));
    }

    /// <summary>The same, with each fault reported as it happens.</summary>
    internal static IEnumerable<Gaussian> Propagate(
        Gaussian initial, PredictionOptions options, RunControl control, Action<CislunarException> report)
    {
        PredictionMethod[] methods = [.. options.Methods.Select(PredictionMethod.Named).Distinct()];
        var sets = CoordinateSet.Several(options.Coordinates);
        if (methods.Length == 0 || sets.Length == 0)
            throw new CislunarException("NothingToPredict", "There is no method or no coordinate set. Give at least one of each.");

        // Factoring refuses an indefinite covariance now.
        _ = initial.Covariance.Root;
        var plan = PropagationPlan.Create(initial.ToOrbitState(), options.Propagation, control);
        var flight = new PredictionRun(initial, plan, sets, control, report);
        return flight.Fly(methods);
    }
}
