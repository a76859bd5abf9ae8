using System.Management.Automation;
using Cislunar.Cluster;
using Cislunar.Studies;

namespace Cislunar.PowerShell;

/// <summary>Runs Invoke-MonteCarlo and Test-HenzeZirkler on a Slurm cluster, as a job array.</summary>
/// <remarks>
/// <para>
/// The work is split by state, seed and output time, and Receive-MonteCarlo gives the rows of a local run. A state that cannot be run
/// is reported now, and the others are submitted. The nodes must see the folder, this module, this PowerShell and any files of the
/// force model at the same paths as here.
/// </para>
/// <para>-Resume needs only -Path. It submits the tasks that have no result and are neither queued nor running.</para>
/// </remarks>
/// <example>
/// The four presets with eleven seeds each, in twenty tasks. Leave out -WhatIf to submit them.
/// <code>
/// Get-OrbitPreset | Submit-MonteCarlo -Path runs/presets -Seed (1..11) -Coordinates All -TaskCount 20 -SbatchArgument '--time=30' -WhatIf
/// </code>
/// </example>
[Cmdlet(VerbsLifecycle.Submit, "MonteCarlo", SupportsShouldProcess = true)]
[OutputType(typeof(MonteCarloJob))]
public sealed partial class SubmitMonteCarloCommand : CislunarCmdlet, ISampleParameters, IAlphaParameter
{
    private static readonly string[] ResumeParameters = [nameof(Path), nameof(Resume), nameof(SbatchArgument), nameof(ThrottleLimit)];

    private RunFolder folder = null!;
    private SamplingRequest request = null!;
    private RunDraft draft = null!;

    /// <summary>
    /// States, as Invoke-MonteCarlo takes them. With -Resume there need be none; any that are given must be the run's own.
    /// </summary>
    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The folder of the run, on a file system that the nodes share. It is created if need be.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "LP")]
    public string Path { get; set; } = "";

    /// <summary>Any of Cartesian, MGeqoe, ModifiedEquinoctial, Equinoctial and Geqoe, or All. The default is the first two.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(CoordinatesCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Coordinates { get; set; }

    /// <summary>
    /// How many tasks share the work, up to one for each ensemble. The default is one for each state and seed, up to 100.
    /// </summary>
    [Parameter]
    [WholeNumberArgument]
    public int? TaskCount { get; set; }

    /// <summary>
    /// Options for sbatch, one in each string, such as '--time=2:00:00', '--mem=1G'. With -Resume they follow the run's own, so
    /// that only those given change; an empty list drops the run's own.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public string[]? SbatchArgument { get; set; }

    /// <summary>Also keeps the ensembles, as Parquet files in the run's ensembles folder.</summary>
    [Parameter]
    public SwitchParameter SaveEnsembles { get; set; }

    /// <summary>Submits only the missing parts of the run that the folder holds.</summary>
    [Parameter]
    public SwitchParameter Resume { get; set; }

    private bool TakesStates => MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));

    private protected override void Begin()
    {
        folder = SlurmRun.FolderAt(FullPath(Path));
        SbatchOptions.RequireAllowed(SbatchArgument ?? []);
        var ofTheRun = MyInvocation.BoundParameters.Keys.Except([.. ResumeParameters, .. CommonParameters, .. OptionalCommonParameters]);
        if (Resume && !TakesStates && ofTheRun.FirstOrDefault() is { } fixedAlready)
        {
            throw new CislunarException(
                ConflictingParameters, $"The run's manifest has fixed -{fixedAlready}. Leave it out, or start a new run.");
        }
        if (!Resume)
            folder.RequireVacant();
        request = new(this, Piped);
        var study = new StudyOptions { MonteCarlo = request.Options, Coordinates = Coordinates, Alpha = Alpha };
        draft = new(new() { Study = study, TaskCount = TaskCount, SaveEnsembles = SaveEnsembles }, Control);
    }

    private protected override void Process()
    {
        if (TakesStates)
            ForEachState(InputObject, state => draft.Add(request.Checked(state)));
    }

    private protected override void End()
    {
        var submission = Resume && (!TakesStates || File.Exists(folder.Manifest))
            ? Submission.Resuming(folder, TakesStates ? draft.ToManifest() : null, Control)
            : Submission.Starting(folder, draft, ThrottleLimit ?? 1, Control);
        if (!ShouldProcess(folder.Root, submission.Description))
            return;
        var jobs = submission.Submit(NodeTask.Program() with { SbatchArguments = SbatchArgument, Threads = ThrottleLimit });
        WriteObject(new MonteCarloJob(submission.Run, jobs, submission.Missing.Length));
    }
}
