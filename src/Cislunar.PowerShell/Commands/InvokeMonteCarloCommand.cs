using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Propagates a cloud of samples about each state, and gives an ensemble for each output time.</summary>
/// <remarks>
/// <para>
/// Samples are drawn from the state's covariance, in the coordinates that it came in. A sample depends only on the seed and its own
/// index, so runs repeat exactly on any number of threads. Ensembles stream, and GetSamples('Geqoe') gives one as a table.
/// </para>
/// <para>A predicted Gaussian or mixture is sampled as it stands. With no span, that gives one ensemble at its epoch.</para>
/// <para>
/// Objects with the same seed share their draws, which suits comparing cases. Two neighbours then move in step, so their ensembles say
/// nothing of a collision: use Find-Conjunction and Measure-CollisionProbability, which draws them independently.
/// </para>
/// <para>A sample that hits the Earth or the Moon leaves the ensemble and is counted in ImpactCount.</para>
/// <para>
/// CaseId is a hash of the state, its uncertainty, the forces and the sample count. Results with the same CaseId and Seed are one run.
/// </para>
/// </remarks>
/// <example>
/// Three runs with a larger uncertainty than the preset's.
/// <code>Get-OrbitPreset NRHO | Invoke-MonteCarlo -Seed 1, 2, 3 -PositionSigma 10 -VelocitySigma 1e-4 -Steps 2</code>
/// </example>
/// <example>
/// The samples after one day, as a 500×6 table of elements.
/// <code>
/// $ensemble = Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 500 -Duration 1d -Steps 1 | Select-Object -Last 1
/// $ensemble.GetSamples('MGeqoe')[0, 5]
/// </code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "MonteCarlo")]
[OutputType(typeof(Ensemble))]
public sealed partial class InvokeMonteCarloCommand : CislunarCmdlet, IStateInput, ISampleParameters
{
    private SamplingRequest Request => field ??= new(this, Piped);

    private protected override void Process() => WriteForEachState(
        InputObject,
        Request.Options.EnsembleBytes,
        (state, control) => MonteCarlo.RunFrom(Request.Checked(state), Request.Options, control));
}
