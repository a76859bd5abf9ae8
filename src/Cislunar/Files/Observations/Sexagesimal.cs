using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads angles such as 14 49 50.27, -00:55:02.2, 14h49m50s and +24°55′02″.</summary>
internal static partial class Sexagesimal
{
    /// <returns>The value in the unit of its first field, or null if the text has another form.</returns>
    public static double? Parse(string text)
    {
        if (Fields().Match(text.Replace(',', '.')) is not { Success: true, Groups: var parts })
            return null;
        double Field(string name) => parts[name].Success ? NumberText.Parse(parts[name].ValueSpan, name) : 0;

        // Programs that round badly write 60.0 seconds.
        double minutes = Field("minutes"), seconds = Field("seconds");
        if (minutes >= 60 || seconds > 60 || (parts["seconds"].Success && !double.IsInteger(minutes)))
            return null;
        return (parts["sign"].Value is "" or "+" ? 1 : -1) * (Field("whole") + minutes / 60 + seconds / 3600);
    }

    /// <summary>Whether a right ascension in this form is in degrees, as a mark or three digits show, and not in hours.</summary>
    public static bool IsInDegrees(string text) =>
        Fields().Match(text.Replace(',', '.')).Groups is var parts && (parts["degrees"].Success || parts["whole"].Length == 3);

    [GeneratedRegex(
        @"^\s*(?<sign>[-+−–]?)\s*(?<whole>[0-9]{1,3})([\s:h]|(?<degrees>[d°]))\s*(?<minutes>[0-9]{1,2}(\.[0-9]*)?)"
        + @"([\s:m'′]\s*(?<seconds>[0-9]{1,2}(\.[0-9]*)?)(s|""|″|'')?|[m'′])?\s*$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Fields();
}
