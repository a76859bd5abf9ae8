using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>Joins the parts of a whole run into what a local pipeline would have written.</summary>
internal static class RunResults
{
    /// <param name="run">A run whose parts are all sound.</param>
    /// <param name="control">Hears the warnings.</param>
    /// <param name="error">Hears the errors, each with the name of its state.</param>
    public static IEnumerable<NormalityResult> Read(ClusterRun run, RunControl control, Action<object, CislunarException> error)
    {
        // No task knows what went wrong in those before it.
        var told = new HashSet<(int State, int Run, string Id)>();
        int? failedState = null;
        foreach (var entry in run.Tasks.SelectMany(task => new PartFile(run, task).Read()).Where(entry => entry.State != failedState))
        {
            control.Cancellation.ThrowIfCancellationRequested();
            string name = run.Manifest.States[entry.State].State.Name;
            if (entry.Row is { } row)
                yield return row.Restore(run.Manifest.States[entry.State]);
            if (entry.Warning is { } warning)
                control.Warning?.Invoke(warning);
            if (entry.TestError is { } untestable && told.Add((entry.State, entry.Run, untestable.Id)))
                error(name, untestable.Restore());
            if (entry.RunError is { } stop)
            {
                failedState = entry.State;
                error(name, stop.Restore());
            }
        }
    }
}
