using System.Globalization;
using System.Text.RegularExpressions;

namespace Cislunar.Text;

/// <summary>Reads numbers, the same in every culture.</summary>
internal static partial class NumberText
{
    /// <summary>A finite number with a decimal point. Fortran's D exponent and a typeset minus sign are read too.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double number) =>
        (TryParsePlain(text, out number)
            || TryParsePlain(text.ToString().Trim().ToUpperInvariant().Replace('D', 'E').Replace('−', '-'), out number))
        && double.IsFinite(number);

    /// <inheritdoc cref="TryParse"/>
    /// <param name="text">The number.</param>
    /// <param name="name">What the error calls it.</param>
    public static double Parse(ReadOnlySpan<char> text, string name) =>
        TryParse(text, out double number) ? number : throw NotANumber(text, name);

    /// <summary>A comma is a decimal mark, as spreadsheets write in many cultures, unless it might separate thousands.</summary>
    /// <remarks>NaN and infinity pass, for the caller to judge.</remarks>
    public static double ParseEitherMark(string text, string name)
    {
        if (MayBeThousands(text, ','))
            throw Ambiguous(text, name);
        return TryParseEitherMark(text, out double number) ? number : throw NotANumber(text, name);
    }

    /// <summary>A lone comma or point is the decimal mark. Thousands may be grouped where that leaves one reading: 1,234.5.</summary>
    public static bool TryParseEitherMark(string text, out double number) =>
        TryParsePlain(WithPlainMarks(text), out number)
        || (Ungrouped(text.Trim()) is var (digits, _) && TryParsePlain(WithPlainMarks(digits), out number));

    /// <summary>A count of days or seconds, whose digits a double would lose. A comma in it is a decimal mark.</summary>
    public static decimal? Exact(string text) =>
        decimal.TryParse(WithPlainMarks(text), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : null;

    /// <summary>The number without the marks between its groups of three digits, and that mark. Null if it has no such form.</summary>
    public static (string Digits, char Mark)? Ungrouped(string text) => Thousands().Match(text) is { Success: true, Groups: var parts }
        ? (text.Replace(parts["group"].Value, "", StringComparison.Ordinal), parts["group"].ValueSpan[0])
        : null;

    /// <summary>The decimal mark of a number that allows only one reading. Null for any other text.</summary>
    public static char? DecimalMarkOf(string text) =>
        text.AsSpan().LastIndexOfAny('.', ',') is >= 0 and int last && text.IndexOf(text[last]) == last
        && !MayBeThousands(text, text[last]) && TryParseEitherMark(text, out _)
            ? text[last]
            : null;

    /// <summary>Whether the text is like 1,234: one to three digits, the mark, and three more.</summary>
    public static bool MayBeThousands(ReadOnlySpan<char> text, char mark) =>
        text.Trim().TrimStart("+-−") is [>= '1' and <= '9', .., var found, _, _, _] and { Length: <= 7 } digits
        && found == mark && !digits[^3..].ContainsAnyExceptInRange('0', '9');

    public static CislunarException Ambiguous(ReadOnlySpan<char> text, string name) => new(
        AmbiguousNumber, $"{name} is {Faults.Quote(text)}, which may be thousands or a decimal. Write it with a point, or no mark.");

    public static CislunarException NotANumber(ReadOnlySpan<char> text, string name) =>
        new(ErrorId.NotANumber, $"{name} is {(text.IsWhiteSpace() ? "empty" : Faults.Quote(text))}. Give a number.");

    private static string WithPlainMarks(string text) => text.Replace(',', '.').Replace('−', '-');

    private static bool TryParsePlain(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?<group>[.,'’ \u00A0\u202F])[0-9]{3}(\k<group>[0-9]{3}){0,9}((?!\k<group>)[.,][0-9]*)?$")]
    private static partial Regex Thousands();
}
