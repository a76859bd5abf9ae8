using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads the ensembles that Export-Ensemble saved.</summary>
/// <remarks>
/// They stream in the order in which they were written, and are the same to the last bit, so they give the same test rows. Neither
/// the force model nor its files are needed.
/// </remarks>
/// <example>
/// Test a saved run in another coordinate set.
/// <code>
/// Get-OrbitPreset ELFO | Invoke-MonteCarlo -SampleCount 1000 -Steps 3 | Export-Ensemble saved.parquet
/// Import-Ensemble saved.parquet | Test-HenzeZirkler -Coordinates Geqoe
/// </code>
/// </example>
[Cmdlet(VerbsData.Import, "Ensemble", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Ensemble))]
public sealed class ImportEnsembleCommand : CislunarCmdlet
{
    /// <summary>The files. A name that no file has is read as a wildcard pattern, whose matches come in the order of their names.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files, with no character taken as a wildcard. Files from Get-ChildItem bind here.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    private protected override void Process()
    {
        bool isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (string path in isLiteral ? LiteralPath : Path)
            Try(path, () => Array.ForEach(isLiteral ? [FullPath(path)] : Matches(path), Read));
    }

    private void Read(string file)
    {
        Status = file;
        Try(file, () => WriteEach(EnsembleFile.Read(file, Control)));
    }

    /// <summary>A pattern that matches nothing stands for itself, and so is reported as a missing file.</summary>
    private string[] Matches(string pattern)
    {
        string literal = FullPath(pattern);
        try
        {
            return !File.Exists(literal) && GetResolvedProviderPathFromPSPath(pattern, out _) is { Count: > 0 } matches
                ? [.. matches.Order(StringComparer.Ordinal)]
                : [literal];
        }
        catch (Exception fault) when (fault is ItemNotFoundException or WildcardPatternException)
        {
            return [literal];
        }
    }
}
