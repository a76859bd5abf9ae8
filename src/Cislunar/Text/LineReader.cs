namespace Cislunar.Text;

/// <summary>Numbered lines of bounded length, ended by LF, CRLF or CR. Memory does not grow with the file.</summary>
/// <param name="text">The text, which is disposed with this.</param>
/// <param name="name">What messages call the file.</param>
internal sealed class LineReader(TextReader text, string name) : IDisposable
{
    private char[] buffer = new char[1 << 14];
    private int next, end;
    private Range line;
    private bool afterReturn;

    public string Name => name;

    /// <summary>The number of the current line, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The current line without its ending, valid until the next <see cref="Read"/>.</summary>
    public ReadOnlySpan<char> Line => buffer.AsSpan(line);

    /// <summary>Whether the file stops in the current line, as one that was cut short does.</summary>
    public bool IsUnfinished { get; private set; }

    /// <summary>The lines of a file, which <see cref="TextFile"/> opens.</summary>
    public static LineReader Open(string path, Action<string>? warn = null) => new(TextFile.Open(path, warn), path);

    /// <summary>Moves to the next line.</summary>
    /// <returns>False at the end of the file.</returns>
    public bool Read()
    {
        line = default;
        if (afterReturn && (next < end || Fill()) && buffer[next] == '\n')
            next++;
        afterReturn = false;

        int length = 0, found;
        while ((found = buffer.AsSpan((next + length)..end).IndexOfAny('\n', '\r')) < 0)
        {
            length = end - next;
            if (length > Limits.LineLength || !Fill())
                break;
        }
        if (found < 0 && length == 0)
            return false;

        Number++;
        IsUnfinished = found < 0;
        length += Math.Max(found, 0);
        if (length > Limits.LineLength)
            throw Faults.LongLine().At(name, Number);
        line = next..(next + length);
        next += length;
        afterReturn = !IsUnfinished && buffer[next++] == '\r';
        return true;
    }

    /// <summary>An error that names the file and the current line.</summary>
    public CislunarException Fault(ErrorId id, string causeAndWayOut) => new CislunarException(id, causeAndWayOut).At(name, Number);

    public void Dispose() => text.Dispose();

    /// <summary>Moves what is unread to the front of the buffer, and reads more behind it.</summary>
    private bool Fill()
    {
        if (next > 0)
        {
            buffer.AsSpan(next..end).CopyTo(buffer);
            (next, end) = (0, end - next);
        }
        if (end == buffer.Length)
            Array.Resize(ref buffer, 2 * end);
        int count = text.Read(buffer, end, buffer.Length - end);
        end += count;
        return count > 0;
    }
}
