using System.Globalization;

namespace Cislunar.Text;

/// <summary>Reads numbers, the same in every culture.</summary>
internal static class NumberText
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
        return TryParsePlain(text.Replace(',', '.').Replace('−', '-'), out double number) ? number : throw NotANumber(text, name);
    }

    /// <summary>Whether the text is like 1,234: one to three digits, the mark, and three more.</summary>
    public static bool MayBeThousands(ReadOnlySpan<char> text, char mark) =>
        text.Trim().TrimStart("+-−") is [>= '1' and <= '9', .., var found, _, _, _] and { Length: <= 7 } digits
        && found == mark && !digits[^3..].ContainsAnyExceptInRange('0', '9');

    public static CislunarException Ambiguous(ReadOnlySpan<char> text, string name) => new(
        "AmbiguousNumber", $"{name} is {Faults.Quote(text)}, which may be thousands or a decimal. Write it with a point, or no mark.");

    public static CislunarException NotANumber(ReadOnlySpan<char> text, string name) =>
        new("NotANumber", $"{name} is {(text.IsWhiteSpace() ? "empty" : Faults.Quote(text))}. Give a number.");

    private static bool TryParsePlain(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}
