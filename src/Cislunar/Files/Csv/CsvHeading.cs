using System.Text.RegularExpressions;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>One cell of a header, such as "Pos X (m)", "probe_vx_km_s", "Epoch [TDB]" or "Sat.EarthMJ2000Eq.X".</summary>
/// <param name="Index">The column.</param>
/// <param name="Text">The cell as it stands.</param>
/// <param name="Meaning">What its main words name.</param>
/// <param name="Qualifier">The words after those: a unit, a time scale, or something else that may make it another quantity.</param>
internal sealed partial record CsvHeading(int Index, string Text, CsvNames.Meaning Meaning, string Qualifier)
{
    private const int MostWordsInAName = 5;

    public CsvField Field => Meaning.Field;

    /// <summary>The words before the main ones, which name an object. Empty for most.</summary>
    public string Owner { get; private init; } = "";

    public HeadingAxes? Axes { get; private init; }

    public bool IsComponent => Field <= CsvField.VZ;

    public bool IsTime => Field is >= CsvField.Epoch and <= CsvField.Elapsed;

    /// <summary>The km, km/s or s in its unit, if it names a known one. For an element, in the length that is squared.</summary>
    public double? Unit => Field switch
    {
        <= CsvField.VZ => Units.OfComponent((int)Field, Qualifier),
        CsvField.Sigma => Units.OfComponent(Meaning.Part, Qualifier),
        CsvField.PositionSigma => Units.Length(Qualifier),
        CsvField.VelocitySigma => Units.Speed(Qualifier),
        CsvField.Element => Units.Length(Squared().Match(Qualifier.Replace(" ", "", StringComparison.Ordinal)).Groups["length"].Value),
        CsvField.Elapsed => Units.Time(Qualifier),
        CsvField.Et or CsvField.Unix or CsvField.Second => Units.Time(Qualifier) is 1 ? 1 : null,
        _ => null,
    };

    /// <summary>GMAT's A.1 runs a fixed time ahead of TAI.</summary>
    public bool IsInA1 => Qualifier == "a1";

    public TimeScale? Scale => IsInA1 ? TimeScale.Tai : Field == CsvField.Et ? TimeScale.Tdb : EpochText.FindScale(Qualifier);

    /// <summary>Whether every word is accounted for. "x_true" and "x (ft)" are not.</summary>
    public bool IsUnderstood => !OtherQuantity().IsMatch(Owner) && (Qualifier.Length == 0 || Unit is not null
        || (Field is >= CsvField.Epoch and <= CsvField.Start && (IsInA1 || EpochText.FindScale(Qualifier) is not null)));

    /// <summary>The first reading that accounts for every word, or else the first that accounts for some.</summary>
    public static CsvHeading? Parse(string text, int index)
    {
        if (text.Length > 100)
            return null;
        Match[] words = Word().Matches(text).ToArray();
        CsvHeading[] readings = [.. words.Select((_, first) => From(text, index, words, first)).OfType<CsvHeading>()];

        // "x_mm" is a component in a unit that is not read, and no minute.
        if (readings is [{ IsComponent: true, Owner: "" }, ..])
            readings = Array.FindAll(readings, heading => heading.IsComponent);
        return Array.Find(readings, heading => heading.IsUnderstood) ?? readings.FirstOrDefault();
    }

    /// <summary>Why a heading that looks like a component's cannot be taken for it.</summary>
    public CislunarException WhyNotComponent()
    {
        string column = $"The column {Faults.Quote(Text)}", first = Qualifier.Split(' ')[0];
        if (IsUnderstood && Axes is not null)
            return new(FrameInHeading, $"{column} names a frame, {Axes.Word}, that other components do not. Name all six alike.");
        return Qualifier.Length > 0 && Unit is null
            && (Text.ContainsAny('(', '[') || Units.Length(first) is not null || Units.Speed(Qualifier) is not null
                || Units.IsForeign(first))
            ? new(UnknownUnit, $"{column} has no known unit. Use km, m or au{(Field < CsvField.VX ? "" : ", per s or day")}.")
            : new(
                MissingColumn,
                $"The header has no column {Field}. {column} may be another quantity, or another object's. "
                + $"If it is {Field}, name it so, with any unit after that.");
    }

    /// <summary>The reading whose main words start at the first.</summary>
    private static CsvHeading? From(string text, int index, Match[] matches, int first)
    {
        string[] words = [.. matches[first..].Select(word => word.Value.ToLowerInvariant())];
        string prefix = first == 0 ? "" : text[matches[0].Index..(matches[first - 1].Index + matches[first - 1].Length)];

        // A time scale may stand alone, or lead, or be joined on as in JDTDB and UTCModJulian.
        if (TimeWithScale().Match(string.Concat(words)) is { Success: true, Groups: var parts })
        {
            var time = parts["gmat"].Success ? new(CsvField.ModJulian, 0, null, 0) : CsvNames.Find(parts["name"].Value);
            return new(index, text, time ?? CsvNames.Find("gregorian")!, parts["scale"].Value) { Owner = prefix };
        }
        for (int count = Math.Min(words.Length, MostWordsInAName); count > 0; count--)
        {
            if (CsvNames.Find(string.Concat(words[..count])) is { } meaning)
                return Qualified(new(index, text, meaning, "") { Owner = prefix }, words[count..]);
        }
        return null;
    }

    private static CsvHeading Qualified(CsvHeading heading, string[] rest)
    {
        if (heading.IsComponent || heading.Field is CsvField.Sigma or CsvField.Element)
        {
            var (axes, owner, others) = HeadingAxes.Take(heading.Owner, rest);
            return heading with { Axes = axes, Owner = owner, Qualifier = string.Join(' ', others) };
        }
        string qualifier = heading.Meaning.Unit is { } unit && rest.Length == 0 ? unit : string.Join(' ', rest.Where(IsTelling));

        // "Time (s)" counts from a start.
        return heading.Field == CsvField.Time && Units.Time(qualifier) is not null
            ? heading with { Meaning = CsvNames.Find("elapsed")!, Qualifier = qualifier }
            : heading with { Qualifier = qualifier };
    }

    /// <summary>False for words such as those of "Date (yyyy-mm-dd)", which tell nothing that the cells do not.</summary>
    private static bool IsTelling(string word) =>
        word is not ("iso" or "iso8601" or "8601" or "gregorian" or "yyyy" or "mm" or "dd" or "ddthh" or "hh" or "ss" or "sss");

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    [GeneratedRegex("^(?<length>km|m)2((per)?s2?)?$")]
    private static partial Regex Squared();

    /// <summary>Words before a component that name no object, but make it a difference, an uncertainty or another unit.</summary>
    [GeneratedRegex(
        @"(?<![a-z0-9])(d|delta|diff|err|error|res|resid|residual|rel|relative|[123]?sig(ma)?|std|var|cov|unc|rms|acc|accel|k?m|au|ft|nd)"
        + "(?![a-z0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherQuantity();

    [GeneratedRegex("^(?<name>epoch|time|date|jd|mjd)?(?<scale>utcg?|tai|tt|gps|tdb|a1(?=modjulian|gregorian))"
        + "((?<name>epoch|time|date|jd|mjd|gregorian)|(?<gmat>modjulian))?$")]
    private static partial Regex TimeWithScale();
}
