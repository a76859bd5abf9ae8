using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>A cmdlet that reads files, given by name, by pattern or down the pipeline. A bad file does not stop the others.</summary>
public abstract class ImportCmdlet : CislunarCmdlet
{
    /// <summary>The files. A name that no file has is read as a wildcard pattern, whose matches come in the order of their names.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files, with no character taken as a wildcard. Files from Get-ChildItem bind here.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    private protected sealed override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
            Try(path, () => Array.ForEach(isLiteral ? [FullPath(path)] : Matches(path), file => Try(file, () => Read(Status = file))));
    }

    /// <param name="file">A full path, which may name nothing.</param>
    private protected abstract void Read(string file);

    /// <summary>The files that a pattern matches. A file whose own name has brackets matches itself.</summary>
    private string[] Matches(string pattern)
    {
        string literal = FullPath(pattern);
        if (File.Exists(literal))
            return [literal];
        if (!WildcardPattern.ContainsWildcardCharacters(pattern))
            return [FullPath(WildcardPattern.Unescape(pattern))];

        var none = new CislunarException("FileNotFound", $"No file matches {pattern}. Check the path.");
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
