using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The lines of a KVN message that say something: neither blank nor comments.</summary>
internal sealed class KvnLines(LineReader reader, RunControl control)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public long Number => reader.Number;

    /// <summary>Is shown each comment that is passed over.</summary>
    public Action<ReadOnlySpan<char>>? OnComment { get; init; }

    public bool IsAtFileEnd { get; private set; }

    /// <inheritdoc cref="LineReader.IsUnfinished"/>
    public bool IsUnfinished => reader.IsUnfinished;

    /// <summary>At the end of the file, or on the version line of another message.</summary>
    public bool IsAtMessageEnd =>
        IsAtFileEnd || (Text.StartsWith("CCSDS_", AnyCase) && Key.Length == 14 && Key.EndsWith("_VERS", AnyCase));

    /// <summary>Whether this is no row of numbers.</summary>
    public bool IsMarkerOrKey => IsAtFileEnd || Text.ContainsAny('=', '_');

    /// <summary>Files that were joined may have a byte-order mark on any line, and old ones end in Ctrl+Z.</summary>
    public ReadOnlySpan<char> Text => reader.Line.Trim("\uFEFF\u001A").Trim();

    /// <summary>Empty on a line without an equals sign.</summary>
    public ReadOnlySpan<char> Key => Text[..Math.Max(Text.IndexOf('='), 0)].TrimEnd();

    public ReadOnlySpan<char> Value => Text[(Text.IndexOf('=') + 1)..].TrimStart();

    /// <summary>Stops on the version line of each message, which the caller then reads to its end.</summary>
    public IEnumerable<(string Kind, string Version)> Messages()
    {
        // Whatever comes before the first message, such as a mail's header, is no part of it.
        do
            Next();
        while (!IsAtMessageEnd);

        while (!IsAtFileEnd)
            yield return (Key["CCSDS_".Length..^"_VERS".Length].ToString().ToUpperInvariant(), Value.ToString());
    }

    public void Next()
    {
        do
        {
            control.Cancellation.ThrowIfCancellationRequested();
            IsAtFileEnd = !reader.Read();
            if (Text.StartsWith("COMMENT", AnyCase))
                OnComment?.Invoke(Text);
        }
        while (!IsAtFileEnd && (Text.IsEmpty || Text.StartsWith("COMMENT", AnyCase)));
    }

    public bool Is(string marker) => Text.Equals(marker, AnyCase);

    public bool HasKey(string key) => Key.Equals(key, AnyCase);

    /// <param name="otherwise">What else could stand here.</param>
    public string RequireKey(string otherwise) => Key.IsEmpty || IsAtMessageEnd ? throw Unexpected(otherwise) : Key.ToString();

    /// <summary>Whether the file stops in a number that has clearly fewer digits than the one before it.</summary>
    public bool IsCutShort(ReadOnlySpan<char> number, ReadOnlySpan<char> before) =>
        reader.IsUnfinished && !Text.EndsWith(']') && AfterPoint(before) >= 6
        && AfterPoint(before) - AfterPoint(number) >= (before.ContainsAny('e', 'E') ? 1 : 3);

    public CislunarException Unexpected(string expected) =>
        Invalid($"Expected {expected}, and found {(IsAtFileEnd ? "nothing" : Faults.Quote(Text))}. Correct the file, or get it again.");

    /// <summary>A fault in the line where the file stops is put down to truncation.</summary>
    public CislunarException Invalid(string causeAndWayOut, ErrorId? id = null) => IsAtFileEnd || reader.IsUnfinished
        ? reader.Fault(TruncatedFile, $"The file ends here, and may be truncated. {causeAndWayOut}")
        : reader.Fault(id ?? InvalidMessage, causeAndWayOut);

    private static int AfterPoint(ReadOnlySpan<char> number) => number.IndexOf('.') is >= 0 and int point ? number.Length - point - 1 : 0;
}
