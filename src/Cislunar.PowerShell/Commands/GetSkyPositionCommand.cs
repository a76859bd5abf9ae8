using System.Management.Automation;
using Cislunar.Estimation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Says where to point a telescope, and how large a patch of sky holds the object.</summary>
/// <remarks>
/// <para>
/// Each input gets a row for each site, at its own epoch. The angles are astrometric, in ICRF axes, as a plate solution gives them: with
/// light time, and without aberration or refraction. Rates are in arcseconds a second on the sky. Rows below the horizon are given too,
/// so filter on ElevationDegrees and SunElevationDegrees.
/// </para>
/// <para>
/// For an ensemble, a prediction or a state with a covariance, 99% of the cloud lies within Radius99Arcseconds of the position, and 99%
/// within the ellipse of SemiMajor99Arcseconds, SemiMinor99Arcseconds and PositionAngleDegrees. Samples that have hit a body are not
/// counted. Export-OrbitPlot draws the cloud.
/// </para>
/// </remarks>
/// <example>
/// The hours at which a halo orbiter is well up in a dark sky.
/// <code>
/// Get-OrbitPreset NRHO -Epoch 2027-01-20 | Invoke-MonteCarlo -Duration 1d -Interval 1h -SampleCount 1000 |
///     Get-SkyPosition (New-Site -110.73 32.42 2.5) | Where-Object { $_.ElevationDegrees -gt 30 -and $_.SunElevationDegrees -lt -12 }
/// </code>
/// </example>
[Cmdlet(VerbsCommon.Get, "SkyPosition")]
[OutputType(typeof(SkyPosition))]
public sealed partial class GetSkyPositionCommand : CislunarCmdlet, IThrottleParameter
{
    /// <summary>States, ensembles, Gaussians or mixtures.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>One or more sites, from New-Site.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [SiteArgument]
    public Site[] Site { get; set; } = [];

    private protected override void Process() => ForEach(InputObject, item =>
    {
        if (Values.Unwrap(item) is Ensemble ensemble)
            WriteEach(Site.Select(site => SkyPositions.Get(ensemble, site)));
        else
            ForEachState(item, state => WriteEach(Site.Select(site => SkyPositions.Get(state, site, Control))));
    });
}
