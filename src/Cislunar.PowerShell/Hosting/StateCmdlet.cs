using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>A cmdlet that takes states from the pipeline.</summary>
public abstract class StateCmdlet : CislunarCmdlet
{
    /// <summary>
    /// States, in any supported frame or as elements. Any object with the same property names will do, such as a row from Import-Csv.
    /// </summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    public PSObject? InputObject { get; set; }

    private protected sealed override void Process()
    {
        foreach (var item in Values.Items(InputObject))
            Try(item, () => Process(item));
    }

    /// <summary>Handles one input object. Override it to take other types beside states.</summary>
    private protected virtual void Process(object? item)
    {
        var state = PipedState.Read(item);
        Status = state.Cartesian.Name;
        Process(state);
    }

    private protected abstract void Process(PipedState state);
}
