using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that reads files, given by name, by pattern or down the pipeline.</summary>
internal interface IPathInput
{
    /// <summary>The files to read. A name that no file has is a wildcard pattern, whose matches come in the order of their names.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    string[]? Path { get; }

    /// <summary>The files, with no character taken as a wildcard. Files from Get-ChildItem bind here.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    string[]? LiteralPath { get; }
}
