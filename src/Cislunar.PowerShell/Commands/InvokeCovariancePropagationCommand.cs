using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Predicts each state's mean and covariance from a few trajectories, and gives a Gaussian for each output time.</summary>
/// <remarks>
/// <para>
/// Linear is the prediction of an extended Kalman filter, and Unscented that of an unscented one. The input is taken as Gaussian in
/// the coordinates that it came in. Test-CovarianceRealism says for how long a prediction can be trusted.
/// </para>
/// <para>
/// A Gaussian is a state for every cmdlet: its mean as position and velocity, with the covariance mapped linearly. Invoke-MonteCarlo
/// samples it, and this cmdlet carries it onward, in its own coordinates.
/// </para>
/// <para>A prediction ends with an error where one of its trajectories hits a body or leaves its set's domain. The others go on.</para>
/// </remarks>
/// <example>
/// The unscented prediction in two coordinate sets.
/// <code>Get-OrbitPreset ELFO | Invoke-CovariancePropagation -Coordinates Cartesian, Geqoe -Steps 3</code>
/// </example>
/// <example>
/// The curved Cartesian cloud after three days, drawn from the Gaussian in elements with no further propagation.
/// <code>
/// $gaussian = Get-OrbitPreset ELFO | Invoke-CovariancePropagation -Coordinates Geqoe | Select-Object -Last 1
/// $cloud = $gaussian | Invoke-MonteCarlo -SampleCount 500
/// $cloud.GetSamples()[0, 0]
/// </code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "CovariancePropagation")]
[OutputType(typeof(Gaussian))]
public sealed partial class InvokeCovariancePropagationCommand
    : CislunarCmdlet, IStateInput, ISpanParameters, IOutputParameters, ICovarianceParameters, IThrottleParameter
{
    /// <summary>Unscented, which is the default, or Linear, or both.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(MethodCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Method { get; set; }

    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe, or All. The default is the first two.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Coordinates { get; set; }

    private protected override void Process()
    {
        var (options, covariance) = (new PredictionOptions { Propagation = this.PropagationOptions() }, this.GivenCovariance());
        options = options with { Methods = Method ?? options.Methods, Coordinates = Coordinates ?? options.Coordinates };
        WriteForEachState(
            InputObject,
            SmallOutput,
            (state, control) => CovariancePropagator.Propagate(Gaussian.From(state, covariance), options, control));
    }
}

internal sealed class MethodCompleter() : NameCompleter(PredictionMethod.All.Select(method => method.Name));
