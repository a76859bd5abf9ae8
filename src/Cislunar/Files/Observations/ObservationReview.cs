using System.Text.RegularExpressions;
using Cislunar.Estimation;

namespace Cislunar.Files;

/// <summary>Names the columns and comments of a table of observations that were not used, but may change its times or angles.</summary>
internal sealed partial class ObservationReview(CsvColumns columns, CsvNotes notes, Action<string, string> warn)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly CsvReview times = new(columns, warn) { Subjects = [CsvSubject.Time, CsvSubject.TimeScale] };

    /// <param name="line">The row.</param>
    /// <param name="observation">What was read from it.</param>
    /// <param name="assumesDegrees">Whether nothing gave the unit of its right ascension.</param>
    public void Check(CsvLine line, Observation observation, bool assumesDegrees)
    {
        foreach (string remark in notes.Remarks)
        {
            if (assumesDegrees && OtherUnit().IsMatch(remark))
                Warn(remark, "unit", "Angles are read as degrees, unless a heading has a unit, as in RA (hours).");
            if (OtherFrame().IsMatch(remark))
                Warn(remark, "frame", "Angles are read as astrometric, in ICRF or J2000.");
            if (LocalTime().IsMatch(remark))
                Warn(remark, "time scale", "Give times in UTC, or with their offset, as in 2027-01-31T21:00-07:00.");
        }
        var reading = new CsvReading(observation.Name, observation.Epoch, null, null, null);
        times.Check(line, reading);
        times.Check(notes.Remarks, reading);
    }

    private void Warn(string remark, string subject, string advice) =>
        warn($"NotUsed.Comment.{subject}", CsvReview.CommentNotUsed(remark, subject, advice));

    [GeneratedRegex(@"\b(rad|radians)\b|\b(ra|right ascension)\b[^0-9]*\b(hours|hrs?)\b", AnyCase)]
    private static partial Regex OtherUnit();

    [GeneratedRegex(@"\b(apparent(?! mag)|of[- ]date|jnow|b1950|fk4)\b|\bequinox\W*[bj]?(?!2000)[0-9]{4}", AnyCase)]
    private static partial Regex OtherFrame();

    [GeneratedRegex(@"\blocal (time|date)|\b(times?|dates?)\W+((is|are|in) )*local\b|\b(utc?|gmt) ?[-+] ?0?[1-9]", AnyCase)]
    private static partial Regex LocalTime();
}
