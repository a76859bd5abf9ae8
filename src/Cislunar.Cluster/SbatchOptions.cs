using System.Text.RegularExpressions;

namespace Cislunar.Cluster;

/// <summary>The options that a user gives to sbatch.</summary>
internal static partial class SbatchOptions
{
    private static readonly string[] Reserved = ["--array", "--output", "--error", "--chdir", "--wrap", "--wait", "--quiet"];

    /// <summary>Refuses options that would change which tasks run or where their logs go, or hold back the job's number.</summary>
    public static void RequireAllowed(IEnumerable<string> arguments)
    {
        if (arguments.FirstOrDefault(IsReserved) is { } argument)
        {
            throw new CislunarException(
                ReservedSbatchArgument,
                $"sbatch cannot be given {argument}: the run needs its own array, script and logs, and the job's number at once. "
                + "Leave it out.");
        }
    }

    /// <summary>The new follow the old, and sbatch takes the later of two values. An empty list starts afresh.</summary>
    public static string[] Joined(string[] old, IReadOnlyList<string>? added)
    {
        if (added is null or [])
            return added is null ? old : [];

        // sbatch refuses two ways of asking for memory, where it would take the later of any other option.
        bool IsReplaced(int i) => added.Any(Memory().IsMatch)
            && (Memory().IsMatch(old[i]) || (i > 0 && Memory().IsMatch(old[i - 1]) && !old[i - 1].Contains('=')));
        return [.. old.Where((_, i) => !IsReplaced(i)), .. added];
    }

    /// <returns>Null for the local cluster.</returns>
    public static string? ClustersIn(string[] arguments) =>
        Clusters().Matches(string.Join('\n', arguments)).LastOrDefault()?.Groups[1].Value;

    /// <summary>sbatch takes the start of a long option for the whole of it.</summary>
    private static bool IsReserved(string argument) => argument.StartsWith("--", StringComparison.Ordinal)
        ? Reserved.Any(option => option.StartsWith(argument.Split('=')[0], StringComparison.Ordinal))
        : ReservedLetter().IsMatch(argument);

    [GeneratedRegex("^--mem(-per-[cg]pu)?(=|$)")]
    private static partial Regex Memory();

    [GeneratedRegex(@"^(?:--clusters?[=\n]|-M\n?)(\S+)$", RegexOptions.Multiline)]
    private static partial Regex Clusters();

    /// <summary>A letter may follow others that take no value, as in -vW.</summary>
    [GeneratedRegex("^-[HOsv]*[aoeDWQ]")]
    private static partial Regex ReservedLetter();
}
