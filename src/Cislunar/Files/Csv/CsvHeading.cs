using System.Text.RegularExpressions;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>One cell of a header, such as "Pos X (m)", "vx_km_s" or "Epoch [TDB]".</summary>
/// <param name="Index">The column.</param>
/// <param name="Text">The cell as it stands.</param>
/// <param name="Field">What its first words name.</param>
/// <param name="Qualifier">The words after those: a unit, a time scale, or something else that may make it another quantity.</param>
internal sealed partial record CsvHeading(int Index, string Text, CsvField Field, string Qualifier)
{
    private const int MostWordsInAName = 3;

    private static readonly Dictionary<string, CsvField> Names = NameTable();

    public bool IsComponent => Field <= CsvField.VZ;

    public bool IsTime => Field is >= CsvField.Epoch and <= CsvField.Mjd;

    /// <summary>The size of a component's unit in km or km/s, if the heading names a known one.</summary>
    public double? Unit => Units.OfComponent((int)Field, Qualifier);

    /// <summary>STK adds a G for a Gregorian date.</summary>
    public TimeScale? Scale => Qualifier switch
    {
        "utc" or "utcg" => TimeScale.Utc,
        "tai" or "taig" => TimeScale.Tai,
        "tt" or "tdtg" => TimeScale.Tt,
        "gps" or "gpsg" => TimeScale.Gps,
        "tdb" or "tdbg" => TimeScale.Tdb,
        _ => null,
    };

    /// <summary>Whether every word is accounted for. "x_sigma" and "x (ft)" are not.</summary>
    public bool IsUnderstood => Qualifier.Length == 0 || (IsComponent && Unit is not null) || (IsTime && Scale is not null);

    public static CsvHeading? Parse(string text, int index)
    {
        if (text.Length > 100)
            return null;
        string[] words = [.. Word().Matches(text).Select(word => word.Value.ToLowerInvariant())];
        for (int count = Math.Min(words.Length, MostWordsInAName); count > 0; count--)
        {
            if (Names.TryGetValue(string.Concat(words[..count]), out var field))
                return new(index, text, field, string.Join(' ', words[count..].Where(word => field <= CsvField.VZ || !IsDateLayout(word))));
        }

        // A time scale may stand alone, or lead, or be joined on as in JDTDB.
        return TimeWithScale().Match(string.Concat(words)) is { Success: true, Groups: var parts }
            ? new(index, text, Names.GetValueOrDefault(parts["name"].Value, CsvField.Epoch), parts["scale"].Value)
            : null;
    }

    /// <summary>Why a heading that starts like a component's cannot be taken for it.</summary>
    public CislunarException WhyNotComponent()
    {
        string column = $"The column {Faults.Quote(Text)}", rename = $"name it {Field}, with any unit after that";
        string[] words = Qualifier.Split(' ');
        if (words.FirstOrDefault(word => FrameWord().IsMatch(word)) is { } frame)
        {
            string wayOut = ReferenceFrame.Find(frame) is null
                ? $"Only {string.Join(", ", ReferenceFrame.All)} can be propagated, so convert any other frame beforehand. Then {rename}"
                : $"Instead {rename}";
            return new(
                "FrameInHeading",
                $"{column} names a frame, {frame.ToUpperInvariant()}, which is not read from a heading. "
                + $"{wayOut}, and give the frame in a Frame column.");
        }
        return Text.ContainsAny('(', '[') || Units.Length(words[0]) is not null || Units.Speed(Qualifier) is not null || IsUnit(words[0])
            ? new("UnknownUnit", $"{column} has no known unit. Use km, m or au{(Field < CsvField.VX ? "" : ", per s or day")}.")
            : new(
                "MissingColumn",
                $"The header has no column {Field}. {column} may be another quantity, since {Faults.Quote(Qualifier)} is no known unit. "
                + $"If it is {Field}, {rename}.");
    }

    private static Dictionary<string, CsvField> NameTable()
    {
        (CsvField Field, string Names)[] table =
        [
            .. "xyz".Select((axis, i) => (CsvField.X + i, "# r# pos# #pos position# #position".Replace('#', axis))),
            .. "xyz".Select((axis, i) => (CsvField.VX + i, "v# #dot vel# #vel velocity# #velocity".Replace('#', axis))),
            (CsvField.Epoch, "epoch datetime timestamp calendardate"),
            (CsvField.Date, "date"),
            (CsvField.Time, "time t"),
            (CsvField.JD, "jd juliandate julianday epochjd timejd"),
            (CsvField.Mjd, "mjd modifiedjuliandate epochmjd timemjd"),
            (CsvField.TimeScale, "timescale timesystem"),
            (CsvField.Center, "center centre centername centrename centralbody origin"),
            (CsvField.Frame, "frame refframe referenceframe coordinatesystem"),
            (CsvField.Name, "name object objectname satellite spacecraft"),
            (CsvField.Covariance, "covariance"),
            (CsvField.Duration, "duration"),
            (CsvField.ElapsedDays, "elapseddays"),
            (CsvField.PotentialOffset, "potentialoffset"),
        ];
        return table.SelectMany(entry => entry.Names.Split(' '), (entry, name) => (name, entry.Field)).ToDictionary();
    }

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    /// <summary>Words such as those of "Date (yyyy-mm-dd)", which tell nothing that the cells do not.</summary>
    private static bool IsDateLayout(string word) =>
        word is "iso" or "iso8601" or "8601" or "gregorian" or "yyyy" or "mm" or "dd" or "ddthh" or "hh" or "ss" or "sss";

    /// <summary>Units that tables have, and that are not read.</summary>
    private static bool IsUnit(string word) =>
        word is "mm" or "cm" or "ft" or "feet" or "fps" or "mi" or "miles" or "nmi" or "er" or "re" or "du" or "lu" or "nd";

    [GeneratedRegex("^(ecf|ecef|eci|ecr|[gi]cr[fs]|itr[fs]|wgs|teme|[mt]od|pef|eme|m?j2000|j2k|ecl[a-z]*|mci|mcmf|lvlh|rtn|ric|rsw"
        + "|inertial|fixed|rot|rotating|synodic)[0-9]*$")]
    private static partial Regex FrameWord();

    [GeneratedRegex("^(?<name>epoch|time|date|jd|mjd)?(?<scale>utcg?|tai|tt|gps|tdb)(?<name>epoch|time|date|jd|mjd)?$")]
    private static partial Regex TimeWithScale();
}
