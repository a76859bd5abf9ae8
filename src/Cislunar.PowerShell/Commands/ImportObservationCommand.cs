using System.Management.Automation;
using Cislunar.Estimation;
using Cislunar.Files;

namespace Cislunar.PowerShell;

/// <summary>Reads optical astrometry from MPC 80-column files, ADES in PSV or XML, CSV and xlsx.</summary>
/// <remarks>
/// <para>
/// The format is found from the content. Angles are astrometric, in ICRF or J2000, and times are UTC unless a table says otherwise. A
/// table needs Epoch, RightAscensionDegrees, DeclinationDegrees and Site, under those or the usual names, and may have Name and
/// SigmaArcseconds.
/// </para>
/// <para>
/// A file with a bad line or an unknown site gives an error and no rows, and the other files are still read. Rows that are marked as
/// deleted, and those from radar or from spacecraft, are left out with a warning.
/// </para>
/// </remarks>
/// <example>
/// A table from a site of your own.
/// <code>
/// 'Time,RA,Dec', '2027-03-01 04:10:00,14 49 50.27,-24 55 02.2' | Set-Content night.csv
/// Import-Observation night.csv -Site (New-Site -110.73 32.42 2.5)
/// </code>
/// </example>
[Cmdlet(VerbsData.Import, "Observation", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Observation))]
public sealed partial class ImportObservationCommand : CislunarCmdlet, IPathInput, ISiteParameters
{
    private Site[] sites = [];

    private protected override void Begin() => sites = Observations.SitesOf(this, FullPath);

    private protected override void Process() => ForEachFile(this, file => WriteEach(ObservationFile.Read(file, sites, Control)));
}
