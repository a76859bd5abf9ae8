using System.Xml;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads CDMs in XML, alone or gathered in an NDM. The keys are those of KVN, whatever elements group them.</summary>
internal static class CdmXmlReader
{
    public static IEnumerable<CdmMessage> Read(Import import)
    {
        using var cursor = import.OpenXml();
        foreach (var message in Messages(cursor, import).At(import.Path, () => cursor.Line))
            yield return message;
    }

    private static IEnumerable<CdmMessage> Messages(XmlCursor cursor, Import import)
    {
        while (cursor.Next())
        {
            if (cursor.Node is not { NodeType: XmlNodeType.Element } node)
                continue;
            if (node is { LocalName: "cdm" } or { Depth: 0, LocalName: not "ndm" })
                yield return Message(cursor, import);
            else if (node.Depth == 1 && node.GetAttribute("version") is not null)
                import.Warn("OtherMessage", $"A message of type {Faults.Quote(node.LocalName)} is passed over.", cursor.Line);
        }
    }

    private static CdmMessage Message(XmlCursor cursor, Import import)
    {
        var message = new CdmMessage(import, cursor.Node.LocalName, cursor.Node.GetAttribute("version") ?? "", cursor.Line);
        foreach (string key in cursor.Descendants().Where(element => char.IsUpper(element[0])))
        {
            var (line, unit, value) = (cursor.Line, cursor.Node.GetAttribute("units"), cursor.Content());
            if (key == "COMMENT")
                message.Comment(value, line);
            else
                message.Add(key, value, line, unit);
        }
        return message;
    }
}
