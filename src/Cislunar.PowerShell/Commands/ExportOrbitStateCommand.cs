using System.Management.Automation;
using Cislunar.Files;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Writes states to a CCSDS OEM or OPM, as KVN or XML, or to a CSV table.</summary>
/// <remarks>
/// Numbers read back exactly, and covariances go along. Elements are written as position and velocity. An OEM is put in order of
/// time, with a new segment for each object, each change of centre or frame, each repeated epoch, and each segment of an imported
/// file. An OPM holds one state. In both, Ecliptic and the turning frames are converted to ICRF. CSV keeps any frame, and the
/// order of the input, but has no segments. No format holds a state's own ForceModel; Export-Clixml does.
/// </remarks>
/// <example>
/// An ephemeris for another program.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Interval 1h | Export-OrbitState nrho.oem</code>
/// </example>
/// <example>
/// The same for GMAT.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Interval 10m | Export-OrbitState gmat.oem -Version 1.0 -StandardDigits</code>
/// </example>
/// <example>
/// One state and its covariance, as XML.
/// <code>Get-OrbitPreset ELFO | Export-OrbitState elfo.xml -Format OpmXml</code>
/// </example>
[Cmdlet(VerbsData.Export, "OrbitState", SupportsShouldProcess = true)]
public sealed partial class ExportOrbitStateCommand : CislunarCmdlet, IStateInput, IPathOutput
{
    private readonly List<OrbitState> states = [];
    private string? output;

    /// <summary>Oem, OemXml, Opm, OpmXml or Csv. By default the path tells: .oem, .xml, .opm, .opm.xml or .csv.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(OutputFormatCompleter))]
    public string? Format { get; set; }

    /// <summary>The version of an OEM or OPM: 1.0, 2.0 or 3.0, the default. GMAT reads only 1.0, which has no covariances.</summary>
    [Parameter]
    [NumberArgument]
    public double? Version { get; set; }

    /// <summary>Holds a message's numbers to the standard's 16 digits. Without it, some have 17, so as to read back exactly.</summary>
    [Parameter]
    public SwitchParameter StandardDigits { get; set; }

    /// <summary>A message's OBJECT_ID, such as 2027-900A. By default it is that of the imported file, or UNKNOWN.</summary>
    [Parameter]
    public string? ObjectId { get; set; }

    private ExportOptions Options =>
        new() { Format = Format, Overwrite = Force, Version = Version, StandardDigits = StandardDigits, ObjectId = ObjectId };

    private protected override bool ConvertsStates => false;

    private protected override void Begin()
    {
        _ = OutputFormat.For(Path, Options);
        output = OutputPath(this);
    }

    private protected override void Process() => ForEachState(InputObject, state => states.Add(state.ToOrbitState()));

    private protected override void End()
    {
        if (output is not null)
            OrbitFile.Write(output, states, Options, Control);
    }
}
