using System.Management.Automation;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Finds apsides, impacts and eclipses along a trajectory, and gives the state at each.</summary>
/// <remarks>
/// <para>
/// Events come as the trajectory meets them, so latest first when it runs backward, but are always named as in forward time. They
/// have the centre and the frame that came in. The start itself is never an event, so a search from an event finds the next one.
/// An eclipse lasts while a body hides any part of the Sun. A circular orbit has no apsides.
/// </para>
/// <para>
/// Every event has Altitude, LatitudeDegrees and LongitudeDegrees over its body. A hyperbolic periapsis has the B-plane coordinates BT
/// and BR, with the pole of the state's frame.
/// </para>
/// <para>
/// With -SampleCount, -Seed, -InitialSample or a covariance parameter, it gives the events of each sample instead, with Sample set.
/// The draws are those of Invoke-MonteCarlo.
/// </para>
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
/// <example>
/// How low any of a thousand samples gets.
/// <code>Get-OrbitPreset ELFO | Find-OrbitEvent Periapsis -SampleCount 1000 | Measure-Object Altitude -Minimum</code>
/// </example>
[Cmdlet(VerbsCommon.Find, "OrbitEvent")]
[OutputType(typeof(OrbitEvent))]
public sealed partial class FindOrbitEventCommand : CislunarCmdlet, IStateInput, IDrawParameters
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

    private SamplingRequest Request => field ??= new(this, Piped);

    private protected override void Begin() => Array.ForEach(Body ?? [], name => EventQuery.BodyNamed(name));

    private protected override void Process()
    {
        var (request, events) = (Request, new EventOptions { Kinds = Kind, Bodies = Body, Propagation = Request.Options.Propagation });
        WriteForEachState(InputObject, SmallOutput, (state, control) => request.IsAskedFor
            ? SampleEvents.Find(request.Checked(state), events, request.Options, control)
            : OrbitEvents.Find(state.ToOrbitState(), events, control));
    }
}
