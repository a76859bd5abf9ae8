using System.Management.Automation;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Finds apsides, impacts and eclipses along a trajectory, and gives the state at each.</summary>
/// <remarks>
/// Events come as the trajectory meets them, so latest first when it runs backward, but are always named as in forward time. They
/// have the centre and the frame that came in. The start itself is never an event, so a search from an event finds the next one.
/// An eclipse lasts while a body hides any part of the Sun.
/// </remarks>
/// <example>
/// The perilunes and apolunes of the frozen orbit over one day.
/// <code>Get-OrbitPreset ELFO | Find-OrbitEvent Periapsis, Apoapsis -Duration 1d</code>
/// </example>
/// <example>
/// The closest approach to the Moon of an orbit about the Earth.
/// <code>Get-OrbitPreset Resonant31 | Find-OrbitEvent Periapsis -Body Moon | Sort-Object Distance -Top 1</code>
/// </example>
/// <example>
/// The eclipses of a low lunar orbit.
/// <code>New-OrbitState -Epoch 2027-01-01 -Center Moon -Position 1850,0,0 -Velocity 0,1.63,0 | Find-OrbitEvent Eclipse -Duration 6h</code>
/// </example>
[Cmdlet(VerbsCommon.Find, "OrbitEvent")]
[OutputType(typeof(OrbitEvent))]
public sealed partial class FindOrbitEventCommand : CislunarCmdlet, IStateInput, ISpanParameters, IThrottleParameter
{
    /// <summary>Any of Periapsis, Apoapsis, Impact and Eclipse. The default is all four.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public OrbitEventKind[] Kind { get; set; } = Enum.GetValues<OrbitEventKind>();

    /// <summary>Earth, Moon or both. By default, apsides are about the state's centre, and impacts and eclipses are of both.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(PrimaryCompleter))]
    [ValidateNotNullOrEmpty]
    public string[]? Body { get; set; }

    private protected override void Begin() => Array.ForEach(Body ?? [], name => OrbitEvents.BodyNamed(name));

    private protected override void Process() => WriteForEachState(InputObject, SmallOutput, (state, control) =>
        OrbitEvents.Find(state.ToOrbitState(), new() { Kinds = Kind, Bodies = Body, Propagation = this.PropagationOptions() }, control));
}
