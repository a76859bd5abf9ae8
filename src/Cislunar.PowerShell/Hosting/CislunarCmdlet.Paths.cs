using System.Management.Automation;
using Cislunar.Files;

namespace Cislunar.PowerShell;

// Paths as PowerShell means them: relative to its own location, and with its wildcards.
public abstract partial class CislunarCmdlet
{
    /// <summary>A literal path, relative to PowerShell's location and not the process's.</summary>
    private protected string FullPath(string path)
    {
        try
        {
            string full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem"
                ? Path.GetFullPath(full)
                : throw new CislunarException(InvalidPath, $"{path} is in the {provider.Name} provider. Give a path in the file system.");
        }
        catch (Exception fault) when (fault is SessionStateException or ArgumentException)
        {
            throw new CislunarException(InvalidPath, $"{path} is not a usable path: {fault.Message}", fault);
        }
    }

    /// <summary>Checks an output path before any work is done, and asks for -WhatIf and -Confirm.</summary>
    /// <returns>The full path for an <see cref="AtomicFile"/>, or null if nothing is to be written.</returns>
    private protected string? OutputPath(IPathOutput output)
    {
        string full = FullPath(output.Path);
        AtomicFile.RequireWritable(full, output.Force);
        return ShouldProcess(full, "Write file") ? full : null;
    }

    /// <summary>Reads each file by its full path, which may name nothing. A bad file does not stop the others.</summary>
    private protected void ForEachFile(IPathInput input, Action<string> read)
    {
        bool isLiteral = ParameterSetName == nameof(input.LiteralPath);
        foreach (string path in (isLiteral ? input.LiteralPath : input.Path) ?? [])
            Try(path, () => Array.ForEach(isLiteral ? [FullPath(path)] : Matches(path), file => Try(file, () => read(Status = file))));
    }

    /// <summary>The files that a pattern matches. A file whose own name has brackets matches itself.</summary>
    private string[] Matches(string pattern)
    {
        string literal = FullPath(pattern);
        if (File.Exists(literal))
            return [literal];
        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
            return [FullPath(WildcardPattern.Unescape(pattern))];

        var none = new CislunarException(FileNotFound, $"No file matches {pattern}. Check the path.");
        try
        {
            var matches = GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists);
            string[] files = [.. matches.Order(StringComparer.Ordinal)];
            return files.Length > 0 ? files : throw none;
        }
        catch (Exception fault) when (fault is ItemNotFoundException or WildcardPatternException or ProviderInvocationException)
        {
            throw none;
        }
    }
}
