using System.Xml;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads OEM and OPM files in XML, alone or gathered in an NDM. Namespaces play no part, and no DTD is ever read.</summary>
internal sealed partial class OdmXmlReader(XmlCursor cursor, Import import, OdmPass pass)
{
    private readonly XmlReader xml = cursor.Node;

    private long Line => cursor.Line;

    public static IEnumerable<OdmPart> Read(Import import, OdmPass pass) =>
        import.ReadXml(cursor => new OdmXmlReader(cursor, import, pass).Messages());

    private IEnumerable<OdmPart> Messages() => NdmXml.Messages(cursor, import, "oem", "opm", "ocm").SelectMany(kind => kind switch
    {
        "oem" or "opm" => Message(kind.ToUpperInvariant()),
        "ocm" => Ocm(),
        _ => throw OdmKeys.OtherMessage(kind),
    });

    private IEnumerable<OdmPart> Message(string kind)
    {
        OdmKeys.RequireVersion(kind, xml.GetAttribute("version") ?? "");
        OdmMetadata? metadata = null;
        Epoch? opmEpoch = null;
        TimeScale Scale() => metadata?.Scale ?? throw Invalid($"<{xml.LocalName}> comes before its segment's <metadata>. Reorder them.");

        foreach (string element in cursor.Descendants())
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
                case "maneuverParameters" when kind == "OPM":
                    yield return new OdmManeuver(Keys(OdmVocabulary.Opm));
                    break;
                case "maneuverParameters":
                    OdmKeys.WarnOfManoeuvre(import, Line);
                    break;
                case "stateVector" or "covarianceMatrix":
                    cursor.PassOver();
                    break;
                default:
                    OdmVocabulary.Xml.Check(element, import, Line);
                    break;
            }
        }
    }

    private KeyBlock Keys(OdmVocabulary vocabulary)
    {
        var keys = new KeyBlock(import.Path, $"<{xml.LocalName}>", Line);
        foreach (string key in cursor.Descendants())
        {
            var (line, unit, value) = (Line, xml.GetAttribute("units") ?? xml.GetAttribute("unit"), cursor.Content());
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

    private static CislunarException Invalid(string causeAndWayOut) => new(InvalidMessage, causeAndWayOut);
}
