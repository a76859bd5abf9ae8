using System.Management.Automation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that reports at output times along the span.</summary>
internal interface IOutputParameters
{
    /// <summary>The number of equal intervals between outputs. The default is 100, which gives 101 outputs.</summary>
    [Parameter]
    [WholeNumberArgument]
    long? Steps { get; }

    /// <summary>The time between outputs, in place of -Steps. The end of the span is always an output.</summary>
    [Parameter]
    [DurationArgument]
    TimeSpan? Interval { get; }

    /// <summary>The output epochs, in place of -Steps. Each comes out once, moving away from the start, those before it first.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    Epoch[]? At { get; }
}
