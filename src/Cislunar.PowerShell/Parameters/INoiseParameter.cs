using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet whose uncertainty may grow by forces that the model lacks.</summary>
internal interface INoiseParameter
{
    /// <summary>
    /// The strength of white noise in the acceleration along each axis, in km/s^1.5. An unknown acceleration a that changes every τ
    /// seconds is like a√τ.
    /// </summary>
    [Parameter]
    [NumberArgument]
    double? ProcessNoise { get; }
}
