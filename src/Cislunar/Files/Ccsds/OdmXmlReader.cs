using System.Text;
using System.Xml;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads OEM and OPM files in XML, alone or gathered in an NDM. Namespaces play no part, and no DTD is ever read.</summary>
internal sealed partial class OdmXmlReader(XmlReader xml, MeteredText text, Import import, OdmPass pass)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreProcessingInstructions = true,
    };

    private long Line => ((IXmlLineInfo)xml).LineNumber;

    public static bool Recognizes(string head) => head.AsSpan().TrimStart() is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..];

    public static IEnumerable<OdmPart> Read(Import import, OdmPass pass)
    {
        using var file = import.OpenText();
        var text = new MeteredText(file);
        using var xml = XmlReader.Create(text, Settings);
        var reader = new OdmXmlReader(xml, text, import, pass);
        foreach (var part in reader.Messages().At(import.Path, () => reader.Line))
            yield return part;
    }

    private IEnumerable<OdmPart> Messages()
    {
        while (Next())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName is "oem" or "opm" or "ocm")
            {
                foreach (var part in xml.LocalName == "ocm" ? Ocm() : Message(xml.LocalName.ToUpperInvariant()))
                    yield return part;
            }
            else if (xml is { Depth: 0, LocalName: not "ndm" })
            {
                throw OdmKeys.OtherMessage(xml.LocalName);
            }
            else if (xml.Depth == 1 && xml.GetAttribute("version") is not null)
            {
                import.Warn("OtherMessage", $"A message of type {Faults.Quote(xml.LocalName)} is passed over.", Line);
            }
        }
    }

    private IEnumerable<OdmPart> Message(string kind)
    {
        OdmKeys.RequireVersion(kind, xml.GetAttribute("version") ?? "");
        OdmMetadata? metadata = null;
        Epoch? opmEpoch = null;
        TimeScale Scale() => metadata?.Scale ?? throw Invalid($"<{xml.LocalName}> comes before its segment's <metadata>. Reorder them.");

        foreach (string element in Descendants())
        {
            switch (element)
            {
                case "segment":
                    (metadata, opmEpoch) = (null, null);
                    break;
                case "metadata":
                    yield return metadata = new(Keys(OdmVocabulary.Metadata), isOfEphemeris: kind == "OEM");
                    break;
                case "stateVector" when pass == OdmPass.States || kind == "OPM":
                    var scale = Scale();
                    var state = OdmState.From(Keys(OdmVocabulary.State), scale);
                    opmEpoch = kind == "OPM" ? state.Epoch : null;
                    yield return state;
                    break;
                case "covarianceMatrix" when pass == OdmPass.Covariances:
                    scale = Scale();
                    var keys = Keys(OdmVocabulary.Covariance);
                    yield return OdmCovariance.From(keys, opmEpoch ?? keys.Epoch("EPOCH", scale));
                    break;
                case "maneuverParameters":
                    OdmKeys.WarnOfManoeuvre(import, Line);
                    break;
                case "stateVector" or "covarianceMatrix":
                    PassOver();
                    break;
                default:
                    OdmVocabulary.Xml.Check(element, import, Line);
                    break;
            }
        }
    }

    /// <summary>Stops on each element within the current one, and ends on its closing tag.</summary>
    private IEnumerable<string> Descendants()
    {
        if (xml.IsEmptyElement)
            yield break;
        for (int depth = xml.Depth; Next() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml.LocalName;
        }
    }

    private void PassOver() => _ = Descendants().Count();

    private KeyBlock Keys(OdmVocabulary vocabulary)
    {
        var keys = new KeyBlock(import.Path, $"<{xml.LocalName}>", Line);
        foreach (string key in Descendants())
        {
            var (line, unit, value) = (Line, xml.GetAttribute("units") ?? xml.GetAttribute("unit"), Content());
            if (key == "COMMENT")
            {
                OdmVocabulary.CheckComment(value, import, line);
                continue;
            }
            vocabulary.Check(key, import, line);
            keys.Add(key, value, line, unit);
        }
        return keys;
    }

    private string Content()
    {
        var content = new StringBuilder();
        for (bool isOpen = !xml.IsEmptyElement; isOpen && Next() && xml.NodeType != XmlNodeType.EndElement;)
        {
            if (xml.NodeType == XmlNodeType.Element)
                throw Invalid($"{Faults.Quote(xml.LocalName)} is an element where a value should be. Correct the file.");
            if (xml.NodeType != XmlNodeType.Comment && content.Append(xml.Value).Length > Limits.LineLength)
                throw Faults.LongLine();
        }
        return content.ToString().Trim();
    }

    private bool Next()
    {
        import.Control.Cancellation.ThrowIfCancellationRequested();
        try
        {
            text.StartItem();
            bool found = xml.Read();

            // Asking for the value finishes a node that is parsed lazily, so that its faults arise here.
            if (xml.Value.Length > Limits.LineLength)
                throw Faults.LongLine();
            if (xml.NodeType == XmlNodeType.Element)
                Limits.Require(xml.Depth + 1, Limits.XmlDepth, "levels of XML", "Check that the file is a CCSDS message.");
            return found;
        }
        catch (XmlException fault)
        {
            var (id, cause) = import.HeadText.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? ("DtdProhibited", "The XML has a DTD, which is never read. Remove the DOCTYPE")
                : text.IsSpent
                    ? ("TruncatedFile", "The XML ends with elements still open, so the file is truncated. Get it again")
                    : ("InvalidXml", $"The XML is not well formed: {string.Concat(fault.Message.Take(200))} Correct the file");
            throw new CislunarException(id, $"{cause}.", fault).At(import.Path, fault.LineNumber);
        }
    }

    private static CislunarException Invalid(string causeAndWayOut) => new("InvalidMessage", causeAndWayOut);
}
