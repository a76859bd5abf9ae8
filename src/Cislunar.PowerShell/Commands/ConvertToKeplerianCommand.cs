using System.Management.Automation;
using Cislunar.Orbits;

namespace Cislunar.PowerShell;

/// <summary>Converts states to osculating Keplerian elements about their centre.</summary>
/// <remarks>
/// <para>
/// The inclination is measured from the xy plane of the state's frame. In Icrf that is the Earth's equator, even about the Moon.
/// For the Moon's equator, first use Convert-OrbitState -Frame MoonInertial.
/// </para>
/// <para>
/// An equatorial orbit has its node on the x axis, and a circular one its periapsis at the node. A hyperbola has a negative
/// SemiMajorAxis, negative anomalies before periapsis, and no PeriodDays or ApoapsisAltitude.
/// </para>
/// <para>Every cmdlet takes the result as a state, also after CSV or JSON. Its Covariance stays Cartesian.</para>
/// </remarks>
/// <example>
/// A lunar orbit's elements, measured from the Moon's equator.
/// <code>Get-OrbitPreset ELFO | Convert-OrbitState -Frame MoonInertial | ConvertTo-Keplerian</code>
/// </example>
/// <example>
/// How its periapsis changes.
/// <code>Get-OrbitPreset ELFO | Invoke-Propagation -Steps 6 | ConvertTo-Keplerian | Format-Table ElapsedDays, PeriapsisAltitude</code>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "Keplerian")]
[OutputType(typeof(KeplerianState))]
public sealed partial class ConvertToKeplerianCommand : CislunarCmdlet, IStateInput
{
    private protected override void Process() => ForEachState(InputObject, state => WriteObject(KeplerianState.From(state.ToOrbitState())));
}
