using Cislunar.Cluster;

namespace Cislunar.PowerShell;

/// <summary>What Submit-MonteCarlo handed to Slurm. Receive-MonteCarlo needs only its path.</summary>
public sealed record MonteCarloJob
{
    internal MonteCarloJob(ClusterRun run, IEnumerable<JobArray> jobs, int submitted)
    {
        (Path, TaskCount, SubmittedCount) = (run.Folder.Root, run.Manifest.TaskCount, submitted);
        RunCount = run.Manifest.States.Length * run.Manifest.Seeds.Length;
        JobId = string.Join(',', jobs.Select(job => job.JobId).Distinct());
    }

    /// <summary>Slurm's numbers for the arrays that are at work, with commas between them as squeue and scancel take them.</summary>
    public string JobId { get; }

    /// <summary>The number of Monte Carlo runs: states times seeds.</summary>
    public int RunCount { get; }

    /// <summary>The number of parts that the work is cut into.</summary>
    public int TaskCount { get; }

    /// <summary>The tasks that this command submitted, which with -Resume are the missing ones.</summary>
    public int SubmittedCount { get; }

    /// <summary>The folder of the run.</summary>
    public string Path { get; }

    /// <summary>The path, so that the job can stand wherever that is asked for.</summary>
    public override string ToString() => Path;
}
