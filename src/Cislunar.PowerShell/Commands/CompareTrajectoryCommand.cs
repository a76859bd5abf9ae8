using System.Management.Automation;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Gives the distance in position and velocity from each state to the reference state of the same epoch.</summary>
/// <remarks>
/// Epochs match within a microsecond, and nothing is interpolated. States without a match are counted in one warning, or in an error
/// if none matches. Centres and frames may differ. Where the reference holds several orbits, names must match too.
/// </remarks>
/// <example>
/// How closely the two formulations agree.
/// <code>
/// $cartesian = Get-OrbitPreset NRHO | Invoke-Propagation -Formulation Cartesian -Steps 5
/// Get-OrbitPreset NRHO | Invoke-Propagation -Steps 5 | Compare-Trajectory -Reference $cartesian
/// </code>
/// </example>
[Cmdlet(VerbsData.Compare, "Trajectory")]
[OutputType(typeof(TrajectoryDifference))]
public sealed partial class CompareTrajectoryCommand : CislunarCmdlet, IStateInput
{
    private ReferenceTrajectory trajectory = null!;
    private OrbitState? firstUnmatched;
    private int matched, unmatched;

    /// <summary>The states to compare with.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public PSObject[] Reference { get; set; } = [];

    private protected override void Begin() =>
        trajectory = new(Reference.Select(item => States.Read(item, Piped).ToOrbitState()));

    private protected override void Process() => ForEachState(InputObject, state => Compare(state.ToOrbitState()));

    private void Compare(OrbitState state)
    {
        if (trajectory.Compare(state) is { } difference)
        {
            matched++;
            WriteObject(difference);
        }
        else
        {
            unmatched++;
            firstUnmatched ??= state;
        }
    }

    private protected override void End()
    {
        if (firstUnmatched is null)
            return;
        string message = Invariant(
            $"{unmatched:N0} of {matched + unmatched:N0} epochs do not match any of the reference ({trajectory.Span}), ")
            + $"the first being {firstUnmatched.Epoch}. Propagate to the same epochs: -At $reference.Epoch.";
        if (matched == 0)
            throw new CislunarException(EpochsDoNotMatch, message);
        WriteWarning(message);
    }
}
