using System.Xml;
using Cislunar.Frames;
using Cislunar.Numerics;

namespace Cislunar.Files;

/// <summary>Writes the elements of the NDM/XML schema, unqualified.</summary>
internal sealed class OdmXmlSyntax(TextWriter text) : IOdmSyntax
{
    private readonly XmlWriter xml = XmlWriter.Create(text, new() { Indent = true, NewLineChars = "\n" });
    private Func<double, string> number = OdmWriter.Number;

    public void Begin(string kind, string version, IEnumerable<(string Key, string Value)> header, Func<double, string> number)
    {
        this.number = number;
        xml.WriteProcessingInstruction("xml", "version=\"1.0\" encoding=\"UTF-8\"");
        xml.WriteStartElement(kind.ToLowerInvariant());
        xml.WriteAttributeString("xmlns", "xsi", null, "http://www.w3.org/2001/XMLSchema-instance");
        xml.WriteAttributeString("xmlns", "ndm", null, "urn:ccsds:schema:ndmxml");
        xml.WriteAttributeString("id", $"CCSDS_{kind}_VERS");
        xml.WriteAttributeString("version", version);
        Element("header", header);
        xml.WriteStartElement("body");
    }

    public void Segment(
        IEnumerable<(string Key, string Value)> metadata,
        IEnumerable<(string Epoch, Vector6 Vector)> states,
        IEnumerable<(string? Epoch, Covariance Matrix)> covariances)
    {
        xml.WriteStartElement("segment");
        Element("metadata", metadata);
        xml.WriteStartElement("data");
        foreach (var (epoch, vector) in states)
            Element("stateVector", OdmKeys.Components.Select((key, i) => (key, number(vector[i]))).Prepend(("EPOCH", epoch)));
        foreach (var (epoch, matrix) in covariances)
        {
            var cells = OdmKeys.Triangle.Select(cell => (cell.Key, number(matrix[cell.Row, cell.Column])));
            Element("covarianceMatrix", epoch is null ? cells : cells.Prepend(("EPOCH", epoch)));
        }
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    public void End()
    {
        xml.WriteEndDocument();
        xml.Close();
        text.WriteLine();
    }

    private void Element(string name, IEnumerable<(string Key, string Value)> keys)
    {
        xml.WriteStartElement(name);
        foreach (var (key, value) in keys)
            xml.WriteElementString(key, value);
        xml.WriteEndElement();
    }
}
