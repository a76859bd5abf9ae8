using System.Xml;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads ADES in XML. An observation's elements have the names of the columns of PSV, and are read as such a row.</summary>
internal static class AdesXmlReader
{
    public static IEnumerable<ObservationRow> Read(Import import) => import.ReadXml(cursor => Rows(cursor, import));

    private static IEnumerable<ObservationRow> Rows(XmlCursor cursor, Import import)
    {
        void Warn(string topic, string warning) => import.Warn(topic, warning, cursor.Line);
        (string[] Names, ObservationLayout Layout)? last = null;
        while (cursor.Next())
        {
            if (cursor.Node is not { NodeType: XmlNodeType.Element, LocalName: var element })
                continue;
            if (cursor.Node.Depth == 0 && element != "ades")
                throw new CislunarException(UnknownFormat, $"The XML is {Faults.Quote(element)}, not ades. Give a file of observations.");
            if (element is "radar" or "offset" or "occultation")
                import.Warn(element, ObservationRow.LeftOut(element == "radar" ? element : $"an {element}").Text, cursor.Line);
            if (element != "optical")
                continue;

            var fields = Fields(cursor).ToArray();
            string[] names = [.. fields.Select(field => field.Name)];
            if (last?.Names.SequenceEqual(names) != true)
                last = (names, new(names, '|', new(), Warn));
            if (last!.Value.Layout.Read([.. fields.Select(field => field.Value)]) is { } row)
                yield return row;
        }
    }

    private static IEnumerable<(string Name, string Value)> Fields(XmlCursor cursor)
    {
        foreach (string name in cursor.Descendants())
        {
            if (name == "localUse")
                cursor.PassOver();
            else
                yield return (name, cursor.Content());
        }
    }
}
