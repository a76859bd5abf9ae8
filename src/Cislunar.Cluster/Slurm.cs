using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Cislunar.Cluster;

/// <summary>Slurm's commands. They need no accounting, and no shell ever sees their arguments.</summary>
internal static partial class Slurm
{
    private const int DefaultMaxArraySize = 1001;

    /// <summary>The full path of one of Slurm's commands.</summary>
    public static string Locate(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, command))
            .FirstOrDefault(File.Exists)
        ?? throw new CislunarException(
            SlurmNotFoundOnPath, $"{command} is not on the path.");

    /// <summary>How many tasks one array may hold when its indices start from zero.</summary>
    public static int LargestArray(CancellationToken cancellation)
    {
        string configuration;
        try
        {
            configuration = Call("scontrol", ["show", "config"], cancellation).Output;
        }
        catch (CislunarException)
        {
            // Should the default be wrong, sbatch will say so.
            return DefaultMaxArraySize;
        }
        var limits = ArrayLimit().Matches(configuration)
            .Select(match => int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture));
        return limits.Where(limit => limit > 0).DefaultIfEmpty(DefaultMaxArraySize).Min();
    }

    /// <summary>Calls sbatch. Only after <c>SubmissionRejected</c> is it certain that Slurm holds no job.</summary>
    public static (long JobId, string? Cluster, string Remarks) Submit(IEnumerable<string> arguments, CancellationToken cancellation)
    {
        var reply = Call("sbatch", ["--parsable", .. arguments], cancellation);

        // Higher exit codes are those of timeout and of signals.
        if (reply is { ExitCode: > 0 and < 124, Words.Length: > 0 } && !LostAnswer().IsMatch(reply.Words))
            throw new CislunarException(SubmissionRejected, $"Slurm refused the array. It said: {reply.Words}\n");
        var job = (reply.ExitCode == 0 ? SubmittedJob().Matches(reply.Output).LastOrDefault() : null) ?? throw new CislunarException(
            SubmissionUnconfirmed,
            Invariant($"sbatch ended with code {reply.ExitCode} and no job number, so Slurm may have taken the array. ")
            + $"The run's folder is kept. sbatch said: {reply.Words}\n");
        long id = long.Parse(job.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return (id, job.Groups[2].Success ? job.Groups[2].Value : null, reply.Errors);
    }

    /// <summary>Where each submitted task stands.</summary>
    public static Dictionary<int, Attempt> Ask(JobArray[] jobs, CancellationToken cancellation)
    {
        var owners = jobs.Select(job => (job.User, job.Cluster)).Distinct();
        var queues = owners.ToDictionary(owner => owner, owner => Queue(owner.User, owner.Cluster, cancellation));
        return Attempt.Latest(
            from attempt in Attempt.In(jobs)
            let known = queues[(attempt.Job.User, attempt.Job.Cluster)].GetValueOrDefault(attempt.Id)
            select attempt with { State = known.State, Reason = known.Reason });
    }

    /// <summary>An array, under the number of each queued or running job of its user that runs the script.</summary>
    public static IEnumerable<JobArray> Find(JobArray sought, string script, CancellationToken cancellation)
    {
        string queue = Squeue(sought.User, SbatchOptions.ClustersIn(sought.SbatchArguments), ["--format=%F|%o"], cancellation);
        return
            from match in Regex.Matches(queue, $@"^([0-9]{{1,18}})\|{Regex.Escape(script)}( [0-9]+)? *$", RegexOptions.Multiline)
            let cluster = ClusterHeading().Matches(queue[..match.Index]).LastOrDefault()?.Groups[1].Value
            select sought with { JobId = long.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture), Cluster = cluster };
    }

    /// <summary>Indices in ascending order as sbatch takes them, such as 0-3,7.</summary>
    public static string Ranges(IEnumerable<int> indices) => string.Join(',', indices
        .Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(range => range.Count() == 1 ? Invariant($"{range.First()}") : Invariant($"{range.First()}-{range.Last()}")));

    private static Dictionary<string, (string State, string Reason)> Queue(string user, string? cluster, CancellationToken cancellation)
    {
        var queue = new Dictionary<string, (string, string)>();
        foreach (string line in Squeue(user, cluster, ["--array", "--states=all", "--format=%F_%K|%T|%r"], cancellation).Split('\n'))
        {
            if (line.Split('|', 3, StringSplitOptions.TrimEntries) is [var id, var state, var reason])
                queue[id] = (state, reason);
        }
        return queue;
    }

    /// <summary>Asks by user: asked by number, squeue fails for a job that it has forgotten just as it does when Slurm is down.</summary>
    private static string Squeue(string user, string? cluster, string[] options, CancellationToken cancellation)
    {
        string[] arguments = ["--noheader", "--all", $"--user={user}", .. options];
        var reply = Call("squeue", cluster is null ? arguments : [.. arguments, $"--clusters={cluster}"], cancellation);
        return reply.ExitCode == 0 ? reply.Output : throw new CislunarException(
            SlurmUnavailable, $"Slurm cannot say which tasks are still queued. Try again later. It said: {reply.Words}");
    }

    private static Reply Call(string command, IEnumerable<string> arguments, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(Locate(command), arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's own filters would hide tasks from squeue, and SBATCH_WAIT would hold sbatch until the job has ended.
        string[] filters = [.. start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal))];
        foreach (string name in filters.Append("SBATCH_WAIT"))
            start.Environment.Remove(name);
        try
        {
            using var process = Process.Start(start)!;
            using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
            var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return new(process.ExitCode, output, errors.GetAwaiter().GetResult().Trim());
        }
        catch (System.ComponentModel.Win32Exception fault)
        {
            throw new CislunarException(
                SlurmNotFound, $"{start.FileName} cannot be started. {fault.Message.TrimEnd('.')}. Check the path.", fault);
        }
    }

    [GeneratedRegex(@"(?:\bMaxArraySize\s*=\s*|\bmax_array_tasks=)([0-9]{1,9})\b")]
    private static partial Regex ArrayLimit();

    /// <summary>Slurm's words for a request that was sent, and whose answer never came.</summary>
    [GeneratedRegex(
        @"timed? ?out\b|Zero Bytes|(receive|send|shutdown) failure|Connection reset|Broken pipe|Unexpected message|Interrupted",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LostAnswer();

    [GeneratedRegex(@"^CLUSTER: (\S+)", RegexOptions.Multiline)]
    private static partial Regex ClusterHeading();

    /// <summary>A site's wrapper may drop --parsable, and then sbatch answers with a sentence.</summary>
    [GeneratedRegex(@"^(?:Submitted batch job )?([0-9]{1,18})(?:(?:;| on cluster )(\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex SubmittedJob();

    private sealed record Reply(int ExitCode, string Output, string Errors)
    {
        public string Words => $"{Errors}\n{Output}".Trim();
    }
}
