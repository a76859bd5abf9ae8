namespace Cislunar.Cluster;

/// <summary>The last that is known of a task in Slurm.</summary>
/// <param name="Job">The array that it was submitted in.</param>
/// <param name="Index">Its index there.</param>
/// <param name="State">Such as PENDING or TIMEOUT; null where Slurm has forgotten the job or was not asked.</param>
/// <param name="Reason">Why it waits.</param>
internal sealed record Attempt(JobArray Job, int Index, string? State = null, string? Reason = null)
{
    /// <summary>The states from which a job does not come back, as squeue's manual lists them.</summary>
    private static readonly string[] Ended =
        ["BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED", "REVOKED", "TIMEOUT"];

    public int Task => Job.Offset + Index;

    /// <summary>As squeue and scancel write it.</summary>
    public string Id => Invariant($"{Job.JobId}_{Index}");

    public bool IsActive => State is not null && !Ended.Contains(State);

    public string LogIn(RunFolder folder) => Path.Combine(folder.Logs, Id + ".log");

    /// <summary>For each task its attempt that is still active, or else its latest.</summary>
    public static Dictionary<int, Attempt> Latest(IEnumerable<Attempt> oldestFirst) => oldestFirst
        .GroupBy(attempt => attempt.Task)
        .ToDictionary(task => task.Key, task => task.LastOrDefault(attempt => attempt.IsActive) ?? task.Last());

    public static IEnumerable<Attempt> In(IEnumerable<JobArray> jobs) =>
        jobs.SelectMany(job => job.Indices.Select(index => new Attempt(job, index)));
}
