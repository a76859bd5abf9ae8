using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.PowerShell;

/// <summary>Reads any object or hashtable by property name. An empty text counts as missing, as in a CSV file.</summary>
/// <param name="source">The object.</param>
/// <param name="wayOut">The sentence that follows the news of a missing property.</param>
internal readonly struct PropertyBag(object? source, string wayOut = "")
{
    /// <summary>Values that stand in for the object's own.</summary>
    public Dictionary<string, object?>? Overrides { get; init; }

    public IEnumerable<string> Names => Values.Unwrap(source) switch
    {
        null => [],
        IDictionary table => table.Keys.OfType<string>(),
        _ => PSObject.AsPSObject(source).Properties.Select(property => property.Name),
    };

    /// <summary>What the row calls its object, or the default name.</summary>
    public string Name => OptionalText(nameof(Name)) ?? OrbitState.DefaultName;

    public Epoch Epoch => Values.Epoch(Get(nameof(Epoch)));

    public object? Find(string name)
    {
        object? value = Values.Unwrap(source) switch
        {
            _ when Overrides?.TryGetValue(name, out object? other) == true => other,
            null => null,
            IDictionary table =>
                table.Keys.OfType<string>().FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } key
                ? table[key]
                : null,
            _ => PSObject.AsPSObject(source).Properties[name]?.Value,
        };
        return Values.Unwrap(value) is string text && string.IsNullOrWhiteSpace(text) ? null : value;
    }

    public object Get(string name) => Find(name) ?? throw new CislunarException(MissingProperty, Lacks(name));

    /// <summary>An object with none of these is of another kind, and not merely incomplete. The error names the first.</summary>
    public void RequireAny(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (Find(name) is not null)
                return;
        }
        throw CislunarException.WrongKind(MissingProperty, Lacks(names[0]));
    }

    public string Text(string name) => Convert.ToString(Values.Unwrap(Get(name)), CultureInfo.InvariantCulture) ?? "";

    public string? OptionalText(string name) => Find(name) is null ? null : Text(name);

    public double Number(string name)
    {
        object? value = Values.Unwrap(Get(name));
        if (value is string text && NumberText.MayBeThousands(text, ',') && HasDecimalCommas())
            value = text.Replace(',', '.');
        return Values.Number(value, name);
    }

    public double FiniteNumber(string name) => Finite.Require(Number(name), name);

    /// <summary>Null where it is missing, but never NaN.</summary>
    public double? OptionalNumber(string name) => Find(name) is null ? null : FiniteNumber(name);

    public int WholeNumber(string name) => FiniteNumber(name) is var number && number == (int)number
        ? (int)number
        : throw new CislunarException(NotANumber, Invariant($"{name} is {number}. Give a whole number."));

    public int? OptionalWholeNumber(string name) => Find(name) is null ? null : WholeNumber(name);

    public TimeSpan? OptionalDuration(string name) => Find(name) is { } span ? Values.Duration(span) : null;

    /// <summary>Whether the property is there at all, even if it is blank.</summary>
    public bool Lists(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>A list of finite numbers, or the text that it becomes in a CSV file.</summary>
    public double[] Numbers(string name)
    {
        object?[] items = Values.Unwrap(Get(name)) switch
        {
            IReadOnlyList<double> list => [.. list],
            string text => text.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            var other => [.. Values.Items(other)],
        };
        return [.. items.Select(item => Finite.Require(Values.Number(item, name), name))];
    }

    /// <summary>Reads the texts True and False by their meaning; PowerShell takes any text as true.</summary>
    public bool Flag(string name) => bool.TryParse(Text(name), out bool flag)
        ? flag
        : throw new CislunarException(NotABoolean, $"{name} is {Values.Describe(Get(name))}. Give True or False.");

    /// <summary>The row's other numbers tell what 1,105 is. In a row of text with no point at all, the culture may tell.</summary>
    private bool HasDecimalCommas()
    {
        object?[] values = [.. Names.Select(Find).Select(Values.Unwrap)];
        string[] numbers = [.. values.OfType<string>().Where(text => NumberText.TryParseEitherMark(text, out _))];
        char[] marks = [.. numbers.Select(NumberText.DecimalMarkOf).OfType<char>().Distinct()];
        return marks is [','] || (CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator == ","
            && values.All(value => value is null or string) && !numbers.Any(text => text.Contains('.')));
    }

    private string Lacks(string name) => $"The input, {Values.Describe(source)}, has no {name}. {wayOut}";
}
