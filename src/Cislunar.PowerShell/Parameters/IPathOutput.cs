using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that writes one file.</summary>
internal interface IPathOutput
{
    /// <summary>The file to write. Its name is taken literally.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "LP")]
    string Path { get; }

    /// <summary>Replaces a file that exists, once the new one is whole. It keeps its mode, and a symbolic link to it stays.</summary>
    [Parameter]
    SwitchParameter Force { get; }
}
