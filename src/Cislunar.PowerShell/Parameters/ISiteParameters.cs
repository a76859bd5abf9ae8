using System.Management.Automation;
using Cislunar.Estimation;

namespace Cislunar.PowerShell;

/// <summary>For a cmdlet that reads observations which name their sites.</summary>
internal interface ISiteParameters
{
    /// <summary>The list of observatory codes, saved from https://minorplanetcenter.net/iau/lists/ObsCodes.html.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    string? SiteFile { get; }

    /// <summary>
    /// Sites from New-Site, which rows name by code or by name. They come before those of -SiteFile. A lone one serves rows that name none.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    [SiteArgument]
    Site[]? Site { get; }
}
