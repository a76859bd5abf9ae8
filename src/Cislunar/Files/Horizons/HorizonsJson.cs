using System.Globalization;
using System.Text;

namespace Cislunar.Files;

/// <summary>The text inside a reply of the Horizons API. It is one JSON string, which a JSON parser would hold whole.</summary>
internal sealed class HorizonsJson(TextReader json) : TextReader
{
    private const int LongestError = 1 << 14;

    private bool hasStarted, hasEnded;

    public static bool Recognizes(string head) => head.AsSpan().TrimStart().StartsWith('{')
        && (head.Contains("\"result\"", StringComparison.Ordinal) || head.Contains("Horizons", StringComparison.Ordinal));

    public override int Read(char[] buffer, int index, int count)
    {
        if (!hasStarted)
            FindResult();
        hasStarted = true;
        int filled = 0;
        while (filled < count && !hasEnded)
        {
            if (NextInString() is { } letter)
                buffer[index + filled++] = letter;
            else
                hasEnded = true;
        }
        return filled;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            json.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Stops inside the string of the key "result". A string is a value when a colon comes between it and the last.</summary>
    private void FindResult()
    {
        string last = "";
        bool isValue = false;
        for (int next; (next = json.Read()) >= 0;)
        {
            if (next == '"')
            {
                if (isValue && last == "result")
                    return;
                string text = ShortString();
                if (isValue && last is "error" or "message")
                    throw new CislunarException(HorizonsError, $"Horizons says {HorizonsReader.Complaint(text)}. Correct the request.");
                last = text;
            }
            isValue = next == ':' || (isValue && char.IsWhiteSpace((char)next));
        }
        throw new CislunarException(NoStates, "The JSON has no \"result\" text. Save the whole reply of the Horizons API.");
    }

    private string ShortString()
    {
        var text = new StringBuilder();
        while (NextInString() is { } letter)
        {
            if (text.Length < LongestError)
                text.Append(letter);
        }
        return text.ToString();
    }

    /// <returns>Null at the closing quote, or where the file stops. The table's own end mark shows whether it was whole.</returns>
    private char? NextInString() => json.Read() switch
    {
        < 0 or '"' => null,
        '\\' => json.Read() switch
        {
            < 0 => null,
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            'u' => CodeUnit(),
            var escaped => escaped is '"' or '\\' or '/' ? (char)escaped : throw BadEscape(),
        },
        var letter => (char)letter,
    };

    private char CodeUnit()
    {
        Span<char> digits = stackalloc char[4];
        return json.ReadBlock(digits) == 4 && ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out ushort code)
            ? (char)code
            : throw BadEscape();
    }

    private static CislunarException BadEscape() =>
        new(InvalidJson, "The JSON has a backslash that escapes nothing. Save the reply again.");
}
