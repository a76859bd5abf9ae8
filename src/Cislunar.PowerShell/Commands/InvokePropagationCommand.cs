using System.Management.Automation;
using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Propagates states, and gives one for each output time.</summary>
/// <remarks>
/// Outputs have the type and the frame that came in, and no covariance. A trajectory that hits the Earth or the Moon ends with the
/// state at impact. One that nears a singularity of the elements goes on in Cartesian equations. Each of these gets a warning.
/// </remarks>
/// <example>
/// One revolution of the halo orbit, every 12 hours.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Interval 12h</code>
/// </example>
/// <example>
/// The state two days earlier.
/// <code>Get-OrbitPreset ELFO | Invoke-Propagation -Duration -2 -Steps 1 | Select-Object -Last 1</code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "Propagation")]
[OutputType(typeof(OrbitState), typeof(MGeqoeState))]
public sealed partial class InvokePropagationCommand : CislunarCmdlet, IStateInput, ISpanParameters, IOutputParameters, IThrottleParameter
{
    private protected override void Process() =>
        WriteForEachState(
            InputObject, SmallOutput, (state, control) => Propagator.PropagateFrom(state, this.PropagationOptions(), control));
}
