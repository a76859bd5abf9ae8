using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Reads states from CCSDS OEM, OPM and OCM files, STK ephemerides, JPL Horizons tables, SPICE kernels, CSV and xlsx.</summary>
/// <remarks>
/// The format is found from the content, and the states stream. GCRF, EME2000 and the J2000 ecliptic become Icrf. Any other frame,
/// and any centre, stays as the file gives it. A covariance is attached to the state of its epoch. An OPM's manoeuvres go with
/// its state, and are flown. A bad file gives an error that names the line, after the states before it, and the other files are still read.
/// </remarks>
/// <example>
/// A state between two of the file's own.
/// <code>
/// Get-OrbitPreset NRHO -Epoch 2027-01-01 | Invoke-Propagation | Export-OrbitState halo.oem
/// Import-OrbitState halo.oem -At 2027-01-02T12:34:56
/// </code>
/// </example>
/// <example>
/// A spreadsheet that does not name its centre or its time scale.
/// <code>
/// 'Time;x (m);y (m);z (m);vx (m/s);vy (m/s);vz (m/s)', '2027-01-01 12:00;1837400;0;0;0;1633,5;0' | Set-Content low.csv
/// Import-OrbitState low.csv -Center Moon -TimeScale TDB
/// </code>
/// </example>
[Cmdlet(VerbsData.Import, "OrbitState", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(OrbitState))]
public sealed partial class ImportOrbitStateCommand : CislunarCmdlet, IPathInput
{
    /// <summary>Epochs to interpolate at, by the file's own method, within one segment and never across a gap or a burn.</summary>
    [Parameter]
    [EpochArgument]
    public Epoch[]? At { get; set; }

    /// <summary>The object: a NAIF name or number in a kernel, unless it has only one spacecraft; or a name in a text file.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(NaifCompleter))]
    public string? Target { get; set; }

    /// <summary>For a kernel, the centre wanted, as a NAIF name or number. For CSV, the centre where the file names none.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(NaifCompleter))]
    public string? Center { get; set; }

    /// <summary>For CSV, the axes where the file names none. By default they are Icrf.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FrameCompleter))]
    public string? Frame { get; set; }

    /// <summary>For CSV, the time scale where the file names none: UTC (the default), TAI, TT, GPS or TDB.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(TimeScaleCompleter))]
    public string? TimeScale { get; set; }

    /// <summary>For a table of elapsed times, the epoch that they count from, where the file names none.</summary>
    [Parameter]
    [EpochArgument]
    [ValidateNotNull]
    public Epoch? StartEpoch { get; set; }

    private ImportOptions Options { get; set; } = new();

    private protected override void Begin() => Options = new()
    {
        At = At,
        Target = Target,
        Center = Center,
        Frame = Frame,
        StartEpoch = StartEpoch,
        TimeScale = TimeScale is null ? null : EpochText.ParseScale(TimeScale),
    };

    private protected override void Process() => ForEachFile(this, file => WriteEach(OrbitFile.Read(file, Options, Control)));
}
