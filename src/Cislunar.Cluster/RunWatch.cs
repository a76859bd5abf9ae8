using System.Diagnostics;

namespace Cislunar.Cluster;

/// <summary>
/// Follows the tasks of a run, and says what keeps it from being whole. Parts decide; Slurm only explains what is missing.
/// </summary>
internal sealed class RunWatch(ClusterRun run, RunControl control)
{
    private const int LogTailBytes = 600;

    /// <summary>squeue loads the controller that all users share, so it is asked ever less often.</summary>
    private static readonly TimeSpan FolderInterval = TimeSpan.FromSeconds(0.5), LongestQueueInterval = TimeSpan.FromSeconds(30);

    /// <summary>How long to wait for a controller that does not answer, which outlasts a restart.</summary>
    private static readonly TimeSpan LongestOutage = TimeSpan.FromMinutes(10);

    private HashSet<int> done = run.TasksWithParts();
    private Dictionary<int, Attempt> attempts = [];
    private CislunarException? slurmFault;
    private bool hasWaited;

    /// <summary>Such as "12 of 200 tasks done, 50 running, 138 pending (Priority)".</summary>
    private string Summary => string.Join(", ", Active
        .GroupBy(attempt => attempt.State == "PENDING" ? $"pending ({attempt.Reason})" : attempt.State!.ToLowerInvariant())
        .Select(group => Invariant($"{group.Count():N0} {group.Key}"))
        .Prepend(Invariant($"{done.Count:N0} of {run.Manifest.TaskCount:N0} tasks done")));

    private bool IsWhole => done.Count == run.Manifest.TaskCount;

    private bool IsMoving => Active.Any(attempt => PendingReasons.WayOutOf(attempt) is null);

    private IEnumerable<Attempt> Active => attempts.Values.Where(attempt => attempt.IsActive && !done.Contains(attempt.Task));

    /// <summary>Asks once. A whole run needs no Slurm, so it can be read on any machine.</summary>
    public void Look()
    {
        if (IsWhole)
            return;
        var jobs = run.Jobs;
        try
        {
            if (run.FindUnconfirmed(control.Cancellation) is { } taken)
                jobs = [.. jobs, taken];
            (attempts, slurmFault) = (Slurm.Ask(jobs, control.Cancellation), null);
        }
        catch (CislunarException fault)
        {
            (attempts, slurmFault) = (Attempt.Latest(Attempt.In(jobs)), fault);
        }

        // After the queue, or a task that ends between the two looks would seem lost.
        done = run.TasksWithParts();
    }

    /// <summary>Returns when every task has a part, has left the queue or can never start.</summary>
    /// <param name="status">Hears how the tasks stand, before each report of progress.</param>
    public void Wait(Action<string> status)
    {
        Stopwatch waited = Stopwatch.StartNew(), sinceAsked = Stopwatch.StartNew(), sinceAnswer = Stopwatch.StartNew();
        bool hasWarned = false;
        hasWaited = true;
        for (Look(); !IsWhole && (IsMoving || (slurmFault?.Is(SlurmUnavailable) == true && sinceAnswer.Elapsed < LongestOutage));)
        {
            if (slurmFault is null)
                sinceAnswer.Restart();
            else if (!hasWarned)
                WarnOfOutage(slurmFault);
            hasWarned |= slurmFault is not null;
            status(Summary);
            control.Progress?.Invoke((double)done.Count / run.Manifest.TaskCount);
            control.Cancellation.WaitHandle.WaitOne(FolderInterval);
            control.Cancellation.ThrowIfCancellationRequested();

            done = run.TasksWithParts();
            if (sinceAsked.Elapsed > waited.Elapsed / 4 || sinceAsked.Elapsed > LongestQueueInterval)
            {
                Look();
                sinceAsked.Restart();
            }
        }
    }

    /// <summary>One fault for each task that failed or whose part is unusable, and one for all that are still to come.</summary>
    public IEnumerable<(int? Task, CislunarException Fault)> Faults()
    {
        foreach (int task in run.Tasks)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            if ((done.Contains(task) ? new PartFile(run, task).FindFault() : WhyMissing(task)) is { } fault)
                yield return (task, fault);
        }
        if (hasWaited)
        {
            foreach (var held in Active.GroupBy(each => (each.Job.JobId, each.Reason, WayOut: PendingReasons.WayOutOf(each))))
            {
                var (job, reason, wayOut) = held.Key;
                string message = Invariant($"Tasks {TasksOf(held)} of job {job} cannot start: {reason}. {wayOut}.");
                yield return (null, new(TaskCannotStart, message));
            }
        }
        else if (Active.Any())
        {
            yield return (null, new(RunNotFinished, $"The run is not finished: {Summary}. Tasks {TasksOf(Active)} are still to come."));
        }
        if (slurmFault is not null && !IsWhole)
            yield return (null, slurmFault);
    }

    private static string TasksOf(IEnumerable<Attempt> some) => Slurm.Ranges(some.Select(attempt => attempt.Task).Order());

    private void WarnOfOutage(CislunarException fault) =>
        control.Warning?.Invoke(Invariant($"Waiting up to {LongestOutage.TotalMinutes} minutes. {control.Explain(fault).Message}"));

    private CislunarException? WhyMissing(int task)
    {
        if (!attempts.TryGetValue(task, out var attempt))
            return new(TaskMissing, Invariant($"Task {task} has no part, and no submission of it is on record."));
        if (attempt.IsActive)
            return null;

        string fate = attempt.State is { } state ? $"ended as {state}" : slurmFault is null ? "has left the queue" : "may still be queued";
        return new(
            attempt.State is null ? TaskMissing : TaskFailed,
            Invariant($"Task {task} has no part: job {attempt.Id} {fate}. {EvidenceIn(attempt.LogIn(run.Folder))}"));
    }

    private static string EvidenceIn(string log) => (File.Exists(log) ? Tail(log) : null) switch
    {
        null => $"It wrote no log at {log}: it never started, or its node cannot write there.",
        "" => $"Its log, {log}, is empty: the disk or your quota is full, or it was stopped as it started.",
        var tail => $"Its log, {log}, ends:\n{tail}\n",
    };

    private static string Tail(string log)
    {
        using var reader = new StreamReader(new FileStream(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        reader.BaseStream.Position = Math.Max(0, reader.BaseStream.Length - LogTailBytes);
        return string.Join('\n', reader.ReadToEnd().TrimEnd().Split('\n').TakeLast(3));
    }
}
