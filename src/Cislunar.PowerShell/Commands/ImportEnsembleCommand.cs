using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads the ensembles that Export-Ensemble saved.</summary>
/// <remarks>
/// They stream in the order in which they were written, and are the same to the last bit, so they give the same test rows. Neither
/// the force model nor its files are needed.
/// </remarks>
/// <example>
/// Test a saved run in another coordinate set.
/// <code>
/// Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 1000 -Steps 3 | Export-Ensemble saved.parquet
/// Import-Ensemble saved.parquet | Test-HenzeZirkler -Coordinates Geqoe
/// </code>
/// </example>
[Cmdlet(VerbsData.Import, "Ensemble", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Ensemble))]
public sealed partial class ImportEnsembleCommand : CislunarCmdlet, IPathInput
{
    private protected override void Process() => ForEachFile(this, file => WriteEach(EnsembleFile.Read(file, Control)));
}
