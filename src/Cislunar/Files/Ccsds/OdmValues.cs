using System.Globalization;
using System.Text;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Fits the text values of one message to what its syntax allows.</summary>
/// <param name="asciiLine">The most characters in a line that must be ASCII, or null in XML, which has neither limit.</param>
/// <param name="warn">Told of each value that changes.</param>
internal sealed class OdmValues(int? asciiLine, Action<string> warn)
{
    private readonly Dictionary<(string Key, string Text), string> written = [];
    private readonly HashSet<(string Key, string Value)> taken = [];

    /// <summary>Two texts never get one value, since a reader would take two objects for one.</summary>
    public (string Key, string Value) Of(string key, string text)
    {
        if (written.TryGetValue((key, text), out string? value))
            return (key, value);
        string line = string.Concat(text.EnumerateRunes().Select(Visible)).Trim() is { Length: > 0 } visible ? visible : "UNKNOWN";
        int room = asciiLine - $"{key} = ".Length ?? int.MaxValue;
        string Ending(string suffix) => line[..Math.Min(line.Length, room - suffix.Length)].TrimEnd() + suffix;
        value = Ending("");
        for (int number = 2; !taken.Add((key, value)); number++)
            value = Ending(Invariant($" {number}"));
        if (value != text)
        {
            string rule = asciiLine is null ? "one line of visible text" : Invariant($"ASCII, on a line of at most {asciiLine} characters");
            warn($"A CCSDS value is {rule}, so {key} is written as {Faults.Quote(value)}. CSV keeps any name.");
        }
        return (key, written[(key, text)] = value);
    }

    /// <summary>A line break would start a key of its own. In ASCII accents go, and any other sign is its code point.</summary>
    private string Visible(Rune rune)
    {
        if (Rune.IsControl(rune) || rune.Value is 0x2028 or 0x2029 or 0xFEFF || (rune.Value & 0xFFFE) == 0xFFFE)
            return " ";
        if (asciiLine is null || rune.IsAscii)
            return rune.ToString();
        string plain = string.Concat(rune.ToString().Normalize(NormalizationForm.FormKD)
            .Where(part => char.GetUnicodeCategory(part) != UnicodeCategory.NonSpacingMark));
        return Ascii.IsValid(plain) ? plain : Invariant($"U+{rune.Value:X4}");
    }
}
