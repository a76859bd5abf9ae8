using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Cislunar.Files;

namespace Cislunar.Cluster;

/// <summary>A task's results, as lines of JSON: whose part it is, then its entries, then the hash of all the lines before.</summary>
internal sealed class PartFile(ClusterRun run, int task)
{
    public string Path { get; } = run.Folder.PartOf(task);

    /// <summary>Writes the entries as the work hands them over. The part appears only when it is whole.</summary>
    public void Write(Action<Action<PartEntry>> work)
    {
        using var file = new AtomicFile(Path, overwrite: true);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void WriteLine<T>(T value)
        {
            byte[] line = [.. JsonSerializer.SerializeToUtf8Bytes(value, StoredJson.OneLine), (byte)'\n'];
            hash.AppendData(line);
            file.Stream.Write(line);
        }

        WriteLine(new Header(run.Sha256, Releases.Current, task));
        work(WriteLine);
        WriteLine(Trailer.Of(hash));
        file.Commit();
    }

    /// <summary>Why the part, which must exist, cannot be used; or null if it can.</summary>
    public CislunarException? FindFault()
    {
        try
        {
            var header = StoredJson.Parse<Header>(File.ReadLines(Path).FirstOrDefault() ?? "");
            if (header.ModuleVersion != run.Manifest.ModuleVersion && !Releases.IsSince(header.ModuleVersion, run.Manifest.ModuleVersion))
            {
                return Unusable(
                    OtherModuleVersionOfPart,
                    $"comes from Cislunar {header.ModuleVersion}, and the run from {run.Manifest.ModuleVersion}");
            }
            if (header.ManifestSha256 != run.Sha256 || header.Task != task)
                return Unusable(ForeignPart, "belongs to another manifest or another task");

            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            string? last = null;
            foreach (string line in File.ReadLines(Path))
            {
                hash.AppendData(last is null ? [] : Encoding.UTF8.GetBytes(last + "\n"));
                last = line;
            }
            return StoredJson.Parse<Trailer>(last ?? "") == Trailer.Of(hash) ? null : Unusable(DamagedPart, "does not match its hash");
        }
        catch (JsonException)
        {
            return Unusable(DamagedPart, "is cut short or is no part at all");
        }
    }

    /// <summary>The entries of a part in which no fault was found.</summary>
    public IEnumerable<PartEntry> Read() => File.ReadLines(Path).Skip(1).SkipLast(1).Select(StoredJson.Parse<PartEntry>);

    /// <summary>Makes room for a sound part. The old one may be somebody's result, so it is kept.</summary>
    public void SetAside() => File.Move(Path, $"{Path}.{Guid.NewGuid():N}.rejected");

    private CislunarException Unusable(ErrorId id, string cause) =>
        new(id, Invariant($"The part of task {task}, {Path}, {cause}."));

    private sealed record Header(string ManifestSha256, string ModuleVersion, int Task);

    private sealed record Trailer(string Sha256)
    {
        public static Trailer Of(IncrementalHash hash) => new(Convert.ToHexStringLower(hash.GetCurrentHash()));
    }
}
