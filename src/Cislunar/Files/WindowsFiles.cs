namespace Cislunar.Files;

/// <summary>What Windows adds to writing a file: it forbids some names, and replaces no file that is open or read-only.</summary>
internal static class WindowsFiles
{
    private const int SharingViolation = unchecked((int)0x80070020);

    /// <summary>A virus scanner or an indexer holds a new file for a moment, so a file gets this long to be closed.</summary>
    private const int PauseMilliseconds = 50, Pauses = 30;

    public static void RequireValidName(string path)
    {
        // Windows turns a reserved name, such as NUL or COM1, into the path of a device.
        if (Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal))
            throw new CislunarException(InvalidPath, $"{path} is a pipe or a device on Windows. Give the name of a file.");
        if (Path.GetFileName(path.AsSpan()).ContainsAny(Path.GetInvalidFileNameChars()))
            throw new CislunarException(InvalidPath, $"Windows allows none of : * ? \" < > | in a name. Take it out of {path}.");
    }

    public static void RequireClosed(string path) =>
        OnceClosed(path, () => File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose());

    /// <summary>As on Unix, a read-only file is replaced, and the new one is read-only.</summary>
    public static void Move(string source, string target, bool overwrite)
    {
        bool isReadOnly = overwrite && new FileInfo(target) is { Exists: true, IsReadOnly: true };
        if (isReadOnly)
            new FileInfo(target).IsReadOnly = false;
        try
        {
            OnceClosed(target, () => File.Move(source, target, overwrite));
        }
        finally
        {
            if (isReadOnly)
                new FileInfo(target).IsReadOnly = true;
        }
    }

    private static void OnceClosed(string path, Action use)
    {
        for (int pause = 0; ; pause++)
        {
            try
            {
                use();
                return;
            }
            catch (Exception fault) when (fault is UnauthorizedAccessException or IOException { HResult: SharingViolation })
            {
                // A move onto an open file is reported as a lack of permission, so the two cannot be told apart.
                if (pause == Pauses)
                {
                    throw new CislunarException(
                        FileAccessFailed, $"{path} is open in a program, or is protected. Close it, or give another path.", fault);
                }
                Thread.Sleep(PauseMilliseconds);
            }
        }
    }
}
