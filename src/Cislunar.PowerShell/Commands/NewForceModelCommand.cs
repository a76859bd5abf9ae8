using System.Collections;
using System.Management.Automation;
using Cislunar.Forces;

namespace Cislunar.PowerShell;

/// <summary>Makes a force model, for the -ForceModel of every command that propagates.</summary>
/// <remarks>
/// The Earth and the Moon always pull. Without parameters the Sun is the only other force, which is the model that commands use
/// by default. Files are read and checked here. There is no drag.
/// </remarks>
/// <example>
/// The lunar field to degree 20, and the pressure of sunlight.
/// <code>
/// $model = New-ForceModel -MoonDegree 20 -AreaToMass 0.01 -Reflectivity 1.3
/// Get-OrbitPreset ELFO | Invoke-Propagation -ForceModel $model -Steps 3
/// </code>
/// </example>
/// <example>
/// A Kepler orbit about the Moon.
/// <code>Get-OrbitPreset ELFO | Invoke-Propagation -ForceModel (New-ForceModel -GM @{ Earth = 0; Sun = 0 }) -Steps 3</code>
/// </example>
[Cmdlet(VerbsCommon.New, "ForceModel")]
[OutputType(typeof(ForceModel))]
public sealed class NewForceModelCommand : CislunarCmdlet
{
    private static readonly ForceModelSettings Defaults = new();

    /// <summary>The point masses beside the Earth and the Moon: Sun (the default), Venus, Mars, Jupiter, Saturn, or @().</summary>
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(ThirdBodyCompleter))]
    [ValidateNotNull]
    public string[] Body { get; set; } = [.. Defaults.Bodies];

    /// <summary>Values in place of DE440's, in km³/s², as @{ Earth = 398600.4415 }. Any but the centre's may be zero.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary GM { get; set; } = new Hashtable();

    /// <summary>An SPK kernel in place of the built-in ephemeris, such as the whole DE440. It must hold every body of the model.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Ephemeris { get; set; }

    /// <summary>The degree and order of the Moon's field: up to 100 from the built-in GRGM1200A, or 360 from a file.</summary>
    [Parameter]
    [WholeNumberArgument]
    public int? MoonDegree { get; set; }

    /// <summary>The degree and order of the Earth's field: up to 70 from the built-in EGM2008, or 360 from a file.</summary>
    [Parameter]
    [WholeNumberArgument]
    public int? EarthDegree { get; set; }

    /// <summary>An ICGEM .gfc, GMAT .cof, PDS SHADR or GSFC text file in the Moon's principal axes. By default all of it is used.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? MoonGravityFile { get; set; }

    /// <summary>An ICGEM .gfc, GMAT .cof, PDS SHADR or GSFC text file of the Earth. By default all of it is used.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? EarthGravityFile { get; set; }

    /// <summary>The area that faces the Sun over the mass, in m²/kg. It turns radiation pressure on.</summary>
    [Parameter]
    [NumberArgument]
    public double AreaToMass { get; set; }

    /// <summary>
    /// The standard deviation of -AreaToMass, in m²/kg. Each sample draws its own normal value and keeps it, and predictions allow for it.
    /// </summary>
    [Parameter]
    [NumberArgument]
    public double AreaToMassSigma { get; set; }

    /// <summary>The coefficient of radiation pressure: 1, the default, for a body that absorbs all light, and 2 for a mirror.</summary>
    [Parameter]
    [NumberArgument]
    public double Reflectivity { get; set; } = Defaults.Reflectivity;

    private protected override void Process()
    {
        var model = ForceModel.Create(Settings(), Control);
        if (model.Settings.Bodies is [_, ..] bodies && !bodies.Contains(Ephemerides.Body.Sun.Name))
            WriteWarning($"The model leaves out the Sun, which pulls far harder than any planet. To keep it: -Body Sun, {model.Bodies}.");
        if (AreaToMass == 0 && Reflectivity != Defaults.Reflectivity)
            WriteWarning("-Reflectivity has no effect without -AreaToMass.");
        if (AreaToMassSigma > AreaToMass / 2)
            WriteWarning("-AreaToMassSigma is over half of -AreaToMass, so over 2% of the samples are pulled toward the Sun.");
        WriteObject(model);
    }

    private ForceModelSettings Settings() => new()
    {
        Bodies = Body,
        GM = GM.Keys.Cast<object>().ToDictionary(key => $"{key}", key => Values.Number(GM[key], $"The GM of {key}")),
        Ephemeris = Ephemeris is null ? null : FullPath(Ephemeris),
        MoonDegree = MoonDegree,
        EarthDegree = EarthDegree,
        MoonGravityFile = MoonGravityFile is null ? null : FullPath(MoonGravityFile),
        EarthGravityFile = EarthGravityFile is null ? null : FullPath(EarthGravityFile),
        AreaToMass = AreaToMass,
        AreaToMassSigma = AreaToMassSigma,
        Reflectivity = Reflectivity,
    };
}
