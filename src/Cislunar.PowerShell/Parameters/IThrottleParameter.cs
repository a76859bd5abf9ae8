using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet whose work is shared among threads.</summary>
internal interface IThrottleParameter
{
    /// <summary>The most threads to use; all cores by default. It changes no result.</summary>
    [Parameter]
    [WholeNumberArgument]
    int? ThrottleLimit { get; }
}
