using System.Security.Cryptography;
using System.Text.Json;
using Cislunar.Files;

namespace Cislunar.Cluster;

/// <summary>A run and the folder that it lives in.</summary>
/// <param name="Folder">Its files.</param>
/// <param name="Manifest">Its work.</param>
/// <param name="Sha256">The hash of the manifest's bytes, which every part repeats.</param>
internal sealed record ClusterRun(RunFolder Folder, RunManifest Manifest, string Sha256)
{
    /// <summary>Six digits name a part.</summary>
    public const int MostTasks = 1_000_000;

    public IEnumerable<int> Tasks => Enumerable.Range(0, Manifest.TaskCount);

    /// <summary>The arrays that were submitted, oldest first.</summary>
    public JobArray[] Jobs => File.Exists(Folder.Jobs) ? Parse<JobArray[]>(Folder.Jobs, File.ReadAllBytes(Folder.Jobs)) : [];

    /// <summary>An array that Slurm may have taken, though it never said so. Its number is zero.</summary>
    public JobArray? Unconfirmed =>
        File.Exists(Folder.Unconfirmed) ? Parse<JobArray>(Folder.Unconfirmed, File.ReadAllBytes(Folder.Unconfirmed)) : null;

    /// <summary>A run whose folder is yet to be written.</summary>
    public static ClusterRun Planned(RunFolder folder, RunManifest manifest) => new(folder, manifest, HashOf(Serialize(manifest)));

    public static ClusterRun Open(RunFolder folder)
    {
        if (!File.Exists(folder.Manifest))
            throw new CislunarException(NoRun, $"{folder.Root} holds no run: it has no manifest.json.");
        byte[] bytes = File.ReadAllBytes(folder.Manifest);
        StoredJson.RequireKnownFormat(folder.Manifest, Parse<Versioned>(folder.Manifest, bytes).FormatVersion, RunManifest.CurrentFormat);
        var manifest = Parse<RunManifest>(folder.Manifest, bytes);
        return manifest.TaskCount is > 0 and <= MostTasks && !manifest.States.Contains(null)
            ? new(folder, manifest, HashOf(bytes))
            : throw Damaged(folder.Manifest, "Its tasks or states are impossible");
    }

    /// <summary>Claims the folder. It replaces nothing, so of two submissions to one folder only one goes on.</summary>
    public void WriteManifest()
    {
        Folder.RequireVacant();
        Directory.CreateDirectory(Folder.Root);
        AtomicFile.Write(Folder.Manifest, Serialize(Manifest), overwrite: false);
    }

    public void RequireSameAs(RunManifest asked)
    {
        RequireKnownRelease();
        if (!HasSameWork(asked))
            throw new CislunarException(FolderHoldsRunOfOtherStates, $"{Folder.Root} holds a run of other states or parameters.");
    }

    /// <summary>Fields may be in any order. The cases' ids follow from the rest, and release 0.1.0 wrote none.</summary>
    public bool HasSameWork(RunManifest other)
    {
        static JsonElement Work(RunManifest manifest) => JsonSerializer.SerializeToElement(
            manifest with { ModuleVersion = "", States = [.. manifest.States.Select(state => state with { CaseId = null })] },
            StoredJson.OneLine);
        return JsonElement.DeepEquals(Work(other), Work(Manifest));
    }

    /// <summary>A seed's draws are the same in every later release, but a newer manifest may hold options that this one lacks.</summary>
    public void RequireKnownRelease()
    {
        if (!Releases.IsSince(Manifest.ModuleVersion, Releases.First))
        {
            throw new CislunarException(
                OtherModuleVersion,
                $"{Folder.Root} was submitted with Cislunar {Manifest.ModuleVersion}, and this is {Releases.Current}. "
                + "Import that version or a later one, or start a new run in another folder.");
        }
    }

    /// <summary>Notes an array before Slurm hears of it, so that whatever then ends this process, the array can be looked for.</summary>
    public void Announce(JobArray job) => AtomicFile.Write(Folder.Unconfirmed, Serialize(job), overwrite: true);

    public void Record(JobArray job)
    {
        AtomicFile.Write(Folder.Jobs, Serialize<JobArray[]>([.. Jobs, job]), overwrite: true);
        File.Delete(Folder.Unconfirmed);
    }

    /// <summary>The unconfirmed array with its number, if it is in the queue. One that has left has its parts, or needs running.</summary>
    public JobArray? FindUnconfirmed(CancellationToken cancellation)
    {
        if (Unconfirmed is not { } job)
            return null;
        var recorded = Jobs;
        return Slurm.Find(job, Folder.Script, cancellation)
            .Where(found => !recorded.Any(known => known.JobId == found.JobId))
            .MaxBy(found => found.JobId);
    }

    /// <summary>The tasks that have a part, sound or not. Listing the folder sees through the cache of a network file system.</summary>
    public HashSet<int> TasksWithParts()
    {
        HashSet<string> files = Directory.Exists(Folder.Parts) ? [.. Directory.EnumerateFiles(Folder.Parts)] : [];
        return [.. Tasks.Where(task => files.Contains(Folder.PartOf(task)))];
    }

    private static byte[] Serialize<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, StoredJson.Indented);

    private static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static T Parse<T>(string path, byte[] json)
    {
        try
        {
            return StoredJson.Parse<T>(json);
        }
        catch (JsonException fault)
        {
            throw Damaged(path, fault.Message.TrimEnd('.'));
        }
    }

    private static CislunarException Damaged(string path, string cause) =>
        new(DamagedRun, $"{path} is damaged, or is not Cislunar's. {cause}. Restore it, or start a new run in another folder.");

    private sealed record Versioned(int FormatVersion);
}
