namespace Cislunar.Cluster;

/// <summary>Where each file of a run lies. docs/cluster.md describes them.</summary>
/// <param name="Root">A full path, which is the same on every node.</param>
internal sealed record RunFolder(string Root)
{
    public string Manifest => Path.Combine(Root, "manifest.json");

    public string InitialSample => Path.Combine(Root, "initial-sample.bin");

    public string Script => Path.Combine(Root, "task.sh");

    public string Jobs => Path.Combine(Root, "jobs.json");

    /// <summary>The array that sbatch was last called for, from before the call until its fate is known.</summary>
    public string Unconfirmed => Path.Combine(Root, "unconfirmed.json");

    public string Parts => Path.Combine(Root, "parts");

    public string Ensembles => Path.Combine(Root, "ensembles");

    public string Logs => Path.Combine(Root, "logs");

    private string[] Entries => [Manifest, InitialSample, Script, Jobs, Unconfirmed, Parts, Ensembles, Logs];

    public string PartOf(int task) => Path.Combine(Parts, Invariant($"{task:D6}.jsonl"));

    /// <summary>Padded, so that a wildcard gives the files in the order of a local run.</summary>
    public string EnsemblesOf(int task) => Path.Combine(Ensembles, Invariant($"{task:D6}.parquet"));

    public void RequireVacant()
    {
        if (File.Exists(Root))
            throw new CislunarException(PathIsFile, $"{Root} is a file. Give a folder for the run.");
        if (File.Exists(Manifest))
            throw new CislunarException(FolderHoldsRun, $"{Root} already holds a run.");
        if (Entries.FirstOrDefault(Path.Exists) is { } entry)
            throw new CislunarException(FolderInUse, $"{entry} exists, and a run needs that name. Give another folder.");
    }

    /// <summary>Takes back a run of which Slurm accepted nothing, so that the corrected command finds the folder vacant.</summary>
    public void Vacate()
    {
        foreach (string entry in Entries)
        {
            if (!Directory.Exists(entry))
                File.Delete(entry);
            else if (!Directory.EnumerateFileSystemEntries(entry).Any())
                Directory.Delete(entry);
        }
    }

    /// <summary>Deletes the temporary files of tasks that were killed. No task may be running.</summary>
    public void RemoveLeftovers()
    {
        string[] folders = [Parts, Ensembles];
        foreach (string leftover in folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, ".*.partial")))
            File.Delete(leftover);
    }
}
