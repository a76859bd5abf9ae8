using System.Text.RegularExpressions;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads OEM and OPM files of KEY = value lines. A file may hold several messages, one after another.</summary>
internal sealed partial class OdmKvnReader(KvnLines lines, Import import, OdmPass pass)
{
    public static bool Recognizes(string head) => VersionLine().IsMatch(head);

    public static IEnumerable<OdmPart> Read(Import import, OdmPass pass) => import.ReadLines(text =>
    {
        var lines = new KvnLines(text, import.Control) { OnComment = comment => OdmVocabulary.CheckComment(comment, import, text.Number) };
        return new OdmKvnReader(lines, import, pass).Messages();
    });

    [GeneratedRegex(@"(^|[\r\n])[ \t]{0,80}CCSDS_[A-Z]{3}_VERS[ \t]*=", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VersionLine();

    private IEnumerable<OdmPart> Messages()
    {
        foreach (var (kind, version) in lines.Messages())
        {
            if (kind is not ("OEM" or "OPM" or "OCM"))
                throw OdmKeys.OtherMessage(kind);
            OdmKeys.RequireVersion(kind, version);
            foreach (var part in kind == "OEM" ? Oem() : kind == "OPM" ? Opm() : Ocm())
                yield return part;
        }
    }

    private IEnumerable<OdmPart> Ocm() => new OcmReader(import, pass).Parts(OcmKvnSections.Read(lines, import));

    private IEnumerable<OdmPart> Opm()
    {
        var keys = new KeyBlock(import.Path, "OPM", lines.Number);
        List<OdmManeuver> maneuvers = [];
        string previous = "";
        for (lines.Next(); !lines.IsAtMessageEnd; lines.Next())
        {
            if (lines.Is("META_START") || lines.Is("META_STOP"))
                continue;
            string key = lines.RequireKey("a line of KEY = value").ToUpperInvariant(), value = lines.Value.ToString();
            if (key.StartsWith("MAN_", StringComparison.Ordinal))
            {
                // Nothing marks the start of a manoeuvre but that a key comes again.
                if (maneuvers is not [.., var last] || last.Keys.Lists(key))
                    maneuvers.Add(new(new KeyBlock(import.Path, "manoeuvre", lines.Number)));
                maneuvers[^1].Keys.Add(Checked(key, OdmVocabulary.Opm), value, lines.Number);
            }
            else if (!key.StartsWith("USER_DEFINED", StringComparison.Ordinal))
            {
                keys.Add(Checked(key, OdmVocabulary.Opm), value, lines.Number);
            }
            if (key is "Z_DOT" or "CZ_DOT_Z_DOT" or "MAN_DV_3" && lines.IsCutShort(value, previous))
                WarnOfCut();
            previous = value;
        }

        var metadata = new OdmMetadata(keys, isOfEphemeris: false);
        var state = OdmState.From(keys, metadata.Scale);
        var covariance = keys.Has("COV_REF_FRAME") || OdmKeys.Triangle.Any(cell => keys.Has(cell.Key))
            ? OdmCovariance.From(keys, state.Epoch)
            : null;
        return covariance is null ? [metadata, state, .. maneuvers] : [metadata, state, covariance, .. maneuvers];
    }

    private IEnumerable<OdmPart> Oem()
    {
        for (lines.Next(); !lines.Is("META_START"); lines.Next())
            Checked(lines.RequireKey("META_START"), OdmVocabulary.Header);
        while (!lines.IsAtMessageEnd)
        {
            var metadata = Metadata();
            yield return metadata;
            for (lines.Next(); !lines.IsAtMessageEnd && !lines.Is("META_START"); lines.Next())
            {
                if (lines.Is("COVARIANCE_START"))
                {
                    foreach (var covariance in Covariances(metadata))
                        yield return covariance;
                }
                else if (pass == OdmPass.States)
                {
                    yield return State(metadata);
                }
            }
        }
    }

    private OdmMetadata Metadata()
    {
        var keys = new KeyBlock(import.Path, "metadata", lines.Number);
        for (lines.Next(); !lines.Is("META_STOP"); lines.Next())
            keys.Add(Checked(lines.RequireKey("META_STOP"), OdmVocabulary.Metadata), lines.Value.ToString(), lines.Number);
        return new(keys, isOfEphemeris: true);
    }

    private OdmState State(OdmMetadata metadata)
    {
        if (!char.IsAsciiDigit(lines.Text[0]))
            throw lines.Unexpected("a state, META_START or COVARIANCE_START");
        var fields = new KvnFields(lines.Text);
        int count = fields.Count - 1;
        if (count is not (6 or 9))
            throw lines.Invalid(Invariant($"The state has {count} values after its epoch. Give 6, or 9 with accelerations."));

        var epoch = EpochText.Parse(fields.Word(), metadata.Scale);
        Span<double> values = stackalloc double[6];
        for (int i = 0; i < 6; i++)
            values[i] = fields.Number(OdmKeys.Components[i], OdmKeys.ComponentUnit(i));
        if (count == 6 && lines.IsCutShort(fields.Last, fields.BeforeLast))
        {
            if (metadata.StopsAfter(epoch))
                throw lines.Invalid("The last number is incomplete.");
            WarnOfCut();
        }
        for (int i = 6; i < count; i++)
            fields.Number("An acceleration", "km/s**2");
        return new(lines.Number, epoch, Units.State(values));
    }

    private IEnumerable<OdmCovariance> Covariances(OdmMetadata metadata)
    {
        for (lines.Next(); !lines.Is("COVARIANCE_STOP");)
        {
            if (lines.IsAtMessageEnd || lines.Is("META_START"))
                throw lines.Unexpected("COVARIANCE_STOP");
            if (pass == OdmPass.Covariances)
                yield return Covariance(metadata);
            else
                lines.Next();
        }
    }

    /// <summary>Reads from the EPOCH line, and stops on the line after the sixth row.</summary>
    private OdmCovariance Covariance(OdmMetadata metadata)
    {
        if (!lines.HasKey("EPOCH"))
            throw lines.Invalid("A covariance comes before its epoch. Start each with a line EPOCH = time.", InvalidCovariance);
        var (line, epoch) = (lines.Number, EpochText.Parse(lines.Value, metadata.Scale));
        lines.Next();
        string? frame = lines.HasKey("COV_REF_FRAME") ? lines.Value.ToString() : null;
        if (frame is not null)
            lines.Next();
        else if (!lines.Key.IsEmpty && !lines.HasKey("EPOCH"))
            throw lines.Invalid($"A covariance has no key {Faults.Quote(lines.Key)}. Check its spelling.", InvalidCovariance);

        var triangle = new double[OdmKeys.Triangle.Count];
        for (int row = 1, next = 0; row <= 6; row++, lines.Next())
        {
            var fields = new KvnFields(lines.Text);
            int count = lines.IsMarkerOrKey ? 0 : fields.Count;
            if (count != row)
                throw lines.Invalid(Invariant($"Row {row} of the covariance has {count} values. Give {row}."), InvalidCovariance);
            for (int column = 0; column < row; column++, next++)
                triangle[next] = fields.Number(OdmKeys.Triangle[next].Key, OdmKeys.Triangle[next].Unit);
        }
        return lines.IsMarkerOrKey
            ? new(line, epoch, frame is "" ? null : frame, triangle)
            : throw lines.Invalid("The covariance has a seventh row. Give six, and start the next with EPOCH = time.", InvalidCovariance);
    }

    private string Checked(string key, OdmVocabulary vocabulary)
    {
        vocabulary.Check(key, import, lines.Number);
        return key;
    }

    private void WarnOfCut() =>
        import.Warn("Cut", "The file ends in a short number with no line break. Check that it is not truncated.", lines.Number);
}
