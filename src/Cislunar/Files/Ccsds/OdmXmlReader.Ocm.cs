namespace Cislunar.Files;

// Splits an OCM in XML into its sections.
internal sealed partial class OdmXmlReader
{
    private IEnumerable<OdmPart> Ocm() => new OcmReader(import, pass).Parts(OcmSections());

    private IEnumerable<OcmSection> OcmSections()
    {
        OdmKeys.RequireVersion("OCM", xml.GetAttribute("version") ?? "");
        foreach (string element in cursor.Descendants().Where(element => element is "metadata" or "traj" or "cov" or "man"))
        {
            using var children = cursor.Descendants().Where(child => child != "COMMENT").GetEnumerator();
            bool hasChild = children.MoveNext();
            IEnumerable<(string, long)> Rows()
            {
                for (; hasChild; hasChild = children.MoveNext())
                {
                    long line = Line;
                    yield return children.Current == $"{element}Line"
                        ? (cursor.Content(), line)
                        : throw Invalid($"<{children.Current}> comes among the rows of <{element}>. Move it before them.");
                }
            }

            string name = element == "metadata" ? "META" : element.ToUpperInvariant();
            var section = new OcmSection(name, new(import.Path, $"<{element}>", Line), Rows());
            for (; hasChild && children.Current != $"{element}Line"; hasChild = children.MoveNext())
                section.Add(children.Current, line: Line, value: cursor.Content(), import: import);
            yield return section;
            _ = section.Rows.Count();
        }
    }
}
