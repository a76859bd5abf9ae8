using System.Globalization;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Plots;

/// <summary>What a histogram needs of any row.</summary>
/// <param name="Name">What the object is called, or empty.</param>
/// <param name="CaseId">Its case, if it has one.</param>
/// <param name="Heading">The kind of event and its body, since those are never pooled. Empty for other rows.</param>
/// <param name="Property">What is counted.</param>
/// <param name="Value">Null where this row has none.</param>
internal sealed record HistogramRow(string Name, string? CaseId, string Heading, string Property, double? Value)
{
    /// <summary>How high an apsis is, and when any other event happens.</summary>
    public static HistogramRow Of(EventRow row) => row.Event is nameof(OrbitEventKind.Periapsis) or nameof(OrbitEventKind.Apoapsis)
        ? new(row.Name, row.CaseId, HeadingOf(row.Event, row.Body), nameof(row.Altitude), row.Altitude)
        : new(row.Name, row.CaseId, HeadingOf(row.Event, row.Body), nameof(row.ElapsedDays), row.ElapsedDays);

    /// <summary>A public property of any object.</summary>
    public static HistogramRow Of(object row, string property)
    {
        object? Find(string name) => row.GetType().GetProperty(name)?.GetValue(row);
        double? Number(string name) => Find(name) switch
        {
            null => null,
            IConvertible number and not Enum when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
                Finite.Require(number.ToDouble(CultureInfo.InvariantCulture), name),
            var other => throw CislunarException.WrongKind(NotANumber, $"{name} is of type {other.GetType().Name}. Name a number."),
        };
        return Of([.. row.GetType().GetProperties().Select(known => known.Name)], property, name => Find(name) as string, Number);
    }

    /// <summary>A row that is read by the names of its properties.</summary>
    public static HistogramRow Of(string[] names, string property, Func<string, string?> text, Func<string, double?> number)
    {
        property = Array.Find(names, name => name.Equals(property, StringComparison.OrdinalIgnoreCase))
            ?? throw CislunarException.WrongKind(
                MissingProperty, $"The input has no {property}. It has {(names is [] ? "no properties" : string.Join(", ", names))}.");
        return new(text(nameof(OrbitState.Name)) ?? "", text("CaseId"), HeadingOf(text("Event"), text("Body")), property, number(property));
    }

    private static string HeadingOf(string? name, string? body) => name is null ? "" : body is null ? name : $"{name} ({body})";
}
