using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Gives the samples of ensembles as ordinary states, which can be propagated, plotted or exported.</summary>
/// <remarks>
/// States are in ICRF axes. Sample is the index at the start of the run, from 0, as in the events of Find-OrbitEvent and in a Parquet
/// file. A sample keeps it when others hit a body. One that has hit a body itself gives no state, and a warning if it was asked for.
/// </remarks>
/// <example>
/// The sample that comes lowest, propagated alone.
/// <code>
/// $orbit = Get-OrbitPreset ELFO
/// $lowest = $orbit | Find-OrbitEvent Periapsis -SampleCount 500 | Sort-Object Altitude -Top 1
/// $orbit | Invoke-MonteCarlo -SampleCount 500 -Duration 0 | Get-EnsembleSample $lowest.Sample | Invoke-Propagation -Duration 1d -Steps 4
/// </code>
/// </example>
[Cmdlet(VerbsCommon.Get, "EnsembleSample")]
[OutputType(typeof(SampleState))]
public sealed class GetEnsembleSampleCommand : CislunarCmdlet
{
    private readonly HashSet<(RunDescription, int)> told = [];

    /// <summary>Ensembles from Invoke-MonteCarlo or Import-Ensemble.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    /// <summary>The samples to give, counted from 0. By default, all that have not hit a body.</summary>
    [Parameter(Position = 0)]
    [Alias("Sample")]
    [ValidateNotNullOrEmpty]
    [WholeNumberArgument]
    public int[]? Index { get; set; }

    private protected override void Process() => ForEach(InputObject, item =>
    {
        var ensemble = Values.Ensemble(item, "Pipe in ensembles from Invoke-MonteCarlo.");
        if (Index is null)
            WriteEach(ensemble.GetStates());
        foreach (int index in Index ?? [])
            Try(item, () => Write(ensemble, index));
    });

    private void Write(Ensemble ensemble, int index)
    {
        string gone = Invariant($"has hit a body by {ensemble.ElapsedDays:0.####} days, and has no state");
        if (ensemble.GetState(index) is { } state)
            WriteObject(state);
        else if (told.Add((ensemble.Run, index)))
            WriteWarning(Invariant($"Sample {index} of {ensemble.Name} {gone}."));
    }
}
