using System.Management.Automation;
using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Propagates states, and gives one for each output time.</summary>
/// <remarks>
/// Outputs have the type and the frame that came in, and no covariance. A trajectory that hits the Earth or the Moon ends with the
/// state at impact. One that nears a singularity of the elements goes on in Cartesian equations. Each of these gets a warning.
/// </remarks>
/// <example>
/// One revolution of the halo orbit, every 12 hours.
/// <code>Get-OrbitPreset NRHO | Invoke-Propagation -Interval 12h</code>
/// </example>
/// <example>
/// The state two days earlier.
/// <code>Get-OrbitPreset ELFO | Invoke-Propagation -Duration -2 -Steps 1 | Select-Object -Last 1</code>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "Propagation")]
[OutputType(typeof(OrbitState), typeof(MGeqoeState))]
public sealed class InvokePropagationCommand : PropagatingCmdlet
{
    private protected override void Process(PipedState state)
    {
        // Elements are read with the built-in ephemeris, which a force model's kernel may outlast.
        var start = state.Cartesian;
        foreach (var leg in state.Elements is null ? [] : OutputTimes.Plan(start.Epoch, start.Duration, Propagation))
            Forces.ForceModel.Default.RequireCoverage(Body.Primary(start.Center), start.Epoch, leg.End);

        bool toldOfGap = false;
        foreach (var output in Propagator.Propagate(start, Propagation, Control))
        {
            object result = output;
            try
            {
                if (state.Elements is not null)
                    result = MGeqoeState.From(output, output.PotentialOffset!.Value);
            }
            catch (CislunarException singular) when (singular.Id == "SingularElements")
            {
                // In the element equations, the engine has already warned of this singularity.
                if (!toldOfGap && Formulation == Formulation.Cartesian)
                    WriteWarning($"{singular.Message} Outputs are Cartesian wherever that is so.");
                toldOfGap = true;
            }
            WriteObject(result);
        }
    }
}
