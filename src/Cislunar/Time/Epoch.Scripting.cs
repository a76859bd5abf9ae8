using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Cislunar.Time;

// A scripting language finds + and - by these names. They are not C# operators, since epoch + "text" must go on joining two strings.
[SuppressMessage("Naming", "CA1707", Justification = "The runtime fixes the names of operators.")]
public readonly partial struct Epoch
{
    /// <summary>The instant so much later, for a duration such as 6.5d, 12h, 90m or 30s.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Epoch op_Addition(Epoch epoch, string duration) => epoch + Durations.Parse(duration);

    /// <summary>The instant so much earlier.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Epoch op_Subtraction(Epoch epoch, string duration) => epoch - Durations.Parse(duration);

    /// <summary>Always fails. Without it, a script's number would be converted to so many ticks.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Epoch op_Addition(Epoch epoch, double number) => throw NoUnit(number);

    /// <summary>Always fails, likewise.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Epoch op_Subtraction(Epoch epoch, double number) => throw NoUnit(number);

    private static CislunarException NoUnit(double number) => new(
        InvalidDuration, Invariant($"{number} has no unit of time. Give a TimeSpan, or a unit in quotes: '6.5d', '12h', '90m', '30s'."));
}
