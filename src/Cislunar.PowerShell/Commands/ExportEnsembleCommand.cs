using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Saves ensembles as a Parquet file, with a row for each sample at each time.</summary>
/// <remarks>
/// Ensembles are written as they come, and any number of runs can share a file. pandas and DuckDB read it as a plain table. The file
/// appears when the pipeline ends; one that is stopped early, by Ctrl+C or Select-Object -First, leaves the path as it was.
/// </remarks>
/// <example>
/// Save and test in one pipeline.
/// <code>
/// Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 1000 -Steps 3 | Export-Ensemble elfo.parquet -PassThru | Test-HenzeZirkler
/// </code>
/// </example>
[Cmdlet(VerbsData.Export, "Ensemble", SupportsShouldProcess = true)]
[OutputType(typeof(Ensemble))]
public sealed partial class ExportEnsembleCommand : CislunarCmdlet, IPathOutput
{
    private EnsembleWriter? writer;

    /// <summary>Ensembles from Invoke-MonteCarlo or Import-Ensemble.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>Sends each ensemble on down the pipeline.</summary>
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        if (OutputPath(this) is { } path)
            writer = new(path, Force);
    }

    private protected override void Process() => ForEach(InputObject, Save);

    private protected override void End()
    {
        if (writer?.Count == 0)
            throw new CislunarException(NoInput, $"No ensembles came in, so {Path} was not written. Pipe them from Invoke-MonteCarlo.");
        writer?.Commit();
    }

    private protected override void Release()
    {
        writer?.Dispose();
        writer = null;
    }

    private void Save(object? item)
    {
        var ensemble = Values.Ensemble(item, "Pipe in ensembles from Invoke-MonteCarlo.");

        // A file with a gap must not pass for the whole, but whatever is downstream can still finish.
        if (!Try(Path, () => writer?.Add(ensemble)))
            Release();
        if (PassThru)
            WriteObject(ensemble);
    }
}
