using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.Uncertainty;

/// <summary>Propagates a cloud of samples about a state.</summary>
public static class MonteCarlo
{
    /// <summary>One ensemble for each output time, from samples that are Gaussian in position and velocity.</summary>
    /// <remarks>Bad input fails in this call. The ensembles are worked out as they are read, and none is kept.</remarks>
    public static IEnumerable<Ensemble> Run(OrbitState state, MonteCarloOptions? options = null, RunControl? control = null) =>
        RunFrom(state, options, control);

    /// <summary>The same from elements. Their own covariance is sampled as a Gaussian in the elements.</summary>
    public static IEnumerable<Ensemble> RunFromElements(MGeqoeState state, MonteCarloOptions? options = null, RunControl? control = null) =>
        RunFrom(state, options, control);

    /// <summary>The same from a Gaussian, in its own coordinates. With no span or outputs, one ensemble at its own epoch.</summary>
    public static IEnumerable<Ensemble> RunFromGaussian(Gaussian gaussian, MonteCarloOptions? options = null, RunControl? control = null) =>
        RunFrom(gaussian, options, control);

    /// <summary>The same from a state of any kind. The runs of several seeds come one after another.</summary>
    public static IEnumerable<Ensemble> RunFrom(IState state, MonteCarloOptions? options = null, RunControl? control = null)
    {
        (options, control) = (options ?? new(), control ?? RunControl.Default);
        return MonteCarloCase.Create(state, options, control).Run(control);
    }
}
