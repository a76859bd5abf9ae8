using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that propagates a state's uncertainty.</summary>
internal interface ICovarianceParameters
{
    /// <summary>
    /// The standard deviation of each position component, in km. With -VelocitySigma, it replaces the state's covariance.
    /// </summary>
    [Parameter]
    [NumberArgument]
    double? PositionSigma { get; }

    /// <summary>The standard deviation of each velocity component, in km/s.</summary>
    [Parameter]
    [NumberArgument]
    double? VelocitySigma { get; }

    /// <summary>
    /// A 6×6 Cartesian covariance in the state's frame, in km and km/s, as a matrix or rows. It replaces the state's own.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    object? Covariance { get; }
}
