using System.Text;
using Cislunar.Files;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>
/// Hands Slurm the tasks that have neither a sound part nor a place in the queue. Only <see cref="Submit"/> changes anything.
/// </summary>
/// <param name="Run">The run.</param>
/// <param name="Missing">The tasks to submit, in ascending order.</param>
/// <param name="Control">Warnings and cancellation.</param>
internal sealed record Submission(ClusterRun Run, int[] Missing, RunControl Control)
{
    /// <summary>What submitting would do.</summary>
    public string Description => Invariant(
        $"Submit {Missing.Length:N0} of {Run.Manifest.TaskCount:N0} tasks, for a run of {Run.Manifest.OutputCount:N0} ensembles");

    /// <summary>Set for a run whose folder is yet to be written.</summary>
    private RunDraft? Draft { get; init; }

    /// <summary>An array that Slurm took without saying so, and that is yet to be recorded.</summary>
    private JobArray? Found { get; init; }

    private Attempt[] Active { get; init; } = [];

    private PartFile[] Unusable { get; init; } = [];

    public static Submission Starting(RunFolder folder, RunDraft draft, int threads, RunControl control)
    {
        var run = ClusterRun.Planned(folder, draft.ToManifest());
        new HenzeZirklerTest(control: control with { ThrottleLimit = threads }).WarnOfTime(run.Manifest.Options.SampleCount, 6);
        return new(run, [.. run.Tasks], control) { Draft = draft };
    }

    /// <param name="folder">The run.</param>
    /// <param name="expected">What the run must be, if the user has said.</param>
    /// <param name="control">Warnings and cancellation.</param>
    public static Submission Resuming(RunFolder folder, RunManifest? expected, RunControl control)
    {
        var run = ClusterRun.Open(folder);
        if (expected is not null)
            run.RequireSameAs(expected);
        bool IsSound(int task) => new PartFile(run, task).FindFault() is null;

        HashSet<int> sound = [.. run.TasksWithParts().Where(IsSound)];
        if (sound.Count == run.Manifest.TaskCount)
            return new(run, [], control);
        run.RequireKnownRelease();

        var found = run.FindUnconfirmed(control.Cancellation);
        JobArray[] jobs = found is null ? run.Jobs : [.. run.Jobs, found];

        // The parts are listed again after the queue, or a task that ends between the two looks would seem lost.
        Attempt[] active = [.. Slurm.Ask(jobs, control.Cancellation).Values.Where(attempt => attempt.IsActive)];
        int[] unsure = [.. run.TasksWithParts().Except(sound).Except(active.Select(attempt => attempt.Task))];
        sound.UnionWith(unsure.Where(IsSound));
        return new(run, [.. run.Tasks.Except(sound).Except(active.Select(attempt => attempt.Task))], control)
        {
            Found = found,
            Active = active,
            Unusable = [.. unsure.Except(sound).Select(task => new PartFile(run, task))],
        };
    }

    /// <returns>The arrays that are now at work.</returns>
    public JobArray[] Submit(NodeProgram program)
    {
        SbatchOptions.RequireAllowed(program.SbatchArguments ?? []);
        JobArray[] atWork = [.. Active.Select(attempt => attempt.Job)];
        if (Found is not null)
            Run.Record(Found);
        if (Missing.Length == 0)
            return atWork;

        _ = Slurm.Locate("sbatch");
        if (Run.Manifest.ModuleVersion != Releases.Current)
        {
            Control.Warning?.Invoke(
                $"The run was submitted with Cislunar {Run.Manifest.ModuleVersion}, and {Releases.Current} will finish it. "
                + "The draws are the same, but the last digits of the new rows may differ from that release's.");
        }
        var last = Draft is null ? Run.Unconfirmed ?? Run.Jobs.LastOrDefault() : null;
        var submitted = new List<JobArray>();
        bool created = false;
        try
        {
            if (Draft is not null)
            {
                Run.WriteManifest();
                created = true;
            }
            Prepare(BatchScript.For(program.Command, program.Variables, Run.Folder));
            string[] arguments = SbatchOptions.Joined(last?.SbatchArguments ?? [], program.SbatchArguments);
            SubmitArrays(arguments, program.Threads ?? last?.Threads, submitted);
            return [.. atWork, .. submitted];
        }
        catch (Exception) when (created && submitted.Count == 0 && !File.Exists(Run.Folder.Unconfirmed))
        {
            Run.Folder.Vacate();
            throw;
        }
        catch (Exception fault)
            when (submitted.Count > 0 && fault is CislunarException { Id: not nameof(SubmissionUnconfirmed) } or IOException)
        {
            string queued = string.Join(',', submitted.Select(job => job.JobId));
            string cause = fault is CislunarException ours ? Control.Explain(ours).Message : fault.Message;
            throw new CislunarException(PartlySubmitted, $"Slurm has taken job {queued}, but not all of the run. {cause}", fault);
        }
    }

    private void Prepare(string script)
    {
        if (Draft?.Options.InitialSample is { } rows)
            AtomicFile.Write(Run.Folder.InitialSample, InitialSampleFile.BytesOf(rows), overwrite: false);
        foreach (var part in Unusable)
            part.SetAside();
        if (Active.Length == 0)
            Run.Folder.RemoveLeftovers();
        Directory.CreateDirectory(Run.Folder.Logs);
        AtomicFile.Write(Run.Folder.Script, Encoding.UTF8.GetBytes(script), overwrite: true);
    }

    /// <summary>Submits as many arrays as the cluster's limit calls for, and records each as soon as Slurm has taken it.</summary>
    private void SubmitArrays(string[] sbatchArguments, int? threads, List<JobArray> submitted)
    {
        // A percent sign in the folder's name is doubled, or Slurm would replace it. Appending keeps the log of a requeued task.
        string log = Path.Combine(Run.Folder.Logs.Replace("%", "%%", StringComparison.Ordinal), "%A_%a.log");

        // Of two values for one option, sbatch takes the later.
        string[] defaults = ["--job-name=cislunar", Invariant($"--cpus-per-task={threads ?? 1}")];
        string[] reserved = [$"--chdir={Run.Folder.Root}", $"--output={log}", $"--error={log}", "--open-mode=append"];
        int size = Slurm.LargestArray(Control.Cancellation);
        foreach (var tasks in Missing.GroupBy(task => task / size * size))
        {
            Control.Cancellation.ThrowIfCancellationRequested();
            int[] indices = [.. tasks.Select(task => task - tasks.Key)];
            string[] array = [$"--array={Slurm.Ranges(indices)}", Run.Folder.Script, Invariant($"{tasks.Key}")];
            var job = new JobArray(0, Environment.UserName, tasks.Key, indices, sbatchArguments, threads);
            var (id, cluster, remarks) = Announced(job, [.. defaults, .. sbatchArguments, .. reserved, .. array]);
            submitted.Add(job with { JobId = id, Cluster = cluster });
            Run.Record(submitted[^1]);
            if (remarks.Length > 0)
                Control.Warning?.Invoke(remarks);
        }
    }

    /// <summary>Calls sbatch. The note of the array stays unless it is certain that Slurm does not have it.</summary>
    private (long JobId, string? Cluster, string Remarks) Announced(JobArray job, string[] arguments)
    {
        Run.Announce(job);
        try
        {
            return Slurm.Submit(arguments, Control.Cancellation);
        }
        catch (CislunarException fault) when (!fault.Is(SubmissionUnconfirmed))
        {
            File.Delete(Run.Folder.Unconfirmed);
            throw;
        }
    }
}
