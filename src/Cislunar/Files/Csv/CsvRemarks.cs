using System.Text.RegularExpressions;
using Cislunar.Frames;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Checks free text against how a row was read. Such text is too loose to take anything from.</summary>
internal static partial class CsvRemarks
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string SigmaWords = "(sigma|covariance|uncertaint|standard deviation)";

    /// <returns>Each subject that the text speaks of, and whether any mention of it agrees with the reading.</returns>
    public static IEnumerable<(CsvSubject Subject, bool Agrees)> Compare(string text, CsvReading reading)
    {
        string[] words = [.. Word().Matches(text).Select(word => word.Value)];
        (CsvSubject Subject, bool[] Mentions)[] subjects =
        [
            (CsvSubject.TimeScale, [.. words.Where(word => EpochText.FindScale(word) is not null || OtherScale().IsMatch(word))
                .Select(word => (word == "ET" ? TimeScale.Tdb : EpochText.FindScale(word)) == reading.Epoch?.Scale)]),
            (CsvSubject.Frame, FrameMentions(text, words, Spellings.Frame(reading.Frame ?? ReferenceFrame.Icrf.Name))),
            (CsvSubject.Unit, [.. words.Where(IsLength).Select(word => Units.Length(word) == reading.Units[0])]),
            (CsvSubject.Unit, [.. words.Where(word => word.Contains('/')).Select(Units.Speed).OfType<double>()
                .Select(size => size == reading.Units[3])]),
            (CsvSubject.Center, [.. (reading.NamesCenter ? Centred() : AnyBody()).Matches(text)
                .Select(body => IsCenter(body, reading.Center))]),
            (CsvSubject.Center,
                CenterKey().IsMatch(text) ? [text.Contains(reading.Center ?? "", StringComparison.OrdinalIgnoreCase)] : []),
            (CsvSubject.Uncertainty, Uncertainty().IsMatch(text) ? [reading.Covariance is not null] : []),
            (CsvSubject.Level, OtherLevel().IsMatch(text) && reading.Covariance is not null ? [false] : []),
        ];
        return subjects.Where(each => each.Mentions.Length > 0).Select(each => (each.Subject, each.Mentions.Contains(true)));
    }

    public static bool IsOfSigmas(string text) => Sigmas().IsMatch(text);

    /// <summary>Words such as "rot" and "mod" count only in capitals. "J2000" goes with any plane, so it counts only alone.</summary>
    private static bool[] FrameMentions(string text, string[] words, string frame)
    {
        HeadingAxes[] named =
        [
            .. words.Where(word => word.Length > 5 || !word.All(char.IsAsciiLetterLower) && word is not "Fixed")
                .Select(HeadingAxes.Named).OfType<HeadingAxes>().Where(axes => axes.Word != "INERTIAL"),
        ];
        bool Is(string other) => ReferenceFrame.AreSame(other, frame);
        bool[] mentions =
        [
            .. named.Where(axes => axes.Word != "J2000" || named.Length == 1).Select(axes => axes switch
            {
                { Frame: { } known } => Is(known),
                { Word: "ROTATING" or "SYNODIC" } => Is(ReferenceFrame.EarthMoonRotating.Name),
                _ => Is(axes.Word) || (axes.Word is "ECI" or "MCI" or "J2K" or "ICRS" or "GCRS" && Is(ReferenceFrame.Icrf.Name)),
            }),
        ];
        return Turning().IsMatch(text) ? [!Is(ReferenceFrame.Icrf.Name)] : mentions;
    }

    private static bool IsLength(string word) => Units.Length(word) is not null || (Units.IsForeign(word) && word is not ("mm" or "re"));

    private static bool IsCenter(Match body, string? center)
    {
        string word = body.Groups["body"].Value.ToUpperInvariant();
        string name = word switch { "GEO" => "Earth", "SELENO" or "LUNA" => "Moon", "HELIO" => "Sun", _ => word };
        return center is not null && Spellings.Center(center).Contains(name, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A unit after a number, as in "a 10 m boom", is that number's alone.</summary>
    [GeneratedRegex(@"(?<![\p{L}\p{N}_/'’]|\b[0-9.]+ )\p{L}[\p{L}\p{N}_/]*|(?<![\p{L}\p{N}_])\p{Lu}{2}[\p{Lu}\p{N}_]*\b")]
    private static partial Regex Word();

    [GeneratedRegex("^(UT1|TCB|TCG|ET|CES?T|[ECMP][SD]T|JST|IST|MSK)$")]
    private static partial Regex OtherScale();

    [GeneratedRegex(@"\b(earth|moon|body)[- ]fixed|\b(true|mean)[- ]of[- ]date", AnyCase)]
    private static partial Regex Turning();

    [GeneratedRegex(@"(?<body>earth|moon|sun|mars|geo|seleno|helio|bary)[- _]?cent(er|re|ric)", AnyCase)]
    private static partial Regex Centred();

    [GeneratedRegex(@"(?<![a-z])((?<body>earth|moon|luna|sun|mars|venus)(?![a-z])|(?<body>earth|moon|geo|seleno|helio|bary)cent)", AnyCase)]
    private static partial Regex AnyBody();

    /// <summary>A setting that was not taken, since it names no known body.</summary>
    [GeneratedRegex(@"^(cent(er|re)([ _]name)?|central[ _]body)\s*[:=]", AnyCase)]
    private static partial Regex CenterKey();

    [GeneratedRegex(SigmaWords, AnyCase)]
    private static partial Regex Sigmas();

    [GeneratedRegex(SigmaWords + ".*[0-9]", AnyCase)]
    private static partial Regex Uncertainty();

    [GeneratedRegex(
        @"(?<![0-9.])([2-9](\.[0-9]+)?|1\.[0-9]*[1-9]|two|three)[- _]?(sig|σ|std|standard dev)|\b9[0-9](\.[0-9]+)? ?%", AnyCase)]
    private static partial Regex OtherLevel();
}
