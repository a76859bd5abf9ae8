using System.Text.RegularExpressions;

namespace Cislunar.Cluster;

/// <summary>squeue's reasons for a job that will never start by itself. A full queue or a used-up quota is not among them.</summary>
internal static class PendingReasons
{
    private static readonly (Regex Reason, string WayOut)[] Permanent =
    [
        (Matching("^JobHeldUser|requeued.*held|^JobHoldMaxRequeue"), "Release it with scontrol release {0}"),
        (Matching("^JobHeldAdmin"), "Ask the cluster's administrators to release it, or cancel it with scancel {0}"),
        (Matching("^DependencyNeverSatisfied"), "Cancel it with scancel {0}, and resume the run without the dependency"),
        (Matching("^PartitionTimeLimit|MaxWallDurationPerJob"), "Cancel it with scancel {0}, and resume the run with a shorter --time"),
        (
            Matching("^Partition(NodeLimit|Config|Inactive)|^BadConstraints|^InvalidQOS|NotAllowed$|^QOSMin|Max.*Per(Job|Node|Limit)"),
            "Cancel it with scancel {0}, and resume the run with options that the cluster allows"),
    ];

    /// <returns>Null if the task may yet start by itself.</returns>
    public static string? WayOutOf(Attempt attempt) => attempt.State is "PENDING" or "REQUEUE_HOLD" or "SPECIAL_EXIT"
        ? Array.Find(Permanent, known => known.Reason.IsMatch(attempt.Reason ?? "")).WayOut
            ?.Replace("{0}", Invariant($"{attempt.Job.JobId}"), StringComparison.Ordinal)
        : null;

    private static Regex Matching(string pattern) => new(pattern, RegexOptions.CultureInvariant);
}
