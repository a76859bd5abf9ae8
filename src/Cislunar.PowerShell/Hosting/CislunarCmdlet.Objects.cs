using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.PowerShell;

// Objects in and out: each input is read and handled apart, so that a bad one costs only its own output.
public abstract partial class CislunarCmdlet
{
    /// <summary>About the memory that a state, an event or a Gaussian holds.</summary>
    private protected const long SmallOutput = 2000;

    private readonly HashSet<string> caveats = [];
    private bool sawInput;

    /// <summary>Reads the input objects that are not our own, with this cmdlet's warnings.</summary>
    private protected PipedRows Piped => field ??= new(Control);

    /// <summary>False for a cmdlet that passes the values of its states on as they are.</summary>
    private protected virtual bool ConvertsStates => true;

    /// <summary>Handles an input object, or each item of a list. An error in one does not stop the others.</summary>
    private protected void ForEach(object? input, Action<object?> handle)
    {
        foreach (object? item in Values.Items(input))
        {
            sawInput = true;
            Try(item, () => handle(item));
        }
    }

    /// <summary>Refuses a pipeline in which <see cref="ForEach"/> met nothing, not even a bad object.</summary>
    private protected void RequireInput(string message)
    {
        if (!sawInput)
            throw new CislunarException(NoInput, message);
    }

    private protected void ForEachState(object? input, Action<IState> handle) => ForEach(input, item =>
    {
        var state = States.Read(item, Piped);
        Status = state.Name;
        WarnOfAxes(state);
        handle(state);
    });

    /// <summary>Writes what the engine gives for each state. The states of a list share the threads, and come out in order.</summary>
    /// <remarks>Piped states are not held back to make a list, since -PipelineVariable would then name the wrong one.</remarks>
    private protected void WriteForEachState<T>(object? input, long outputBytes, Func<IState, RunControl, IEnumerable<T>> job)
    {
        // Reading a script's object may run its code, which only this thread may do.
        (object? Item, IState? State, CislunarException? Fault)[] inputs = [.. Values.Items(input).Select(TryRead)];
        Status = inputs is [{ State: { } only }] ? only.Name : Invariant($"{inputs.Length:N0} states");
        foreach (var each in inputs)
            WarnOfAxes(each.State);
        var results = Control.InOrder(inputs, outputBytes, (each, control) => job(each.State ?? throw each.Fault!, control));
        foreach (var (each, outputs) in inputs.Zip(results))
            Try(each.Item, () => WriteEach(outputs));

        (object?, IState?, CislunarException?) TryRead(object? item)
        {
            try
            {
                return (item, States.Read(item, Piped), null);
            }
            catch (CislunarException fault)
            {
                return (item, null, fault);
            }
        }
    }

    private protected void WriteEach<T>(IEnumerable<T> outputs)
    {
        foreach (var output in outputs)
            WriteObject(output);
    }

    /// <summary>Says once where a frame is only approximated.</summary>
    private protected void WarnOfAxes(string? frame)
    {
        if (frame is not null && ReferenceFrame.Caveat(frame) is { } caveat && caveats.Add(caveat))
            WriteWarning(caveat);
    }

    private void WarnOfAxes(IState? state) => WarnOfAxes(ConvertsStates ? (state as OrbitState)?.Frame : null);
}
