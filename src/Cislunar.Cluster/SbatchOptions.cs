using System.Text.RegularExpressions;

namespace Cislunar.Cluster;

/// <summary>Refuses options that would change which tasks run or where their logs go, or keep sbatch from naming the job at once.</summary>
internal static partial class SbatchOptions
{
    private static readonly string[] Reserved = ["--array", "--output", "--error", "--chdir", "--wrap", "--wait", "--quiet"];

    public static void RequireAllowed(IEnumerable<string> arguments)
    {
        if (arguments.FirstOrDefault(IsReserved) is { } argument)
        {
            throw new CislunarException(
                "ReservedSbatchArgument",
                $"sbatch cannot be given {argument}: the run needs its own array, script and logs, and the job's number at once. "
                + "Leave it out.");
        }
    }

    /// <summary>sbatch takes the start of a long option for the whole of it.</summary>
    private static bool IsReserved(string argument) => argument.StartsWith("--", StringComparison.Ordinal)
        ? Reserved.Any(option => option.StartsWith(argument.Split('=')[0], StringComparison.Ordinal))
        : ReservedLetter().IsMatch(argument);

    /// <summary>A letter may follow others that take no value, as in -vW.</summary>
    [GeneratedRegex("^-[HOsv]*[aoeDWQ]")]
    private static partial Regex ReservedLetter();
}
