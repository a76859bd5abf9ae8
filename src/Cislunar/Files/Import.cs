using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>One reading of one file: what every format's reader is given.</summary>
internal sealed class Import(string path, byte[] head, ImportOptions options, RunControl control)
{
    private readonly HashSet<string> warned = [];

    public string Path => path;

    /// <summary>The first bytes of the file.</summary>
    public ReadOnlySpan<byte> Head => head;

    /// <summary>The first bytes, as text.</summary>
    public string HeadText => field ??= TextFile.Decode(head);

    public ImportOptions Options => options;

    public RunControl Control => control;

    public TextReader OpenText() => TextFile.Open(path, warning => Say("Encoding", warning), head);

    /// <summary>Streams what a reader makes of the lines. A fault is led by the file and the line that has been reached.</summary>
    public IEnumerable<T> ReadLines<T>(Func<LineReader, IEnumerable<T>> read)
    {
        using var lines = new LineReader(OpenText(), path);
        foreach (var item in read(lines).At(path, () => lines.Number))
            yield return item;
    }

    /// <summary>The same for the nodes of XML.</summary>
    public IEnumerable<T> ReadXml<T>(Func<XmlCursor, IEnumerable<T>> read)
    {
        using var cursor = new XmlCursor(OpenText(), path, HeadText, control.Cancellation);
        foreach (var item in read(cursor).At(path, () => cursor.Line))
            yield return item;
    }

    /// <summary>Warns of the first case of each kind, since a file may hold a million alike.</summary>
    public void Warn(string kind, string warning, long? line = null) =>
        Say(kind, $"{(line is { } number ? Faults.Place(path, number) : path)}: {warning}");

    private void Say(string kind, string warning)
    {
        if (warned.Add(kind))
            control.Warn(kind, warning);
    }
}
