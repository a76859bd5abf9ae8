using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The keys of one section of a message. A fault in a value names that value's line.</summary>
/// <param name="file">What messages call the file.</param>
/// <param name="section">What messages call the section.</param>
/// <param name="line">Where the section starts.</param>
internal sealed class KeyBlock(string file, string section, long line)
{
    /// <summary>The standard's largest section, a whole OPM, has about 60.</summary>
    private const int MostKeys = 200;

    private readonly Dictionary<string, (string Text, string? Unit, long Line)> values = new(StringComparer.OrdinalIgnoreCase);

    public long Line => line;

    public void Add(string key, string text, long atLine, string? unit = null)
    {
        Limits.Require(values.Count + 1, MostKeys, $"keys in one {section}", "Check that the file is a CCSDS message.");
        if (!values.TryAdd(key, (text, unit, atLine)))
            throw new CislunarException(DuplicateKey, $"The {section} has {Faults.Quote(key)} twice. Remove one.").At(file, atLine);
    }

    /// <summary>Whether the key is there at all, even with no value.</summary>
    public bool Lists(string key) => values.ContainsKey(key);

    public bool Has(string key) => values.TryGetValue(key, out var value) && value.Text.Length > 0;

    public string Text(string key) => Has(key)
        ? values[key].Text
        : throw new CislunarException(MissingKey, $"The {section} that starts here has no {key}. Check that the file is whole.")
            .At(file, line);

    public string? OptionalText(string key) => Has(key) ? Text(key) : null;

    public T Read<T>(string key, Func<string, T> read)
    {
        try
        {
            return read(Text(key));
        }
        catch (CislunarException fault) when (Has(key))
        {
            throw fault.At(file, values[key].Line);
        }
    }

    public Epoch Epoch(string key, TimeScale scale) => Read(key, text => EpochText.Parse(text, scale));

    public Epoch? OptionalEpoch(string key, TimeScale scale) => Has(key) ? Epoch(key, scale) : null;

    /// <summary>The unit is an attribute in XML, and follows in brackets in KVN.</summary>
    public double Number(string key, string standardUnit) => Read(key, text => text.EndsWith(']') && text.IndexOf('[') is > 0 and int open
        ? OdmKeys.Number(text.AsSpan(..open), text.AsSpan((open + 1)..^1), key, standardUnit)
        : OdmKeys.Number(text, values[key].Unit, key, standardUnit));
}
