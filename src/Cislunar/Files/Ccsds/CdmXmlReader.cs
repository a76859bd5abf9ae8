using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads CDMs in XML, alone or gathered in an NDM. The keys are those of KVN, whatever elements group them.</summary>
internal static class CdmXmlReader
{
    public static IEnumerable<CdmMessage> Read(Import import) =>
        import.ReadXml(cursor => NdmXml.Messages(cursor, import, "cdm").Select(kind => Message(kind, cursor, import)));

    private static CdmMessage Message(string kind, XmlCursor cursor, Import import)
    {
        var message = new CdmMessage(import, kind, cursor.Node.GetAttribute("version") ?? "", cursor.Line);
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
