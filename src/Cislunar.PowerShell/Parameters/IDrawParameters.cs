using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that propagates samples.</summary>
internal interface IDrawParameters : ISpanParameters, ICovarianceParameters, IThrottleParameter
{
    /// <summary>The number of samples; 10,000 by default.</summary>
    [Parameter]
    [WholeNumberArgument]
    long? SampleCount { get; }

    /// <summary>
    /// One seed for each run. The default is the smallest positive seed whose 10,000 draws have a p-value between 0.25 and 0.75,
    /// so that a first run is both repeatable and typical.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [WholeNumberArgument]
    int[]? Seed { get; }

    /// <summary>
    /// Cartesian states to start from in place of draws: an N×6 matrix, or objects with X to VZ. They are at the state's epoch, about
    /// its centre and in its frame. An object with another Epoch, Center or Frame is refused.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    object? InitialSample { get; }
}
