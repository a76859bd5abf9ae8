using System.Collections;
using System.Management.Automation;
using Cislunar.Text;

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

/// <summary>One number, or a list of them. PowerShell would drop the comma of '0,01', and read 1.</summary>
internal class NumberArgumentAttribute : ArgumentAttribute
{
    protected sealed override object Read(object value) => Values.Unwrap(value) switch
    {
        // Other text, such as 0x10 or 1kb, is left to PowerShell.
        string text when text.Contains(',') || NumberText.TryParseEitherMark(text, out _) => Parse(text),
        IList list when list.Cast<object?>().Any(item => Values.Unwrap(item) is string) =>
            list.Cast<object?>().Select(item => item is null ? null : Read(item)).ToArray(),
        _ => value,
    };

    protected virtual double Parse(string text) => NumberText.ParseEitherMark(text, "The value");
}

/// <summary>Where a list is taken, '10,200,300' may be one.</summary>
internal sealed class NumberListArgumentAttribute : NumberArgumentAttribute
{
    protected override double Parse(string text) => text.Count(','.Equals) > 1
        ? throw new CislunarException(AmbiguousNumber, $"{Faults.Quote(text)} may be one number or a list. Write a list without quotes.")
        : base.Parse(text);
}

/// <summary>A count has no decimals, so '10,000' has one reading.</summary>
internal sealed class WholeNumberArgumentAttribute : NumberArgumentAttribute
{
    protected override double Parse(string text)
    {
        if (NumberText.MayBeThousands(text, '.'))
            throw new CislunarException(AmbiguousNumber, $"{Faults.Quote(text)} may be thousands or a decimal. Write it with no mark.");
        double number = base.Parse(NumberText.Ungrouped(text.Trim())?.Digits ?? text);
        return double.IsInteger(number) || !text.Contains(',')
            ? number
            : throw new CislunarException(NotANumber, $"The value is {Faults.Quote(text)}. Give a whole number.");
    }
}

internal sealed class ForceModelArgumentAttribute : ArgumentAttribute
{
    protected override object Read(object value) => ForceModels.Read(value);
}

internal sealed class ManeuverArgumentAttribute : ArgumentAttribute
{
    protected override object Read(object value) => Maneuvers.ReadAll(value);
}

/// <summary>One site, or a list of them.</summary>
internal sealed class SiteArgumentAttribute : ArgumentAttribute
{
    protected override object Read(object value) => Values.Items(value).Select(Observations.ReadSite).ToArray();
}
