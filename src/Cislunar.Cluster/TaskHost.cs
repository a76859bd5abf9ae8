using System.Diagnostics;
using System.Globalization;

namespace Cislunar.Cluster;

/// <summary>The process of one task on its node: it finds its work in the environment, and writes its log to the console.</summary>
internal static class TaskHost
{
    /// <returns>The exit code.</returns>
    public static int Run(Func<string, string?>? wayOut)
    {
        var clock = Stopwatch.StartNew();
        try
        {
            int task = Number("CISLUNAR_TASK") ?? -1, threads = Number("SLURM_CPUS_PER_TASK") ?? 1;
            Console.WriteLine(
                Invariant($"Task {task} starts on {Environment.MachineName}: Cislunar {Releases.Current}, threads {threads}."));
            var control = new RunControl
            {
                ThrottleLimit = threads,
                WayOut = wayOut,
                Progress = share => Console.WriteLine(Invariant($"{100 * share:F0}% after {clock.Elapsed.TotalSeconds:F1} s")),
            };
            new ClusterTask(ClusterRun.Open(new(Environment.GetEnvironmentVariable("CISLUNAR_RUN") ?? "")), task, control).Run();
            using var process = Process.GetCurrentProcess();
            double seconds = process.TotalProcessorTime.TotalSeconds, megabytes = process.PeakWorkingSet64 / 1e6;
            Console.WriteLine(Invariant($"Done, with {seconds:F1} s of CPU and at most {megabytes:F0} MB."));
            return 0;
        }
        catch (OutOfMemoryException fault)
        {
            Console.Error.WriteLine(CislunarException.OutOfMemory(fault).Message);
            return 1;
        }
        catch (Exception fault) when (fault is CislunarException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(fault is CislunarException ours
                ? ours.Explained(wayOut).Message
                : $"{fault.Message.TrimEnd('.')}. Check the permissions and the free space.");
            return 1;
        }
    }

    private static int? Number(string variable) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), CultureInfo.InvariantCulture, out int value) ? value : null;
}
