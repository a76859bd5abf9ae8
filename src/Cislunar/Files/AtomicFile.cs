namespace Cislunar.Files;

/// <summary>
/// A file written under a temporary name beside its path. Until <see cref="Commit"/>, whatever is at the path stays as it is.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string temporary;
    private readonly bool overwrite;

    public AtomicFile(string path, bool overwrite)
    {
        RequireWritable(path, overwrite);
        (Path, this.overwrite) = (path, overwrite);
        temporary = System.IO.Path.Combine(FolderOf(path), $".{Guid.NewGuid():N}.partial");
        Stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite);
    }

    public string Path { get; }

    public FileStream Stream { get; }

    public static void Write(string path, ReadOnlySpan<byte> content, bool overwrite)
    {
        using var file = new AtomicFile(path, overwrite);
        file.Stream.Write(content);
        file.Commit();
    }

    /// <summary>Fails now for what would stop the file from being written after long work.</summary>
    public static void RequireWritable(string path, bool overwrite)
    {
        if (Directory.Exists(path))
            throw new CislunarException("PathIsFolder", $"{path} is a folder. Give the name of a file.");
        if (!Directory.Exists(FolderOf(path)))
            throw new CislunarException("FolderNotFound", $"The folder {FolderOf(path)} does not exist. Create it, or give another path.");
        if (!overwrite && File.Exists(path))
            throw new CislunarException("FileExists", $"{path} exists.");
    }

    public void Commit()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        File.Move(temporary, Path, overwrite);
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        catch (IOException)
        {
            // On a full disk the last flush fails again, and those bytes are being thrown away.
        }
        File.Delete(temporary);
    }

    private static string FolderOf(string path) => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)) ?? path;
}
