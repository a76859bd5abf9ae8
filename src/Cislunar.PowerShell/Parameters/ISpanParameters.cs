using System.Management.Automation;
using Cislunar.Forces;
using Cislunar.Propagation;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that integrates states over a span of time.</summary>
internal interface ISpanParameters
{
    /// <summary>
    /// How long to go: days, a TimeSpan, or a number with a unit, as in 6.5d, 12h, 90m or 30s. A negative one runs backward.
    /// The default is the state's own Duration.
    /// </summary>
    [Parameter]
    [DurationArgument]
    TimeSpan? Duration { get; }

    /// <summary>The epoch at which to stop, in place of -Duration.</summary>
    [Parameter]
    [EpochArgument]
    Epoch? Until { get; }

    /// <summary>The equations that are integrated: MGeqoe, the default, or Cartesian, which is faster. Both give the same motion.</summary>
    [Parameter]
    Formulation Formulation { get; }

    /// <summary>
    /// The offset of the M-GEqOE potential, in km²/s². The default is the largest value of the paper's rule over the span.
    /// </summary>
    [Parameter]
    [NumberArgument]
    double? PotentialOffset { get; }

    /// <summary>
    /// The error allowed in one step, in units of 384,400 km and 1.02 km/s. The default is 1e-13, or for drawn samples the loosest
    /// that is measured to keep them within millimetres of it.
    /// </summary>
    [Parameter]
    [NumberArgument]
    double? Tolerance { get; }

    /// <summary>
    /// The forces, from New-ForceModel. The default is the state's own ForceModel, or else the Earth, the Moon and the Sun as point masses.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ForceModelArgument]
    ForceModel? ForceModel { get; }

    /// <summary>
    /// Burns from New-Maneuver, in any order. A state from an OPM flies its own too, but for any at the same time as one of these.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [ManeuverArgument]
    Maneuver[]? Maneuver { get; }
}
