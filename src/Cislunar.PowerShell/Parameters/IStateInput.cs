using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that takes states from the pipeline.</summary>
internal interface IStateInput
{
    /// <summary>
    /// States, in any supported frame or as elements. Any object with the same property names will do, such as a row from Import-Csv.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    PSObject? InputObject { get; }
}
