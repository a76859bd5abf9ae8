using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>Monte Carlo runs and their tests as a Slurm job array. A folder that all nodes share holds the run.</summary>
public static class SlurmRun
{
    /// <summary>Starts a run in a vacant folder.</summary>
    /// <returns>Slurm's numbers for the arrays.</returns>
    public static IReadOnlyList<long> Submit(
        string path, IEnumerable<IState> states, NodeProgram program, ClusterOptions? options = null, RunControl? control = null)
    {
        var draft = new RunDraft(options ?? new(), control ??= RunControl.Default);
        foreach (var state in states)
            draft.Add(state);
        return NumbersOf(Submission.Starting(FolderAt(path), draft, program.Threads ?? 1, control).Submit(program));
    }

    /// <summary>Submits the tasks that have no result and are neither queued nor running.</summary>
    /// <returns>Slurm's numbers for the arrays that are at work.</returns>
    public static IReadOnlyList<long> Resume(string path, NodeProgram program, RunControl? control = null) =>
        NumbersOf(Submission.Resuming(FolderAt(path), null, control ?? RunControl.Default).Submit(program));

    /// <summary>The rows of a local run, in its order. There are none until every part is there and sound.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="wait">Whether to wait until no task is queued or running.</param>
    /// <param name="control">Hears of each missing task, and the run's own warnings and faults.</param>
    public static IEnumerable<NormalityResult> Receive(string path, bool wait = false, RunControl? control = null) =>
        (control ??= RunControl.Default).Stream(report => Receive(path, wait, control, _ => { }, (_, fault) => report(fault)));

    /// <summary>On a node, does the task that the environment names, and writes its log to the console.</summary>
    /// <returns>The exit code for the process.</returns>
    public static int RunTask() => TaskHost.Run(wayOut: null);

    /// <summary>The same, with a line on how the tasks stand while it waits, and with the task or state that each fault is about.</summary>
    internal static IEnumerable<NormalityResult> Receive(
        string path, bool wait, RunControl control, Action<string> status, Action<object, CislunarException> report)
    {
        var run = ClusterRun.Open(FolderAt(path));
        var watch = new RunWatch(run, control);
        if (wait)
            watch.Wait(status);
        else
            watch.Look();

        var faults = watch.Faults().ToArray();
        foreach (var (task, fault) in faults)
            report(task ?? (object)path, fault);
        return faults is [] ? RunResults.Read(run, control, report) : [];
    }

    internal static RunFolder FolderAt(string path) => new(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    private static long[] NumbersOf(JobArray[] jobs) => [.. jobs.Select(job => job.JobId).Distinct()];
}
