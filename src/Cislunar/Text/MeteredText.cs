namespace Cislunar.Text;

/// <summary>Keeps a parser that buffers a whole item, such as an XML value or a CSV row, from buffering without bound.</summary>
internal sealed class MeteredText(TextReader text) : TextReader
{
    /// <summary>Parsers read ahead and double their buffers, so the caller checks the exact limit on the item that it gets.</summary>
    private const int Allowance = 4 * Limits.LineLength;

    private long taken;

    /// <summary>Whether the parser has been given all of the text.</summary>
    public bool IsSpent { get; private set; }

    public void StartItem() => taken = 0;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = text.Read(buffer);
        IsSpent |= count == 0 && !buffer.IsEmpty;
        return (taken += count) <= Allowance ? count : throw Faults.LongLine();
    }
}
