using Cislunar.Files;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>
/// One task of a run, on its node. It makes each of its Monte Carlo runs from the start, just as a local pipeline would, and tests and
/// reports only its own outputs. So every row, warning and error arises as it would locally, and belongs to exactly one task.
/// </summary>
internal sealed class ClusterTask(ClusterRun run, int task, RunControl control)
{
    private readonly RunManifest manifest = run.Manifest;

    public void Run()
    {
        run.RequireKnownRelease();
        if (task < 0 || task >= manifest.TaskCount)
        {
            throw new CislunarException(
                NoSuchTask, Invariant($"The run has no task {task}. Give one from 0 to {manifest.TaskCount - 1}."));
        }

        // Slurm may start a task again after it has finished.
        var part = new PartFile(run, task);
        if (File.Exists(part.Path) && part.FindFault() is null)
            return;
        Directory.CreateDirectory(run.Folder.Parts);
        part.Write(Work);
    }

    /// <summary>A run of release 0.1.0 has no id. Were its later files to have one, they would be taken for another case.</summary>
    private static Ensemble WithCaseId(Ensemble ensemble, string? id) => new(
        ensemble.Run with { CaseId = id },
        ensemble.Epoch,
        ensemble.ElapsedDays,
        ensemble.Cloud,
        ensemble.ImpactCount,
        ensemble.Nominal,
        ensemble.Primaries);

    /// <summary>The ensembles are in place before the part is, so a part vouches for both.</summary>
    private void Work(Action<PartEntry> write)
    {
        var options = manifest.Options.Restore(run.Folder);
        if (manifest.SaveEnsembles)
            Directory.CreateDirectory(run.Folder.Ensembles);
        using var saved = manifest.SaveEnsembles ? new EnsembleWriter(run.Folder.EnsemblesOf(task), overwrite: true) : null;

        Share[] shares = [.. manifest.SharesOf(task)];
        int? failedState = null;
        foreach (var (index, share) in shares.Index())
        {
            if (share.State != failedState && !TryWork(share, options with { Seed = manifest.Seeds[share.Run] }, saved, write))
                failedState = share.State;
            control.Progress?.Invoke((index + 1.0) / shares.Length);
        }
        saved?.Commit();
    }

    /// <returns>False if the run fails at one of this task's own outputs.</returns>
    private bool TryWork(Share share, MonteCarloOptions options, EnsembleWriter? saved, Action<PartEntry> write)
    {
        var (state, blank, output) = (manifest.States[share.State], new PartEntry(share.State, share.Run), 0);
        void WriteIfOwn(PartEntry entry)
        {
            if (output >= share.From)
                write(entry);
        }

        var listening = control with
        {
            Progress = null,
            Warning = text => WriteIfOwn(blank with { Warning = text }),
            Error = fault => WriteIfOwn(blank with { TestError = StoredError.Of(control.Explain(fault)) }),
        };
        var test = new HenzeZirklerTest(manifest.Coordinates, manifest.Alpha, listening) { HasWarnedOfTime = true };
        try
        {
            foreach (var ensemble in MonteCarlo.RunFrom(state.Restore(), state.Adapt(options), listening))
            {
                if (output < share.From)
                {
                    test.PassOver(ensemble);
                }
                else
                {
                    saved?.Add(WithCaseId(ensemble, state.CaseId));
                    foreach (var row in test.Test(ensemble))
                        write(blank with { Row = StoredRow.Of(row) });
                }

                // A run warns of its impacts after its last output, so the owner of that one reads on to the end.
                if (++output == share.To && output < state.OutputCount)
                    break;
            }
            return true;
        }
        catch (CislunarException fault)
        {
            WriteIfOwn(blank with { RunError = StoredError.Of(control.Explain(fault)) });
            return output < share.From;
        }
    }
}
