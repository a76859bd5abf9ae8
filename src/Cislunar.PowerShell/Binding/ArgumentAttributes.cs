using System.Buffers;
using System.Collections;
using System.Management.Automation;

namespace Cislunar.PowerShell;

/// <summary>Reads an argument our own way. PowerShell would take a duration of 3 as three ticks.</summary>
internal abstract class ArgumentAttribute : ArgumentTransformationAttribute
{
    public sealed override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return inputData is null ? null : Read(inputData);
        }
        catch (CislunarException fault)
        {
            throw new ArgumentTransformationMetadataException(WayOuts.Explain(fault).Message, fault);
        }
    }

    protected abstract object Read(object value);
}

/// <summary>One epoch, or a list of them.</summary>
internal sealed class EpochArgumentAttribute : ArgumentAttribute
{
    protected override object Read(object value) =>
        Values.Unwrap(value) is IList ? Values.Items(value).Select(Values.Epoch).ToArray() : Values.Epoch(value);
}

internal sealed class DurationArgumentAttribute : ArgumentAttribute
{
    protected override object Read(object value) => Values.Duration(value);
}
