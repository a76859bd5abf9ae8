namespace Cislunar.Files;

/// <summary>
/// A file written under a temporary name beside its path. Until <see cref="Commit"/>, whatever is at the path stays as it is.
/// A symbolic link stays a link, and the file that is replaced hands on its mode.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private const int MostLinks = 40;

    private readonly string target, temporary;
    private readonly bool overwrite;

    public AtomicFile(string path, bool overwrite)
    {
        RequireUsablePath(path, overwrite);
        (Path, target, this.overwrite) = (path, TargetOf(path), overwrite);
        temporary = System.IO.Path.Combine(FolderOf(target), $".{Guid.NewGuid():N}.partial");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };

        // From the start, so that what replaces a private file is never open to others.
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            options.UnixCreateMode = File.GetUnixFileMode(target);
        Stream = new(temporary, options);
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
        RequireUsablePath(path, overwrite);

        // Not in the constructor, when the old file may still be open as the source of the new one.
        if (OperatingSystem.IsWindows() && File.Exists(path))
            WindowsFiles.RequireClosed(path);
    }

    public void Commit()
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        if (OperatingSystem.IsWindows())
        {
            WindowsFiles.Move(temporary, target, overwrite);
            return;
        }

        // Again, since the umask took some of the mode away. Not every file system has modes to set.
        if (File.Exists(target) && File.GetUnixFileMode(target) != File.GetUnixFileMode(temporary))
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        File.Move(temporary, target, overwrite);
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

    private static void RequireUsablePath(string path, bool overwrite)
    {
        if (Directory.Exists(path))
            throw new CislunarException(PathIsFolder, $"{path} is a folder. Give the name of a file.");
        if (OperatingSystem.IsWindows())
            WindowsFiles.RequireValidName(path);
        string folder = FolderOf(TargetOf(path));
        if (folder is "/dev" or "/dev/pts" || folder.StartsWith("/proc/", StringComparison.Ordinal))
            throw new CislunarException(InvalidPath, $"{path} is a pipe or a device. Give the name of a file.");
        if (!Directory.Exists(folder))
            throw new CislunarException(FolderNotFound, $"The folder {folder} does not exist. Create it, or give another path.");
        if (!overwrite && File.Exists(path))
            throw new CislunarException(FileExists, $"{path} exists.");
    }

    /// <summary>Where a link leads. Links among its folders are followed too, since a target's .. starts from the real one.</summary>
    private static string TargetOf(string path)
    {
        int links = 0;
        string Real(string part)
        {
            if (System.IO.Path.GetDirectoryName(part) is not { } parent)
                return part;
            string folder = Real(parent), entry = System.IO.Path.GetFullPath(System.IO.Path.Join(folder, System.IO.Path.GetFileName(part)));
            if (new FileInfo(entry).LinkTarget is not { } next)
                return entry;
            return ++links <= MostLinks
                ? Real(System.IO.Path.Combine(folder, next))
                : throw new CislunarException(InvalidPath, $"{path} is a link that leads round in a circle. Give another path.");
        }
        return new FileInfo(path).LinkTarget is null ? path : Real(System.IO.Path.GetFullPath(path));
    }

    private static string FolderOf(string path) => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)) ?? path;
}
