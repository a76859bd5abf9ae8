using System.ComponentModel;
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
    public static int Run() => TaskHost.Run(WayOuts.For);

    /// <summary>Starts this very PowerShell and this very module, neither of which need be on any path.</summary>
    internal static NodeProgram Program() => new([.. PowerShellProgram(), "-NoProfile", "-NonInteractive", "-Command", Command])
    {
        Variables =
        [
            ("CISLUNAR_MODULE", Path.Combine(Path.GetDirectoryName(typeof(NodeTask).Assembly.Location)!, "Cislunar.psd1")),
            ("POWERSHELL_TELEMETRY_OPTOUT", "1"),

            // Otherwise hundreds of tasks rewrite one start-up profile in the shared home folder at once.
            ("DOTNET_MultiCoreJitNoProfileGather", "1"),
        ],
    };

    /// <summary>Under dotnet tool exec, PowerShell is a library that dotnet runs.</summary>
    private static string[] PowerShellProgram() => Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
    {
        "pwsh" => [Environment.ProcessPath!],
        "dotnet" => [Environment.ProcessPath!, Path.Combine(Path.GetDirectoryName(typeof(PSObject).Assembly.Location)!, "pwsh.dll")],
        _ => ["pwsh"],
    };
}
