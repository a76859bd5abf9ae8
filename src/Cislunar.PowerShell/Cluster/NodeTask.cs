using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Management.Automation;
using Cislunar.Cluster;

namespace Cislunar.PowerShell;

/// <summary>How a task starts on its node. It is public only so that the batch script can call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NodeTask
{
    private const string Command =
        "$ErrorActionPreference = 'Stop'; Import-Module $env:CISLUNAR_MODULE; exit [Cislunar.PowerShell.NodeTask]::Run()";

    /// <summary>Does the task that the environment names, and writes its log to the console.</summary>
    /// <returns>The exit code.</returns>
    public static int Run()
    {
        var clock = Stopwatch.StartNew();
        try
        {
            int task = Number("CISLUNAR_TASK") ?? -1, threads = Number("SLURM_CPUS_PER_TASK") ?? 1;
            Console.WriteLine(
                Invariant($"Task {task} starts on {Environment.MachineName}: Cislunar {RunManifest.CurrentModule}, threads {threads}."));
            var control = new RunControl
            {
                ThrottleLimit = threads,
                Progress = share => Console.WriteLine(Invariant($"{100 * share:F0}% after {clock.Elapsed.TotalSeconds:F1} s")),
            };
            new ClusterTask(ClusterRun.Open(new(Environment.GetEnvironmentVariable("CISLUNAR_RUN") ?? "")), task, control).Run();
            using var process = Process.GetCurrentProcess();
            double seconds = process.TotalProcessorTime.TotalSeconds, megabytes = process.PeakWorkingSet64 / 1e6;
            Console.WriteLine(Invariant($"Done, with {seconds:F1} s of CPU and at most {megabytes:F0} MB."));
            return 0;
        }
        catch (Exception fault) when (fault is CislunarException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(
                fault is CislunarException ? fault.Message : $"{fault.Message.TrimEnd('.')}. Check the permissions and the free space.");
            return 1;
        }
    }

    /// <summary>A script that starts this very PowerShell and this very module, neither of which need be on any path.</summary>
    internal static string ScriptFor(RunFolder folder) => BatchScript.For(
        [.. PowerShellProgram(), "-NoProfile", "-NonInteractive", "-Command", Command],
        [
            ("CISLUNAR_MODULE", Path.Combine(Path.GetDirectoryName(typeof(NodeTask).Assembly.Location)!, "Cislunar.psd1")),
            ("POWERSHELL_TELEMETRY_OPTOUT", "1"),

            // Otherwise hundreds of tasks rewrite one start-up profile in the shared home folder at once.
            ("DOTNET_MultiCoreJitNoProfileGather", "1"),
        ],
        folder);

    /// <summary>Under dotnet tool exec, PowerShell is a library that dotnet runs.</summary>
    private static string[] PowerShellProgram() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
    {
        "pwsh" => [Environment.ProcessPath!],
        "dotnet" => [Environment.ProcessPath!, Path.Combine(Path.GetDirectoryName(typeof(PSObject).Assembly.Location)!, "pwsh.dll")],
        _ => ["pwsh"],
    };

    private static int? Number(string variable) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), CultureInfo.InvariantCulture, out int value) ? value : null;
}
