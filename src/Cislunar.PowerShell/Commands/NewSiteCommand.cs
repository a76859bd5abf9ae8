using System.Management.Automation;
using Cislunar.Estimation;

namespace Cislunar.PowerShell;

/// <summary>Makes an observing site, from its coordinates or from its observatory code.</summary>
/// <remarks>
/// Coordinates are geodetic, on WGS84. The list of codes is not built in: save it from the Minor Planet Center, at
/// https://minorplanetcenter.net/iau/lists/ObsCodes.html.
/// </remarks>
/// <example>
/// A site at 2,500 m.
/// <code>New-Site -LongitudeDegrees -110.73 -LatitudeDegrees 32.42 -Altitude 2.5 -Name Home</code>
/// </example>
/// <example>
/// A site from a list of codes.
/// <code>
/// 'X01  20.000000.846000-0.532000Hilltop' | Set-Content ObsCodes.txt
/// New-Site -Code X01 -SiteFile ObsCodes.txt
/// </code>
/// </example>
[Cmdlet(VerbsCommon.New, "Site", DefaultParameterSetName = Geodetic)]
[OutputType(typeof(Site))]
public sealed class NewSiteCommand : CislunarCmdlet
{
    private const string Geodetic = nameof(Geodetic);

    /// <summary>East, from -180 to 360. West is negative.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = Geodetic)]
    [NumberArgument]
    public double LongitudeDegrees { get; set; }

    /// <summary>North, from -90 to 90.</summary>
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = Geodetic)]
    [NumberArgument]
    public double LatitudeDegrees { get; set; }

    /// <summary>Above the ellipsoid, in km; 0 by default.</summary>
    [Parameter(Position = 2, ParameterSetName = Geodetic)]
    [NumberArgument]
    public double Altitude { get; set; }

    /// <summary>The Minor Planet Center's code, such as G96.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Code))]
    public string Code { get; set; } = "";

    /// <summary>The list of observatory codes, as text or as the web page.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Code))]
    public string SiteFile { get; set; } = "";

    /// <summary>What observations call the site. The default is its name in the list, or its coordinates.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private protected override void Process() => WriteObject(ParameterSetName == Geodetic
        ? new Site(LongitudeDegrees, LatitudeDegrees, Altitude, Name)
        : Files.SiteFile.Find(FullPath(SiteFile), Code, Name));
}
