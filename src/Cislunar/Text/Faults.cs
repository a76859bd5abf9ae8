namespace Cislunar.Text;

/// <summary>Words the errors of text files alike.</summary>
internal static class Faults
{
    private const string Located = "Located";

    /// <summary>The same fault, led by the file and line. One that has its place already keeps it.</summary>
    public static CislunarException At(this CislunarException fault, string file, long line)
    {
        if (fault.Data.Contains(Located))
            return fault;
        var located = fault.LedBy($"{Place(file, line)}:");
        located.Data[Located] = true;
        return located;
    }

    /// <summary>The same items. A fault in making one is led by the file and by the line that has been reached.</summary>
    public static IEnumerable<T> At<T>(this IEnumerable<T> items, string file, Func<long> line)
    {
        using var source = items.GetEnumerator();
        while (true)
        {
            try
            {
                if (!source.MoveNext())
                    break;
            }
            catch (CislunarException fault)
            {
                throw fault.At(file, line());
            }
            yield return source.Current;
        }
    }

    public static string Place(string file, long line) => Invariant($"{file}, line {Math.Max(line, 1)}");

    /// <summary>A piece of a file for a message: short, in quotes, and with nothing that a terminal would obey.</summary>
    public static string Quote(ReadOnlySpan<char> text) => Quote(text, 60);

    /// <inheritdoc cref="Quote(ReadOnlySpan{char})"/>
    public static string Quote(ReadOnlySpan<char> text, int longest)
    {
        string shown = text.Length > longest ? $"{text[..longest]}…" : text.ToString();
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }

    public static CislunarException LongLine() => new(
        LimitExceeded, Invariant($"The line is past the limit of {Limits.LineLength:N0} characters. Check that this is the right file."));
}
