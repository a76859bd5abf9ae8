using System.Management.Automation;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>A cmdlet that reports at output times along the span.</summary>
public abstract class PropagatingCmdlet : SpanCmdlet
{
    /// <summary>The number of equal intervals between outputs. The default is 100, which gives 101 outputs.</summary>
    [Parameter]
    public long? Steps { get; set; }

    /// <summary>The time between outputs, in place of -Steps. The end of the span is always an output.</summary>
    [Parameter]
    [DurationArgument]
    public TimeSpan? Interval { get; set; }

    /// <summary>The output epochs, in place of -Steps. Each comes out once, moving away from the start, those before it first.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    public Epoch[]? At { get; set; }

    private protected override PropagationOptions Propagation
    {
        get
        {
            Limits.Require(Steps + 1.0 ?? 0, Limits.OutputTimes, "output times", "Ask for fewer.");
            return base.Propagation with { Steps = Steps is { } steps ? int.CreateSaturating(steps) : null, Interval = Interval, At = At };
        }
    }
}
