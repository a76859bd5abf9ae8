using System.Management.Automation;
using Cislunar.Cluster;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Gives the test rows of a run that Submit-MonteCarlo started.</summary>
/// <remarks>
/// The rows, warnings and errors are those of a local run, in its order. Rows come only when every part is there and sound; until
/// then there are errors instead, which name each failed or missing task with its log. A finished run needs no Slurm, so its folder
/// can be read on any machine. Ctrl+C ends the waiting and leaves the job running.
/// </remarks>
/// <example>
/// Wait for a run and sum it up. With -WhatIf nothing is submitted, so there is no job to wait for.
/// <code>
/// Get-OrbitPreset | Submit-MonteCarlo -Path runs/horizons -Seed (1..11) -WhatIf | Receive-MonteCarlo -Wait | Export-Csv rows.csv
/// </code>
/// </example>
[Cmdlet(VerbsCommunications.Receive, "MonteCarlo")]
[OutputType(typeof(NormalityResult))]
public sealed class ReceiveMonteCarloCommand : CislunarCmdlet
{
    /// <summary>The folder of the run, or the job that Submit-MonteCarlo gave.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [Alias("Job", "PSPath", "LiteralPath", "LP")]
    public string Path { get; set; } = "";

    /// <summary>Waits, and shows progress, until no task is queued or running.</summary>
    [Parameter]
    public SwitchParameter Wait { get; set; }

    private protected override void Process() =>
        Try(Path, () => WriteEach(SlurmRun.Receive(FullPath(Path), Wait, Control, summary => Status = summary, WriteFault)));
}
