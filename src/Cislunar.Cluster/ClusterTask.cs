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
        run.RequireSameRelease();
        if (task < 0 || task >= manifest.TaskCount)
        {
            throw new CislunarException(
                "NoSuchTask", Invariant($"The run has no task {task}. Give one from 0 to {manifest.TaskCount - 1}."));
        }

        // Slurm may start a task again after it has finished.
        var part = new PartFile(run, task);
        if (File.Exists(part.Path) && part.FindFault() is null)
            return;
        Directory.CreateDirectory(run.Folder.Parts);
        part.Write(Work());
    }

    /// <summary>The ensembles are in place before the part is, so a part vouches for both.</summary>
    private IEnumerable<PartEntry> Work()
    {
        var options = manifest.Options.Restore(run.Folder);
        if (manifest.SaveEnsembles)
            Directory.CreateDirectory(run.Folder.Ensembles);
        using var saved = manifest.SaveEnsembles ? new EnsembleWriter(run.Folder.EnsemblesOf(task), overwrite: true) : null;

        Share[] shares = [.. manifest.SharesOf(task)];
        int? failedState = null;
        foreach (var (index, share) in shares.Index().Where(item => item.Item.State != failedState))
        {
            foreach (var entry in Work(share, options with { Seed = manifest.Seeds[share.Run] }, saved))
            {
                failedState = entry.RunError is null ? failedState : entry.State;
                yield return entry;
            }
            control.Progress?.Invoke((index + 1.0) / shares.Length);
        }
        saved?.Commit();
    }

    private IEnumerable<PartEntry> Work(Share share, MonteCarloOptions options, EnsembleWriter? saved)
    {
        var state = manifest.States[share.State];
        var blank = new PartEntry(share.State, share.Run);
        var written = new List<PartEntry>();
        var listening = control with { Progress = null, Warning = text => written.Add(blank with { Warning = text }) };
        var test = new HenzeZirklerTest(manifest.Coordinates, manifest.Alpha, listening) { ToldOfTime = true };
        using var ensembles = Started(() => state.Run(options, listening)).GetEnumerator();
        void Test()
        {
            foreach (var row in test.Test(ensembles.Current))
                written.Add(blank with { Row = StoredRow.Of(row) });
        }

        // A run warns of its impacts after its last output, so the owner of that one asks for one more.
        int end = share.To == state.OutputCount ? share.To + 1 : share.To;
        bool goesOn = true;
        for (int output = 0; output < end && goesOn; output++, written.Clear())
        {
            if (Caught(() => goesOn = ensembles.MoveNext()) is { } stop)
            {
                written.Add(blank with { RunError = stop });
                goesOn = false;
            }
            else if (output < share.From)
            {
                test.PassOver(ensembles.Current);
            }
            else if (goesOn)
            {
                saved?.Add(ensembles.Current);
                if (Caught(Test) is { } untestable)
                    written.Add(blank with { TestError = untestable });
            }

            foreach (var entry in output < share.From ? [] : written)
                yield return entry;
        }
    }

    /// <summary>Puts off the start of a run until its first output is asked for, so that all its errors arise in one place.</summary>
    private static IEnumerable<Ensemble> Started(Func<IEnumerable<Ensemble>> start)
    {
        foreach (var ensemble in start())
            yield return ensemble;
    }

    private static StoredError? Caught(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (CislunarException fault)
        {
            return StoredError.Of(fault);
        }
    }
}
