using System.Diagnostics;
using System.Management.Automation;
using Cislunar.Frames;
using Cislunar.Orbits;

namespace Cislunar.PowerShell;

/// <summary>Progress, cancellation, paths and error records, for every cmdlet.</summary>
/// <remarks>Parameters that cmdlets share come from the interfaces in the Parameters folder, and not from base classes.</remarks>
public abstract partial class CislunarCmdlet : PSCmdlet, IDisposable
{
    /// <summary>Work that ends sooner than this shows no progress bar, and a bar is redrawn no more often.</summary>
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    /// <summary>About the memory that a state, an event or a Gaussian holds.</summary>
    private protected const long SmallOutput = 2000;

    private static int lastActivityId = 0x0C15_0000;

    private readonly CancellationTokenSource stopping = new();
    private readonly int activityId = Interlocked.Increment(ref lastActivityId);
    private readonly HashSet<string> wrongKinds = [], caveats = [];
    private object? currentTarget;
    private long lastProgress = Stopwatch.GetTimestamp();
    private bool showsProgress, failedToBegin, sawInput;

    /// <summary>Connects the engine to this cmdlet's warnings, progress and Ctrl+C.</summary>
    private protected RunControl Control => field ??= new()
    {
        ThrottleLimit = (this as IThrottleParameter)?.ThrottleLimit ?? Environment.ProcessorCount,
        Cancellation = stopping.Token,
        Warning = WriteWarning,
        Error = fault => WriteFault(currentTarget, fault),
        Progress = ShowProgress,
        WayOut = WayOuts.For,
    };

    /// <summary>Reads the input objects that are not our own, with this cmdlet's warnings.</summary>
    private protected PipedRows Piped => field ??= new(Control);

    /// <summary>What the progress bar says is being worked on.</summary>
    private protected string Status { get; set; } = "Working";

    /// <summary>False for a cmdlet that passes the values of its states on as they are.</summary>
    private protected virtual bool ConvertsStates => true;

    /// <inheritdoc/>
    public void Dispose()
    {
        Release();
        stopping.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected sealed override void BeginProcessing() => failedToBegin = !Try(null, Begin);

    /// <inheritdoc/>
    protected sealed override void ProcessRecord()
    {
        if (!failedToBegin)
            Try(null, Process);
    }

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        if (!failedToBegin)
            Try(null, End);
        if (showsProgress)
            WriteProgress(new(activityId, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
    }

    /// <inheritdoc/>
    protected sealed override void StopProcessing()
    {
        try
        {
            stopping.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // This runs on another thread, and the pipeline ended first.
        }
    }

    /// <summary>Checks parameters. After an error here the cmdlet does nothing more.</summary>
    private protected virtual void Begin()
    {
    }

    /// <summary>Handles one input. After an error here the pipeline goes on with the next.</summary>
    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Frees what the cmdlet holds, however the pipeline ended.</summary>
    private protected virtual void Release()
    {
    }

    /// <summary>Turns a fault of the input or of a file into a non-terminating error about the target.</summary>
    private protected bool Try(object? target, Action work)
    {
        (object? outer, currentTarget) = (currentTarget, target);
        try
        {
            work();
            return true;
        }
        catch (CislunarException fault)
        {
            WriteFault(target, fault);
        }
        catch (OutOfMemoryException fault)
        {
            WriteFault(target, CislunarException.OutOfMemory(fault));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var category = fault is IOException ? ErrorCategory.ResourceUnavailable : ErrorCategory.PermissionDenied;
            var details = new ErrorDetails($"{fault.Message.TrimEnd('.')}. Check the path, its permissions and the free space.");
            WriteError(new(fault, FileAccessFailed.Id, category, target) { ErrorDetails = details });
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            currentTarget = outer;
        }
        return false;
    }

    /// <remarks>Each wrong kind of object gets one error, however many of it come.</remarks>
    private protected void WriteFault(object? target, CislunarException fault)
    {
        if (!fault.IsWrongKind || wrongKinds.Add(fault.Message))
            WriteError(new(WayOuts.Explain(fault), fault.Id, ErrorCategory.InvalidData, target));
    }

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

    private void ShowProgress(double share)
    {
        if (Stopwatch.GetElapsedTime(lastProgress) < ProgressInterval)
            return;
        (lastProgress, showsProgress) = (Stopwatch.GetTimestamp(), true);
        string status = string.IsNullOrWhiteSpace(Status) ? "Working" : Status;
        WriteProgress(new(activityId, MyInvocation.MyCommand.Name, status) { PercentComplete = Math.Clamp((int)(100 * share), 0, 100) });
    }
}
