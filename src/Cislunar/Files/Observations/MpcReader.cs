using System.Text.RegularExpressions;
using Cislunar.Estimation;
using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads the Minor Planet Center's 80-column lines, with the finer times and angles that Find_Orb writes in them.</summary>
/// <remarks>They come with headers, comments and the rest of an email, so a line that is unlike an observation is skipped.</remarks>
internal static partial class MpcReader
{
    private const int Width = 80, NoteColumn = 14, DateColumn = 15, ExclusionColumn = 64;

    private const string Dates = @"([12][0-9]{3} [ 01]?[0-9] [ 0-3]?[0-9]\.|[I-K][0-9]{6}[.:]|(M0|24)[0-9]{5}\.)[0-9]";

    public static bool Recognizes(string head) => head.Split('\n', '\r').Any(line => !line.Contains('|') && Record().IsMatch(line));

    public static IEnumerable<ObservationRow> Read(Import import) => import.ReadLines(lines => Rows(lines, import));

    private static IEnumerable<ObservationRow> Rows(LineReader lines, Import import)
    {
        void Warn((string Topic, string Text) warning) => import.Warn(warning.Topic, warning.Text, lines.Number);
        while (Next(lines, import) is { } line)
        {
            char note = line[NoteColumn];
            if (note is 'X' or 'x' || line[ExclusionColumn] == 'x')
                Warn(("RowExcluded", "The file marks this observation as deleted or excluded, so such rows are left out."));
            else if (note is 'S' or 's' or 'R' or 'r' or 'O')
                Warn(ObservationRow.LeftOut(note switch { 'S' or 's' => "from a spacecraft", 'O' => "an offset", _ => "radar" }));
            else if (note == 'V')
                yield return new(Optical(line) with { Site = RovingSite(Next(lines, import)) });
            else if (note != 'v')
                yield return new(Optical(line), line[77..Width]);
        }
    }

    /// <summary>The next line that holds a record, with its columns where they belong. Editors and web pages lose leading blanks.</summary>
    private static string? Next(LineReader lines, Import import)
    {
        while (lines.Read())
        {
            import.Control.Cancellation.ThrowIfCancellationRequested();
            string line = lines.Line.TrimEnd().TrimStart('\uFEFF').ToString().Replace('\u00A0', ' ').Replace('−', '-');
            if (Directive().IsMatch(line))
                import.Warn("DirectiveNotUsed", $"{Faults.Quote(line)} is a directive to Find_Orb, and is not applied.", lines.Number);
            if (Remark().IsMatch(line) || SkipBlockComment(lines, import))
                continue;
            var date = Start().Match(line).Groups["date"];
            if (!date.Success && line.Length == Width && Direction().IsMatch(line[32..56]))
                throw Invalid($"The date, in columns 16 to 32, is {Faults.Quote(line.AsSpan(DateColumn..32))}. Write it as 2027 03 01.125");

            // Prose may have a date too, but not in its columns and with angles after it.
            int lost = DateColumn - date.Index;
            if (!date.Success || (lost != 0 && !Record().IsMatch(line) && line[Math.Max(date.Index - 1, 0)] != 'v'))
            {
                if (OtherRecord().IsMatch(line))
                    import.Warn("LineNotRead", "Lines like this are not in the 80-column form, and are left out.", lines.Number);
                continue;
            }
            line = lost < 0 ? line[-lost..] : new string(' ', lost) + line;
            return line.Length >= Width && !line.AsSpan(77, 3).Contains(' ') && !line.AsSpan(DateColumn..Width).Contains('\t')
                ? line
                : throw Invalid("The line has no site code in columns 78 to 80. It is cut short, or has lost blanks; get it as plain text");
        }
        return null;
    }

    /// <summary>Moves to the last line of a comment in Find_Orb's /* and */, if one starts here.</summary>
    private static bool SkipBlockComment(LineReader lines, Import import)
    {
        if (!lines.Line.TrimStart('\uFEFF').StartsWith("/*"))
            return false;
        long start = lines.Number;
        bool isClosed = lines.Line.Contains("*/", StringComparison.Ordinal);
        while (!isClosed && lines.Read())
            isClosed = lines.Line.Contains("*/", StringComparison.Ordinal);
        if (!isClosed)
            import.Warn("OpenComment", "No */ closes this comment, so the rest of the file is left out.", start);
        return true;
    }

    private static Observation Optical(string line)
    {
        // A number in columns 1 to 5 is the object's for good, and a provisional designation may follow it.
        string name = (line[..5].All(char.IsAsciiDigit) ? line[..5] : line[..12]).Trim();
        string rightAscension = line[32..44], declination = line[44..56];
        bool inDegrees = rightAscension[3] == '.' || Sexagesimal.IsInDegrees(rightAscension);
        if (declination[0] is not ('+' or '-'))
            throw Invalid($"The declination, {Faults.Quote(declination)} in columns 45 to 56, has no sign. Check the columns");
        return new(
            name is "" ? OrbitState.DefaultName : name,
            Time(line[DateColumn..32].Trim()),
            (inDegrees ? 1 : 15) * Angle(rightAscension, "right ascension, in columns 33 to 44,"),
            Angle(declination, "declination, in columns 45 to 56,"),
            ObservationRow.Unplaced);
    }

    private static double Angle(string text, string name) => Sexagesimal.Parse(text)
        ?? (NumberText.TryParse(text, out double number) && text.Contains('.')
            ? number
            : throw Invalid($"The {name} is {Faults.Quote(text)}. Write it as 14 49 50.27 or -24 55 02.2"));

    private static Epoch Time(string text)
    {
        // A letter stands for the century, and K for the 21st.
        string Packed() => Invariant($"{text[0] - 'A' + 10}{text[1..3]}-{text[3..5]}-{text[5..7]}");
        return text switch
        {
            ['M', ..] => Epoch.Parse($"MJD {text[1..]}"),
            [>= 'A', _, _, _, _, _, _, ':', _, _, _, _, _, _, ..] => Epoch.Parse($"{Packed()}T{text[8..14]}.{text[14..]}0"),
            [>= 'A', ..] => WithFraction(Packed(), text[7..]),
            [_, _, _, _, ' ', _, _, ' ', _, _, '.', ..] =>
                WithFraction($"{text[..4]}-{text[5..7]}-{text[8..10]}".Replace(' ', '0'), text[10..]),
            _ => Epoch.Parse($"JD {text}"),
        };
    }

    private static Epoch WithFraction(string date, string fraction)
    {
        if (fraction is not ['.', ..] || NumberText.Exact(fraction) is not ({ } days and < 1))
            throw Invalid($"The day's fraction, in the date of columns 16 to 32, is {Faults.Quote(fraction)}. Check the columns");
        var midnight = Epoch.Parse(date).Read().Reading;
        return Epoch.FromReading(midnight with { NanosecondOfDay = (long)(days * ClockReading.Day) }, TimeScale.Utc);
    }

    private static Site RovingSite(string? line) => line?[NoteColumn] == 'v'
        ? new(
            NumberText.Parse(line.AsSpan(34..44), "The longitude"),
            NumberText.Parse(line.AsSpan(45..55), "The latitude"),
            NumberText.Parse(line.AsSpan(56..61), "The altitude") / 1000)
        : throw Invalid("A roving observer's line is not followed by the one with its place, marked v in column 15. Add that");

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidObservation, causeAndWayOut + ".");

    /// <summary>A designation, its notes and a date.</summary>
    [GeneratedRegex($"^.{{0,30}}?(?<date>{Dates})", RegexOptions.ExplicitCapture)]
    private static partial Regex Start();

    /// <summary>The same with two angles, which tells a record from a table's row that has a Julian date.</summary>
    [GeneratedRegex(
        $@"^.{{0,30}}?([A-Za-z]{Dates}|[12][0-9]{{3}} [01][0-9] [0-3][0-9]\.)[0-9]*\s*[0-9]{{2}}[0-9 .]+[-+−][0-9]{{2}}[ .]",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Record();

    /// <summary>Two sexagesimal angles, or the time of a row of ADES.</summary>
    [GeneratedRegex(@"[0-9]{2}([ :][0-9]{2}){2}(\.[0-9]*)?\s{0,3}[-+][0-9]{2}[ :][0-9]{2}|\| *[0-9-]{10}T[0-9]|<obsTime>")]
    private static partial Regex OtherRecord();

    [GeneratedRegex("^[0-9][0-9 .]{11}[-+][0-9]{2}[ .]")]
    private static partial Regex Direction();

    [GeneratedRegex(@"^(#|;|(COD|CON|OBS|MEA|TEL|NET|BND|COM|NUM|ACK|AC2) )", RegexOptions.ExplicitCapture)]
    private static partial Regex Remark();

    /// <summary>Those that change the times, angles or weights of the lines below them.</summary>
    [GeneratedRegex(
        @"^(#|COM )\s*((posn|time) sigma|sigmas\b|weight\b|toffset|time offset|coord epoch|ignore obs|suppress_obs|ra/dec |full time)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Directive();
}
