namespace Cislunar.Files;

/// <summary>The words of a data line, taken in turn. A unit in brackets belongs to the number before it.</summary>
internal ref struct KvnFields(ReadOnlySpan<char> line)
{
    private const int LongestUnit = 32;

    private ReadOnlySpan<char> rest = line;

    /// <summary>The word that was taken last.</summary>
    public ReadOnlySpan<char> Last { get; private set; }

    public ReadOnlySpan<char> BeforeLast { get; private set; }

    /// <summary>How many words are left.</summary>
    public readonly int Count
    {
        get
        {
            int count = 0;
            for (var ahead = this; !ahead.Word().IsEmpty; ahead.Unit())
                count++;
            return count;
        }
    }

    public ReadOnlySpan<char> Word()
    {
        rest = rest.TrimStart();
        int length = rest.IsEmpty ? 0 : rest[1..].IndexOfAny(" \t\u00A0[") is >= 0 and int end ? end + 1 : rest.Length;
        BeforeLast = Last;
        Last = rest[..length];
        rest = rest[length..];
        return Last;
    }

    public double Number(string key, string standardUnit) => OdmKeys.Number(Word(), Unit(), key, standardUnit);

    private ReadOnlySpan<char> Unit()
    {
        rest = rest.TrimStart();
        if (!rest.StartsWith('[') || rest[..Math.Min(rest.Length, LongestUnit)].IndexOf(']') is not (> 0 and int close))
            return [];
        var unit = rest[1..close];
        rest = rest[(close + 1)..];
        return unit;
    }
}
