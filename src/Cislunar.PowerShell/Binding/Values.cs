using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Cislunar.Text;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Turns what PowerShell hands over into numbers, epochs and durations, the same in every culture.</summary>
internal static class Values
{
    /// <summary>The .NET object inside any wrapper. A bag of properties stays wrapped, since it has nothing inside.</summary>
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : value;

    /// <summary>The elements of a list, or else the value itself.</summary>
    public static IEnumerable<object?> Items(object? value) => Unwrap(value) is IList list ? list.Cast<object?>() : [value];

    /// <summary>What an error message calls a value.</summary>
    public static string Describe(object? value) => Unwrap(value) switch
    {
        null => "$null",
        string text => $"'{(text.Length > 60 ? text[..60] + "…" : text)}'",
        PSObject => "a custom object",
        var other => $"a value of type {other.GetType().Name}",
    };

    public static double Number(object? value, string name) => Unwrap(value) switch
    {
        double number => number,
        string text => NumberText.ParseEitherMark(text, name),
        var other when IsNumeric(other) => (double)LanguagePrimitives.ConvertTo(other, typeof(double), CultureInfo.InvariantCulture),
        _ => throw new CislunarException(NotANumber, $"{name} is {Describe(value)}. Give a number."),
    };

    public static Epoch Epoch(object? value) => Unwrap(value) switch
    {
        Epoch epoch => epoch,
        string text => Time.Epoch.Parse(text),
        DateTimeOffset time => Time.Epoch.FromDateTimeOffset(time),
        DateTime { Kind: DateTimeKind.Local } local => Time.Epoch.FromDateTimeOffset(local),
        DateTime time => Time.Epoch.FromDateTimeOffset(DateTime.SpecifyKind(time, DateTimeKind.Utc)),

        // An epoch that came through JSON or remoting.
        PSObject or IDictionary when new PropertyBag(value).Find(nameof(Time.Epoch.Text)) is { } text => Epoch(text),
        _ => throw new CislunarException(
            InvalidEpoch,
            $"An epoch cannot be {Describe(value)}. Give a DateTime, or text such as '2027-01-01T00:00:00 TDB' or 'JD 2461406.5'."),
    };

    public static TimeSpan Duration(object? value) => Unwrap(value) switch
    {
        TimeSpan span => span,
        string text => Durations.Parse(text),

        // PowerShell reads 1.5s as the Int16 2, 6.5d as a decimal and 1y as a byte. Only a bare argument keeps its text.
        var number when IsNumeric(number) && value is PSObject typed && typed.ToString() is [.., >= 'A' and <= 'z'] text =>
            Durations.Parse(text),
        short seconds => Durations.FromSeconds(seconds),
        var number when IsNumeric(number) && number is not sbyte => Durations.FromDays(Number(number, "The duration")),
        PSObject or IDictionary when Unwrap(new PropertyBag(value).Find(nameof(TimeSpan.Ticks))) is (long or int) and var ticks =>
            TimeSpan.FromTicks(Convert.ToInt64(ticks, CultureInfo.InvariantCulture)),
        _ => throw new CislunarException(
            InvalidDuration, $"A duration cannot be {Describe(value)}. Give days, or a unit: '12h', '90m', '30s'."),
    };

    public static Ensemble Ensemble(object? value, string wayOut) =>
        Unwrap(value) as Ensemble ?? throw CislunarException.WrongKind(NotAnEnsemble, $"The input is {Describe(value)}. {wayOut}");

    private static bool IsNumeric(object? value) =>
        value is System.Numerics.BigInteger
            || (value is not Enum && Convert.GetTypeCode(value) is >= TypeCode.SByte and <= TypeCode.Decimal);
}
