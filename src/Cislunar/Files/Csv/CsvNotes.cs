using System.Text.RegularExpressions;
using Cislunar.Ephemerides;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>What the titles and comments of a table say. A setting such as "frame: ECLIPJ2000" holds for the rows below it.</summary>
internal sealed partial class CsvNotes
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const int MostRemarks = 1000, LongestRemark = 1000;

    private readonly Dictionary<CsvField, string> settings = [];

    /// <summary>The text that has not yet been checked against a row.</summary>
    public List<string> Remarks { get; } = [];

    public string? this[CsvField field] => settings.GetValueOrDefault(field);

    /// <param name="line">A title or a comment.</param>
    /// <param name="separator">The table's, with which a spreadsheet pads such a line, or parts a key from its value.</param>
    public void Add(string line, char separator)
    {
        line = line[..Math.Min(line.Length, LongestRemark)].Replace("\"", "", StringComparison.Ordinal)
            .TrimStart('#', '%', '/', '!', '\uFEFF');
        line = line.Trim().TrimEnd(separator, ' ');
        if (line.Split(separator, 2) is [var key, var value] && key.AsSpan().TrimEnd(": ").IndexOfAny(':', '=') < 0
            && !value.TrimStart().StartsWith(':') && !value.TrimStart().StartsWith('=') && separator != ' ' && Set(key, value))
        {
            return;
        }
        foreach (string clause in Clauses().Split(line))
        {
            bool isSet = clause.Split([':', '='], 2) is [var name, var setting] && Set(name, setting);
            if (!isSet && Remarks.Count < MostRemarks && !OfTheFile().IsMatch(clause))
                Remarks.Add(clause.Trim());
        }
    }

    private bool Set(string key, string value)
    {
        if (CsvHeading.Parse(key, 0) is not { IsUnderstood: true, Owner: "" } heading || (value = value.Trim()).Length == 0)
            return false;

        // "Moon (301)" is the Moon.
        string plain = value.Split('(')[0].Trim().TrimEnd('.', ',');
        (CsvField Field, string Value)? setting = heading.Field switch
        {
            CsvField.Epoch or CsvField.Time when EpochText.FindScale(plain) is not null => (CsvField.TimeScale, plain),
            CsvField.Epoch or CsvField.Start =>
                (CsvField.Start,
                    heading.Scale is { } scale && !char.IsAsciiLetter(value[^1]) ? $"{value} {EpochText.NameOf(scale)}" : value),
            CsvField.Center when NaifNames.Find(plain) is not null || Body.Find(plain) is not null => (CsvField.Center, plain),
            CsvField.TimeScale or CsvField.Frame or CsvField.CovarianceFrame when plain.Length > 0 => (heading.Field, plain),
            CsvField.Name or CsvField.Units or CsvField.LengthUnit or CsvField.SpeedUnit => (heading.Field, value),
            _ => null,
        };
        if (setting is { } known)
            settings[known.Field] = known.Value;

        // What was cut off may still matter.
        if (setting?.Value == plain && plain != value && Remarks.Count < MostRemarks)
            Remarks.Add($"{key.Trim()}: {value}");
        return setting is not null;
    }

    /// <summary>Where one setting ends and the next begins.</summary>
    [GeneratedRegex(@"[;|]|,(?=[^,:=]*[a-z)]\s*[:=])|\s(?=\w+=)|\s\s(?=[a-z][a-z _]*:\s)", AnyCase)]
    private static partial Regex Clauses();

    /// <summary>When the file was made says nothing of its rows.</summary>
    [GeneratedRegex(@"^\s*(created|creation|generated|exported|written)[a-z _]{0,8}[: =]+[0-9][-0-9:.TZ/ ]*(UTC)?\s*$", AnyCase)]
    private static partial Regex OfTheFile();
}
