using System.Management.Automation;
using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Converts states to the paper's modified generalized equinoctial elements.</summary>
/// <remarks>
/// <para>
/// The elements depend on a constant in the potential. It is -PotentialOffset, or else the offset that the state carries, or else
/// the paper's rule over the state's Duration, or else the rule's largest value among the piped states of that name and centre.
/// In the last case, output waits for the end of the input.
/// </para>
/// <para>A covariance is mapped linearly. The elements do not exist at h = 0 or at 180° of inclination.</para>
/// </remarks>
/// <example>
/// The elements along an orbit.
/// <code>Get-OrbitPreset ELFO | Invoke-Propagation -Steps 6 | ConvertTo-MGeqoe</code>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "MGeqoe")]
[OutputType(typeof(MGeqoeState))]
public sealed partial class ConvertToMGeqoeCommand : CislunarCmdlet, IStateInput
{
    private readonly List<(OrbitState State, double? Offset)> waiting = [];
    private readonly Dictionary<(string Name, string Center), double> largestRule = [];

    /// <summary>The constant in the potential, in km²/s².</summary>
    [Parameter(Position = 0)]
    [NumberArgument]
    public double? PotentialOffset { get; set; }

    private protected override void Process() => ForEachState(InputObject, state => Convert(state.ToOrbitState()));

    private void Convert(OrbitState state)
    {
        double? offset = PotentialOffset ?? PotentialOffsets.Of(state, Control);
        if (offset is null)
        {
            var key = (state.Name, state.Center);
            largestRule[key] = Math.Max(PotentialOffsets.At(state), largestRule.GetValueOrDefault(key, double.NegativeInfinity));
        }

        // Once one state waits, all later ones do, to keep their order.
        if (offset is { } known && waiting.Count == 0)
            WriteObject(MGeqoeState.From(state, known));
        else
            waiting.Add((state, offset));
    }

    private protected override void End()
    {
        foreach (var (state, offset) in waiting)
            Try(state, () => WriteObject(MGeqoeState.From(state, offset ?? largestRule[(state.Name, state.Center)])));
    }
}
