using System.Diagnostics;
using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>Progress, cancellation, paths and error records, for every cmdlet.</summary>
/// <remarks>Parameters that cmdlets share come from the interfaces in the Parameters folder, and not from base classes.</remarks>
public abstract partial class CislunarCmdlet : PSCmdlet, IDisposable
{
    /// <summary>Work that ends sooner than this shows no progress bar, and a bar is redrawn no more often.</summary>
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    private static int lastActivityId = 0x0C15_0000;

    private readonly CancellationTokenSource stopping = new();
    private readonly int activityId = Interlocked.Increment(ref lastActivityId);
    private readonly HashSet<string> wrongKinds = [];
    private object? currentTarget;
    private long lastProgress = Stopwatch.GetTimestamp();
    private bool showsProgress, failedToBegin;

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

    /// <summary>What the progress bar says is being worked on.</summary>
    private protected string Status { get; set; } = "Working";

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

    private void ShowProgress(double share)
    {
        if (Stopwatch.GetElapsedTime(lastProgress) < ProgressInterval)
            return;
        (lastProgress, showsProgress) = (Stopwatch.GetTimestamp(), true);
        string status = string.IsNullOrWhiteSpace(Status) ? "Working" : Status;
        WriteProgress(new(activityId, MyInvocation.MyCommand.Name, status) { PercentComplete = Math.Clamp((int)(100 * share), 0, 100) });
    }
}
