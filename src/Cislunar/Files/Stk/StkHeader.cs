using System.Globalization;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The keywords of an STK ephemeris, with STK's defaults: seconds from the scenario's epoch, metres, and fixed axes.</summary>
internal sealed class StkHeader(Import import, long line)
{
    private static readonly string[] Keywords =
    [
        "NumberOfEphemerisPoints", "ScenarioEpoch", "CentralBody", "CoordinateSystem", "CoordinateSystemEpoch", "DistanceUnit",
        "TimeFormat", "TimeScale", "InterpolationMethod", "InterpolationSamplesM1", "InterpolationOrder", "CovarianceFormat",
        "CovarianceCoordinateSystem",
    ];

    /// <summary>These steer only what STK itself does with the rows.</summary>
    private static readonly string[] Hints =
    [
        "MessageLevel", "BlockingFactor", "ComputeVelocity", "NumberOfCovariancePoints", "CovarianceInterpolationMethod",
        "CovarianceInterpolationSamplesM1", "CovarianceInterpolationOrder", "SmoothData",
    ];

    /// <summary>A time is either so many seconds for each unit past the scenario's epoch, or a date of so many words.</summary>
    private static readonly Dictionary<string, (double? Seconds, int Words, string Prefix, TimeScale Scale)> TimeFormats =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["EpSec"] = (1, 1, "", TimeScale.Utc),
            ["EpMin"] = (60, 1, "", TimeScale.Utc),
            ["EpHr"] = (3600, 1, "", TimeScale.Utc),
            ["EpDay"] = (Durations.SecondsPerDay, 1, "", TimeScale.Utc),
            ["UTCG"] = (null, 4, "", TimeScale.Utc),
            ["TAIG"] = (null, 4, "", TimeScale.Tai),
            ["TDTG"] = (null, 4, "", TimeScale.Tt),
            ["TDBG"] = (null, 4, "", TimeScale.Tdb),
            ["GPSG"] = (null, 4, "", TimeScale.Gps),
            ["ISO-YMD"] = (null, 1, "", TimeScale.Utc),
            ["ISO-YD"] = (null, 1, "", TimeScale.Utc),
            ["JDate"] = (null, 1, "JD ", TimeScale.Utc),
            ["ModJDate"] = (null, 1, "MJD ", TimeScale.Utc),
        };

    private readonly KeyBlock keys = new(import.Path, "STK ephemeris", line);
    private (double? Seconds, int Words, string Prefix, TimeScale Scale) time = TimeFormats["EpSec"];
    private Epoch start;

    /// <summary>The kilometres in the file's unit of distance.</summary>
    public double Unit { get; private set; } = 1e-3;

    public int TimeWords => time.Words;

    public double? PointCount => keys.Has("NumberOfEphemerisPoints") ? Number("NumberOfEphemerisPoints") : null;

    /// <summary>Null for the axes of the states.</summary>
    public string? CovarianceFrame => keys.OptionalText("CovarianceCoordinateSystem") is { } system ? Frame(system) : null;

    public bool IsUpperTriangular => Choice("CovarianceFormat", "LowerTriangular", "LT", "UpperTriangular", "UT") >= 2;

    private string Center => Spellings.Center(keys.OptionalText("CentralBody") ?? "Earth");

    public void Add(string keyword, string value, long atLine)
    {
        if (Keywords.Contains(keyword, StringComparer.OrdinalIgnoreCase))
            keys.Add(keyword, value, atLine);
        else if (!Hints.Contains(keyword, StringComparer.OrdinalIgnoreCase))
            import.Warn($"Keyword {keyword}", $"The keyword {Faults.Quote(keyword)} is not known, and is not used.", atLine);
    }

    /// <summary>Ends the keywords, and gives what they say in the terms of an OEM.</summary>
    public OdmMetadata Finish()
    {
        time = TimeFormats.Values.ElementAt(Choice("TimeFormat", [.. TimeFormats.Keys]));
        if (time.Seconds is not null)
            start = Date("ScenarioEpoch").InScale(Choice("TimeScale", "TAI", "TDB") == 0 ? TimeScale.Utc : TimeScale.Tdb);
        if (keys.Has("DistanceUnit"))
        {
            Unit = keys.Read("DistanceUnit", unit => Units.Length(unit)
                ?? throw new CislunarException(UnknownUnit, $"DistanceUnit is {Faults.Quote(unit)}. Give Meters or Kilometers."));
        }
        foreach (var (key, value) in new[] { ("CentralBody", "Earth"), ("CoordinateSystem", "Fixed") }.Where(each => !keys.Has(each.Item1)))
            import.Warn(key, $"The file has no {key}, so it is taken as {value}, as STK takes it.", line);

        string method = keys.OptionalText("InterpolationMethod")?.ToUpperInvariant() ?? "LAGRANGE";
        string? samplesKey = Array.Find(["InterpolationSamplesM1", "InterpolationOrder"], keys.Has);
        double samples = 1 + (samplesKey is null ? 5 : Number(samplesKey));
        var standard = new KeyBlock(import.Path, "STK ephemeris", line);
        standard.Add("CENTER_NAME", Center, line);
        standard.Add("REF_FRAME", Frame(keys.OptionalText("CoordinateSystem") ?? "Fixed"), line);
        standard.Add("TIME_SYSTEM", EpochText.NameOf(time.Seconds is null ? time.Scale : start.Scale), line);
        standard.Add("INTERPOLATION", method, line);
        standard.Add("INTERPOLATION_DEGREE", ((method == "HERMITE" ? 2 : 1) * samples - 1).ToString(CultureInfo.InvariantCulture), line);
        return new(standard, isOfEphemeris: true);
    }

    public Epoch Time(ReadOnlySpan<string> words) => time.Seconds is { } unit
        ? start.AfterOwnSeconds(unit * NumberText.Parse(words[0], "The time"))
        : EpochText.Parse(CalendarText.ToIso(time.Prefix + string.Join(' ', words[..time.Words])), time.Scale);

    /// <summary>Most of STK's names mean other axes at each body. One with no match here gets a name that no frame has.</summary>
    private string Frame(string system) => (system.ToUpperInvariant(), Center) switch
    {
        ("ICRF" or "J2000", _) or ("INERTIAL", "Earth") => "ICRF",
        ("J2000_ECLIPTIC", _) => "J2000_ECLIPTIC",
        ("FIXED", "Earth") => "ITRF",
        ("FIXED" or "MEANEARTH", "Moon") => "MOON_ME",
        ("TRUEOFDATE", "Earth") => "TOD",
        ("MEANOFDATE", "Earth") => "MOD",
        ("TEMEOFDATE", "Earth") => "TEME",
        ("TRUEOFEPOCH", "Earth") => Held("TOD"),
        ("MEANOFEPOCH", "Earth") => Held("MOD"),
        ("TEMEOFEPOCH", "Earth") => Held("TEME"),
        _ => $"STK {Center} {system}",
    };

    private string Held(string frame) => ReferenceFrame.HeldAt(frame, Date("CoordinateSystemEpoch"));

    private Epoch Date(string key) => keys.Read(key, text => EpochText.Parse(CalendarText.ToIso(text), TimeScale.Utc));

    private double Number(string key) => keys.Read(key, text => NumberText.Parse(text, key));

    /// <summary>The place of the keyword's value among the choices, of which the first is the default.</summary>
    private int Choice(string key, params string[] choices) => !keys.Has(key) ? 0 : keys.Read(key, text =>
        Array.FindIndex(choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and int found
            ? found
            : throw new CislunarException(InvalidTable, $"{key} is {Faults.Quote(text)}. Give one of {string.Join(", ", choices)}."));
}
