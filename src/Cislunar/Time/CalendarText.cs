using System.Globalization;
using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Time;

/// <summary>Rewrites the dates of spreadsheets, Horizons, GMAT and STK as ISO 8601, wherever they have only one reading.</summary>
internal static partial class CalendarText
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <returns>The text as it was, if it is not such a date.</returns>
    public static string ToIso(string text) => TryIso(text) ?? throw new CislunarException(
        AmbiguousDate, $"The date {Faults.Quote(text)} has more than one reading. Write it year first: 2027-04-03T12:00:00.");

    /// <returns>Null for a date with several readings.</returns>
    public static string? TryIso(string text)
    {
        if (text is [_, _, _, _, '-', >= '0' and <= '9', _, '-', _, _, 'T', ..] || text.Length > 80)
            return text;
        string spaced = string.Join(' ', text.Split([' ', '\u00A0', '\u202F'], StringSplitOptions.RemoveEmptyEntries));
        var match = Date().Match(YearAfterClock().Replace(spaced, " ${year}${clock}"));
        if (!match.Success)
            return text;

        string a = match.Groups["a"].Value, b = match.Groups["b"].Value, c = match.Groups["c"].Value;
        var (year, month, day) = (Number(a), Number(b), Number(c)) switch
        {
            ({ } y, _, { } d) when a.Length == 4 => (y, Number(b) ?? Month(b), d),
            (null, { } d, { } y) when c.Length == 4 => (y, Month(a), d),
            ({ } d, null, { } y) when c.Length == 4 => (y, Month(b), d),
            ({ } d, { } m, { } y) when c.Length == 4 && (d > 12 || d == m) => (y, m, d),
            ({ } m, > 12 and { } d, { } y) when c.Length == 4 => (y, m, d),
            _ => (-1, 0, 0),
        };
        return year < 0 ? null : month == 0 ? text : Invariant($"{year:D4}-{month:D2}-{day:D2}{Clock(match.Groups["rest"].Value)}");
    }

    private static int? Number(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int n) ? n : null;

    /// <returns>Zero if it is no English month.</returns>
    private static int Month(string name) => 1 + Array.FindIndex(
        CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase));

    private static string Clock(string text)
    {
        if (TwelveHours().Match(text) is not { Success: true, Groups: var parts })
            return text.StartsWith(',') ? text[1..] : text;
        int hour = Number(parts["hour"].Value)!.Value % 12 + (parts["afternoon"].Success ? 12 : 0);
        return Invariant($"T{hour:D2}{parts["minutes"].Value}{parts["after"].Value}");
    }

    [GeneratedRegex(
        @"^(A\.D\. |(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<a>[0-9]{1,4}|(?!MJD)[a-z]{3,9})([-/ 年]|\. ?)(?<b>[0-9]{1,2}|[a-z]{3,9})"
        + @"([-/月]|\. ?|,? )(?<c>[0-9]{1,4})[.日]?(?<rest>([, T].*)?)$",
        Options)]
    private static partial Regex Date();

    /// <summary>As C and Unix write it: Thu Jun 1 12:00:00 UTC 2028.</summary>
    [GeneratedRegex("(?<clock> [0-9]{1,2}:[0-9:.]+( [a-z]{2,4})?) (?<year>[0-9]{4})$", Options)]
    private static partial Regex YearAfterClock();

    [GeneratedRegex(@"^[, T]+(?<hour>0?[1-9]|1[0-2])(?<minutes>:[0-9:.,]+)\s*(A|(?<afternoon>P))(M|\.M\.)(?<after>( .*)?)$", Options)]
    private static partial Regex TwelveHours();
}
