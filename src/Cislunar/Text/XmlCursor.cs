using System.Text;
using System.Xml;

namespace Cislunar.Text;

/// <summary>Steps through the nodes of an XML file within the limits on its size. No DTD is ever read.</summary>
internal sealed class XmlCursor : IDisposable
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreProcessingInstructions = true,
    };

    private readonly TextReader file;
    private readonly MeteredText text;
    private readonly string path, head;
    private readonly CancellationToken cancellation;

    /// <param name="file">The text, which is disposed with this.</param>
    /// <param name="path">What messages call the file.</param>
    /// <param name="head">The start of the text, where a DTD would be.</param>
    /// <param name="cancellation">Checked at every node.</param>
    public XmlCursor(TextReader file, string path, string head, CancellationToken cancellation)
    {
        (this.file, text, this.path, this.head, this.cancellation) = (file, new(file), path, head, cancellation);
        Node = XmlReader.Create(text, Settings);
    }

    /// <summary>For looking at the current node. Only the cursor moves it.</summary>
    public XmlReader Node { get; }

    public long Line => ((IXmlLineInfo)Node).LineNumber;

    public static bool Recognizes(string head) => head.AsSpan().TrimStart() is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..];

    /// <summary>Stops on each element within the current one, and ends on its closing tag.</summary>
    public IEnumerable<string> Descendants()
    {
        if (Node.IsEmptyElement)
            yield break;
        for (int depth = Node.Depth; Next() && Node.Depth > depth;)
        {
            if (Node.NodeType == XmlNodeType.Element)
                yield return Node.LocalName;
        }
    }

    public void PassOver() => _ = Descendants().Count();

    /// <summary>The text of the current element, which may hold no other.</summary>
    public string Content()
    {
        var content = new StringBuilder();
        for (bool isOpen = !Node.IsEmptyElement; isOpen && Next() && Node.NodeType != XmlNodeType.EndElement;)
        {
            if (Node.NodeType == XmlNodeType.Element)
            {
                throw new CislunarException(
                    InvalidMessage, $"{Faults.Quote(Node.LocalName)} is an element where a value should be. Correct the file.");
            }
            if (Node.NodeType != XmlNodeType.Comment && content.Append(Node.Value).Length > Limits.LineLength)
                throw Faults.LongLine();
        }
        return content.ToString().Trim();
    }

    public bool Next()
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            text.StartItem();
            bool found = Node.Read();

            // Asking for the value finishes a node that is parsed lazily, so that its faults arise here.
            if (Node.Value.Length > Limits.LineLength)
                throw Faults.LongLine();
            if (Node.NodeType == XmlNodeType.Element)
                Limits.Require(Node.Depth + 1, Limits.XmlDepth, "levels of XML", "Check that this is the right file.");
            return found;
        }
        catch (XmlException fault)
        {
            var (id, cause) = head.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? (DtdProhibited, "The XML has a DTD, which is never read. Remove the DOCTYPE")
                : text.IsSpent
                    ? (TruncatedFile, "The XML ends with elements still open, so the file is truncated. Get it again")
                    : (InvalidXml, $"The XML is not well formed: {string.Concat(fault.Message.Take(200))} Correct the file");
            throw new CislunarException(id, $"{cause}.", fault).At(path, fault.LineNumber);
        }
    }

    public void Dispose()
    {
        Node.Dispose();
        file.Dispose();
    }
}
