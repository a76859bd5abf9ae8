using System.Management.Automation;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Converts elements back to position and velocity, in ICRF axes.</summary>
/// <remarks>It is the exact inverse of ConvertTo-MGeqoe, for the covariance too. A Cartesian state passes through unchanged.</remarks>
/// <example>
/// There and back.
/// <code>Get-OrbitPreset NRHO | ConvertTo-MGeqoe | ConvertFrom-MGeqoe</code>
/// </example>
[Cmdlet(VerbsData.ConvertFrom, "MGeqoe")]
[OutputType(typeof(OrbitState))]
public sealed partial class ConvertFromMGeqoeCommand : CislunarCmdlet, IStateInput
{
    private protected override void Process() => ForEachState(InputObject, state => WriteObject(state.ToOrbitState()));
}
