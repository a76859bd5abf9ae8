using System.Management.Automation;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>A cmdlet that propagates a state's uncertainty.</summary>
public abstract class UncertaintyCmdlet : PropagatingCmdlet
{
    /// <summary>
    /// The standard deviation of each position component, in km. With -VelocitySigma, it replaces the state's covariance.
    /// </summary>
    [Parameter]
    public double? PositionSigma { get; set; }

    /// <summary>The standard deviation of each velocity component, in km/s.</summary>
    [Parameter]
    public double? VelocitySigma { get; set; }

    /// <summary>
    /// A 6×6 Cartesian covariance in the state's frame, in km and km/s, as a matrix or rows. It replaces the state's own.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? Covariance { get; set; }

    /// <summary>The covariance that the parameters give, if any.</summary>
    private protected Covariance? GivenCovariance => Matrices.CovarianceFrom(Covariance, PositionSigma, VelocitySigma);
}
