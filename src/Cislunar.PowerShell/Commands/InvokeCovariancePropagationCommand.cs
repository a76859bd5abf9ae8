using System.Management.Automation;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Predicts each state's uncertainty from a few trajectories, and gives a Gaussian or a mixture for each output time.</summary>
/// <remarks>
/// <para>
/// Linear is the prediction of an extended Kalman filter, and Unscented that of an unscented one. The input is taken as Gaussian in
/// the coordinates that it came in. Test-CovarianceRealism says for how long a prediction can be trusted.
/// </para>
/// <para>
/// Mixture stays realistic long after those have failed. It splits the uncertainty into as many Gaussians as each output needs, each
/// in the coordinates that suit it, and warns from the day on which it cannot hold 0.05 nats. LogDensity gives its density at a state.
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
/// <example>
/// A density after a month, and its value at the nominal state.
/// <code>
/// $mixture = Get-OrbitPreset NRHO | Invoke-CovariancePropagation -Method Mixture -Duration 30d -Steps 3
/// $mixture
/// $mixture[-1].LogDensity($mixture[-1].Nominal)
/// </code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "CovariancePropagation")]
[OutputType(typeof(Gaussian), typeof(GaussianMixture))]
public sealed partial class InvokeCovariancePropagationCommand
    : CislunarCmdlet, IStateInput, ISpanParameters, IOutputParameters, ICovarianceParameters, IThrottleParameter
{
    /// <summary>Unscented, which is the default, Linear or both; or else Mixture.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(MethodCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Method { get; set; }

    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe, or All. The default is the first two.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Coordinates { get; set; }

    /// <summary>The most components of a mixture at any one output; 2000 by default.</summary>
    [Parameter]
    [WholeNumberArgument]
    public int? MaxComponents { get; set; }

    private protected override void Process()
    {
        var (options, covariance) = (new PredictionOptions { Propagation = this.PropagationOptions() }, this.GivenCovariance());
        var isMixture = (Method ?? options.Methods)
            .ToLookup(name => name.Equals(GaussianMixture.MethodName, StringComparison.OrdinalIgnoreCase));
        if (isMixture.Count > 1)
        {
            throw new CislunarException(
                ConflictingParameters,
                $"-Method Mixture cannot go with {isMixture[false].First()}, since mixtures and Gaussians do not fit one table or file. "
                + "Make them in two calls. Test-CovarianceRealism takes both, as -Prediction $mixtures, $gaussians.");
        }
        if (MaxComponents is not null && !isMixture.Contains(true))
            throw new CislunarException(ConflictingParameters, "-MaxComponents limits a mixture. Add -Method Mixture, or leave it out.");
        if (Coordinates is not null && !isMixture.Contains(false))
            throw new CislunarException(ConflictingParameters, "A mixture chooses its own coordinates. Leave out -Coordinates.");

        options = options with { Methods = [.. isMixture[false]], Coordinates = Coordinates ?? options.Coordinates };
        var mixing = new MixtureOptions { Propagation = options.Propagation, Covariance = covariance };
        mixing = mixing with { MaxComponents = MaxComponents ?? mixing.MaxComponents };
        WriteForEachState(InputObject, SmallOutput, (state, control) => isMixture.Contains(true)
            ? MixturePropagator.Propagate(state, mixing, control)
            : CovariancePropagator.Propagate(Gaussian.From(state, covariance), options, control).AsEnumerable<IState>());
    }

    private sealed class MethodCompleter()
        : NameCompleter(PredictionMethod.All.Select(method => method.Name).Append(GaussianMixture.MethodName));
}
