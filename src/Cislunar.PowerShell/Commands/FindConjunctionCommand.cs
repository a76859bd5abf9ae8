using System.Management.Automation;
using Cislunar.Conjunctions;
using Cislunar.Orbits;

namespace Cislunar.PowerShell;

/// <summary>Finds every closest approach of each state to other objects, with the uncertainty of both carried there.</summary>
/// <remarks>
/// <para>
/// The span starts at the epoch of the piped state, the primary. The secondaries may have any epoch, centre and frame. Conjunctions come
/// in the order of time along the span, about the primary's centre and in its frame. Objects that are within -Distance at an end of the
/// span, and closest beyond it, get a warning.
/// </para>
/// <para>
/// -Maneuver is the primary's alone; a secondary flies only the burns of its own OPM. -ForceModel and -ProcessNoise hold for every
/// object, each with errors of its own.
/// </para>
/// <para>
/// Each conjunction remembers both starting states and the model, from which Measure-CollisionProbability flies the true clouds. There
/// is no drag, so low Earth orbits are right only near their own epochs.
/// </para>
/// </remarks>
/// <example>
/// A relay and a probe whose orbits cross twice in each revolution.
/// <code>
/// $orbit = @{ Epoch = '2027-01-01'; Center = 'Moon'; SemiMajorAxis = 3000; Eccentricity = 0; MeanAnomalyDegrees = 90 }
/// $probe = New-OrbitState @orbit -Name Probe -InclinationDegrees 60
/// New-OrbitState @orbit -Name Relay -InclinationDegrees 90 | Find-Conjunction -Secondary $probe -Duration 12h -Distance 50
/// </code>
/// </example>
[Cmdlet(VerbsCommon.Find, "Conjunction")]
[OutputType(typeof(Conjunction))]
public sealed partial class FindConjunctionCommand : CislunarCmdlet, IStateInput, ISpanParameters, INoiseParameter, IThrottleParameter
{
    private readonly List<IState> secondaries = [];

    /// <summary>The other objects, as states of any kind. The primary itself is passed over.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public PSObject[] Secondary { get; set; } = [];

    /// <summary>The largest miss distance to report, in km. By default every closest approach is reported.</summary>
    [Parameter(Position = 1)]
    [NumberArgument]
    public double? Distance { get; set; }

    private protected override void Begin() => ForEachState(Secondary, secondaries.Add);

    private protected override void Process()
    {
        var options = new ConjunctionOptions { Propagation = this.PropagationOptions(), Distance = Distance ?? double.PositiveInfinity };
        ForEachState(InputObject, primary => WriteEach(ConjunctionSearch.Find(primary, secondaries, options, Control)));
    }
}
