using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Turns observers' own names for the columns of times into those that <see cref="CsvTime"/> reads.</summary>
internal static partial class ObservationTimes
{
    /// <summary>An observation's time is the middle of its exposure, so a column of those hides any of starts.</summary>
    public static string[] Headings(string[] header, Action<string, string> warn)
    {
        if (header.Any(IsMiddle))
            return [.. header.Select(text => IsStart(text) ? "" : Heading(text))];
        if (Array.Find(header, IsStart) is { } start && Array.Find(header, IsExposure) is { } exposure)
        {
            warn(
                "ExposureNotUsed",
                $"{Faults.Quote(start)} is read as the middle of the exposure, and {Faults.Quote(exposure)} is not used. If it is the "
                + "start, as in FITS, add half the exposure. Name the column of middles Epoch.");
        }

        // Beside a column UTC, which has the time of day, DATE-OBS may have only the date.
        bool hasUtc = header.Any(text => ObservationHeading.Letters(text) == "utc");
        return [.. header.Select(text => hasUtc && IsDate(text) ? nameof(CsvField.Date) : Heading(text))];
    }

    public static string Heading(string text) => ObservationHeading.Letters(text) switch
    {
        "obstime" or "obstimeutc" or "dateobs" or "obsdate" or "midtime" or "dateavg" or "datemid" => nameof(CsvField.Epoch),
        "utdate" or "dateut" => nameof(CsvField.Date),
        "timeobs" or "ut" or "uttime" or "timeut" => nameof(CsvField.Time),
        "mjdobs" or "obsmjd" or "mjdmid" or "mjdavg" => nameof(CsvField.Mjd),
        "jdobs" or "obsjd" or "jdmid" or "jdavg" => nameof(CsvField.JD),
        _ => text,
    };

    private static bool IsDate(string text) => ObservationHeading.Letters(text) is "dateobs" or "obsdate";

    private static bool IsStart(string text) => ObservationHeading.Letters(text) is "dateobs" or "timeobs" or "mjdobs" or "jdobs";

    private static bool IsMiddle(string text) => Middle().IsMatch(ObservationHeading.Letters(text));

    private static bool IsExposure(string text) => Exposure().IsMatch(ObservationHeading.Letters(text));

    [GeneratedRegex("^(midtime|(date|m?jd)(avg|mid))$")]
    private static partial Regex Middle();

    [GeneratedRegex("^exp(osure)?(time)?(s|secs?|seconds|ms)?$")]
    private static partial Regex Exposure();
}
