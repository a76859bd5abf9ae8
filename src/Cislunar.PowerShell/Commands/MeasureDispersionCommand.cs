using System.Management.Automation;
using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Says how far off an object may be, in km, and the chance that it has hit a body.</summary>
/// <remarks>
/// <para>
/// Each ensemble or prediction gets a row. SigmaR, SigmaT and SigmaN are standard deviations along the nominal's radial, transverse and
/// normal axes, and SigmaVR to SigmaVN those of the inertial velocity. Distance50 and Distance99 hold that share of the cloud about the
/// nominal. Where the cloud has wrapped far along its orbit, a warning says that the straight axes mislead.
/// </para>
/// <para>
/// ImpactProbability is the share of samples that have hit the Earth or the Moon so far, between ImpactLow and ImpactHigh with 95%
/// confidence. None in 10,000 still leaves 0.04%. A prediction cannot tell, and has none of the three.
/// </para>
/// </remarks>
/// <example>
/// How many km along track after a week.
/// <code>Get-OrbitPreset ELFO | Invoke-MonteCarlo -Duration 7d -Interval 1d -SampleCount 2000 | Measure-Dispersion</code>
/// </example>
/// <example>
/// The same from a prediction, in a fraction of the time.
/// <code>Get-OrbitPreset ELFO | Invoke-CovariancePropagation -Duration 7d -Interval 1d -Coordinates Geqoe | Measure-Dispersion</code>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "Dispersion")]
[OutputType(typeof(Dispersion))]
public sealed partial class MeasureDispersionCommand : CislunarCmdlet, IThrottleParameter
{
    private DispersionMeter meter = null!;

    /// <summary>Ensembles, Gaussians, mixtures, or states with a covariance.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, Position = 0)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected override void Begin() => meter = new(Control);

    private protected override void Process() => ForEach(InputObject, item => WriteObject(
        Values.Unwrap(item) is Ensemble ensemble ? meter.Measure(ensemble) : meter.Measure(Uncertain(States.Read(item, Piped)))));

    private protected override void End() => RequireInput("Nothing came in. Pipe in ensembles from Invoke-MonteCarlo, or Gaussians.");

    /// <summary>The usual way out names parameters that this cmdlet lacks.</summary>
    private static IState Uncertain(IState state) => state.ToOrbitState().Covariance is null
        ? throw CislunarException.WrongKind(NoCovariance, $"{state.Name} has no covariance.")
            .WithWayOut("Pipe it through Invoke-MonteCarlo or Invoke-CovariancePropagation, which take sigmas.")
        : state;
}
