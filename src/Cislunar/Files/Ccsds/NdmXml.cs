using System.Xml;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Finds the messages of an XML file, which is one message or an NDM that gathers several.</summary>
internal static class NdmXml
{
    /// <summary>Stops on each message of the wanted kinds, and on a root of any other kind, for the caller to refuse.</summary>
    public static IEnumerable<string> Messages(XmlCursor cursor, Import import, params string[] wanted)
    {
        while (cursor.Next())
        {
            if (cursor.Node is not { NodeType: XmlNodeType.Element } node)
                continue;
            if (wanted.Contains(node.LocalName) || node is { Depth: 0, LocalName: not "ndm" })
                yield return node.LocalName;
            else if (node.Depth == 1 && node.GetAttribute("version") is not null)
                import.Warn("OtherMessage", $"A message of type {Faults.Quote(node.LocalName)} is passed over.", cursor.Line);
        }
    }
}
