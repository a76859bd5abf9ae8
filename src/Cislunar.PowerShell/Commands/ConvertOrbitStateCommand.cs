using System.Management.Automation;
using Cislunar.Frames;

namespace Cislunar.PowerShell;

/// <summary>Moves states to another centre, other axes, or both.</summary>
/// <remarks>
/// <para>
/// Ecliptic is the ecliptic of J2000. EarthMoonRotating has x from the Earth to the Moon and z along the Moon's angular momentum,
/// at each instant. In a turning frame, velocities are those seen in that frame. The covariance goes along.
/// </para>
/// <para>
/// MoonInertial is the Moon's equator of J2000. MoonFixed turns with its principal axes, and MoonMeanEarth with the axes of its maps.
/// MeanOfDate, TrueOfDate and Teme follow the Earth's equator. EarthFixed turns with the Earth, with UT1 = UTC and no polar motion.
/// The names of CCSDS, SANA and SPICE work too, such as TOD, ITRF2014, MOON_ME and IAU_MOON.
/// </para>
/// </remarks>
/// <example>
/// The halo orbit as it is usually drawn.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Steps 8 | Convert-OrbitState -Frame EarthMoonRotating</code>
/// </example>
/// <example>
/// A lunar orbit, seen from the Earth.
/// <code>Get-OrbitPreset ELFO | Convert-OrbitState -Center Earth</code>
/// </example>
[Cmdlet(VerbsData.Convert, "OrbitState")]
[OutputType(typeof(OrbitState))]
public sealed partial class ConvertOrbitStateCommand : CislunarCmdlet, IStateInput
{
    /// <summary>The new centre: any body of the built-in ephemeris. By default it stays.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(BodyCompleter))]
    public string? Center { get; set; }

    /// <summary>The new axes. By default they stay.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(FrameCompleter))]
    public string? Frame { get; set; }

    private protected override void Begin() => WarnOfAxes(Frame);

    private protected override void Process() =>
        ForEachState(InputObject, state => WriteObject(state.ToOrbitState().Convert(Center, Frame)));
}
