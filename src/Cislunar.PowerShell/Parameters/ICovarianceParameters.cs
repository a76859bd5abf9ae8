using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that propagates a state's uncertainty.</summary>
internal interface ICovarianceParameters : INoiseParameter
{
    /// <summary>
    /// The position's standard deviation in km: one value, or one for each axis. With -VelocitySigma, it replaces the state's covariance.
    /// </summary>
    [Parameter]
    [NumberListArgument]
    double[]? PositionSigma { get; }

    /// <summary>The velocity's standard deviation in km/s: one value, or one for each axis.</summary>
    [Parameter]
    [NumberListArgument]
    double[]? VelocitySigma { get; }

    /// <summary>
    /// A 6×6 Cartesian covariance in the state's frame, in km and km/s, as a matrix or rows. It replaces the state's own.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [Alias("Cov")]
    object? Covariance { get; }

    /// <summary>
    /// The axes of the sigmas or of -Covariance, in place of the state's frame: Rtn (radial, transverse, orbit normal), Vnc (velocity,
    /// orbit normal, co-normal) or Tnw (velocity, inward, orbit normal), about the state's centre. Velocity errors are inertial.
    /// </summary>
    [Parameter]
    [ArgumentCompleter(typeof(LocalAxesCompleter))]
    [ValidateNotNullOrEmpty]
    string? CovarianceFrame { get; }
}
