using Cislunar.Frames;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Reads the Cartesian trajectories and covariances of one OCM. Each TRAJ section is a segment.</summary>
internal sealed class OcmReader(Import import, OdmPass pass)
{
    /// <summary>The keys of a TRAJ section that an OEM has too, with its names for them and the OCM's defaults.</summary>
    private static readonly (string Key, string InOem, string? Default)[] SegmentKeys =
    [
        ("CENTER_NAME", "CENTER_NAME", "EARTH"),
        ("TRAJ_REF_FRAME", "REF_FRAME", "ICRF3"),
        ("TRAJ_FRAME_EPOCH", "REF_FRAME_EPOCH", null),
        ("USEABLE_START_TIME", "USEABLE_START_TIME", null),
        ("USEABLE_STOP_TIME", "USEABLE_STOP_TIME", null),
        ("INTERPOLATION", "INTERPOLATION", null),
        ("INTERPOLATION_DEGREE", "INTERPOLATION_DEGREE", null),
    ];

    private static readonly string[] NameKeys = ["OBJECT_NAME", "INTERNATIONAL_DESIGNATOR", "OBJECT_DESIGNATOR"];

    private KeyBlock? meta;
    private Epoch zero;

    public IEnumerable<OdmPart> Parts(IEnumerable<OcmSection> sections)
    {
        List<(OdmMetadata Metadata, Epoch First, Epoch Last)> segments = [];
        List<OdmCovariance> covariances = [];
        foreach (var section in sections)
        {
            if (section.Name == "META")
            {
                meta = section.Keys;
                var scale = meta.Has("TIME_SYSTEM") ? meta.Read("TIME_SYSTEM", name => EpochText.ParseScale(name)) : TimeScale.Utc;
                zero = meta.Epoch("EPOCH_TZERO", scale);
            }
            else if (section.Name == "TRAJ" && Width(section, "TRAJ_TYPE") is { } width)
            {
                var (metadata, units) = (Metadata(section.Keys), UnitsOf(section.Keys, "TRAJ_UNITS"));
                if (pass == OdmPass.States)
                    yield return metadata;
                (Epoch First, Epoch Last)? span = null;
                foreach (var (line, epoch, values) in Rows(section, width, InvalidMessage))
                {
                    span = (span?.First ?? epoch, epoch);
                    if (pass == OdmPass.States)
                        yield return new OdmState(line, epoch, Units.State([.. values.Zip(units, (value, unit) => value * unit)]));
                }
                segments.Add((metadata, span?.First ?? zero, span?.Last ?? zero));
            }
            else if (section.Name == "COV" && pass == OdmPass.Covariances && Width(section, "COV_TYPE") is { } size)
            {
                covariances.AddRange(Covariances(section, size));
            }
            else if (section.Name == "MAN")
            {
                OdmKeys.WarnOfManoeuvre(import, section.Keys.Line);
            }
        }
        if (segments is [])
            throw new CislunarException(NoStates, "The OCM has no trajectory of type CARTPV or CARTPVA. Get one that has.");

        // Covariances follow all the trajectories, and belong to whichever span their epochs. The last takes those that none does.
        bool Spans(int i, Epoch epoch) => epoch >= segments[i].First && epoch <= segments[i].Last;
        for (int i = 0; pass == OdmPass.Covariances && i < segments.Count; i++)
        {
            yield return segments[i].Metadata;
            bool IsLoose(Epoch epoch) => i == segments.Count - 1 && !Enumerable.Range(0, i).Any(other => Spans(other, epoch));
            foreach (var covariance in covariances.Where(each => Spans(i, each.Epoch) || IsLoose(each.Epoch)).OrderBy(each => each.Epoch))
                yield return covariance;
        }
    }

    /// <summary>The kilometres in the unit of each component. A covariance may list its units squared.</summary>
    private static double[] UnitsOf(KeyBlock keys, string key) => !keys.Has(key) ? [1, 1, 1, 1, 1, 1] : keys.Read<double[]>(key, text =>
    {
        string[] units = text.Trim('[', ']').Replace("**2", "", StringComparison.Ordinal).Split(',', StringSplitOptions.TrimEntries);
        if (key == "COV_UNITS" && units.All(unit => unit.StartsWith("km", StringComparison.OrdinalIgnoreCase)))
            return [1, 1, 1, 1, 1, 1];
        return
        [
            .. Enumerable.Range(0, 6).Select(i => Units.OfComponent(i, units.ElementAtOrDefault(i) ?? "")
                ?? throw new CislunarException(UnknownUnit, $"{key} is {Faults.Quote(text)}. Give [km, km, km, km/s, km/s, km/s].")),
        ];
    });

    /// <returns>The elements of a state, or null with a warning where they are not positions and velocities.</returns>
    private int? Width(OcmSection section, string key)
    {
        if (meta is null)
            throw new CislunarException(InvalidMessage, $"{section.Name} comes before the metadata. Reorder them.");
        string type = section.Keys.OptionalText(key)?.ToUpperInvariant() ?? "CARTPV";
        if (type is "CARTPV" or "CARTPVA")
            return type == "CARTPV" ? 6 : 9;
        import.Warn(key, $"A section of {key} {Faults.Quote(type)} is left out. Only CARTPV and CARTPVA are read.", section.Keys.Line);
        return null;
    }

    private OdmMetadata Metadata(KeyBlock keys)
    {
        var standard = new KeyBlock(import.Path, "trajectory", keys.Line);
        standard.Add("TIME_SYSTEM", EpochText.NameOf(zero.Scale), keys.Line);
        standard.Add("OBJECT_NAME", NameKeys.Select(meta!.OptionalText).OfType<string>().FirstOrDefault() ?? "", keys.Line);
        standard.Add("OBJECT_ID", meta.OptionalText("INTERNATIONAL_DESIGNATOR") ?? "", keys.Line);
        foreach (var (key, inOem, fallback) in SegmentKeys)
        {
            string? value = keys.OptionalText(key) ?? (key == "INTERPOLATION_DEGREE" && keys.Has("INTERPOLATION") ? "3" : fallback);
            standard.Add(inOem, value ?? "", keys.Line);
        }
        if (keys.OptionalText("ORB_AVERAGING") is { } averaging && !averaging.Equals("OSCULATING", StringComparison.OrdinalIgnoreCase))
            import.Warn("Averaging", $"The states are means, by {Faults.Quote(averaging)}, and are taken as osculating.", keys.Line);
        return new(standard, isOfEphemeris: true);
    }

    private IEnumerable<OdmCovariance> Covariances(OcmSection section, int size)
    {
        var keys = section.Keys;
        string frame = keys.OptionalText("COV_REF_FRAME") ?? "TNW_INERTIAL";
        if (ReferenceFrame.Find(frame) is { IsOfDate: true } && keys.OptionalEpoch("COV_FRAME_EPOCH", zero.Scale) is { } held)
            frame = ReferenceFrame.HeldAt(frame, held);
        if (keys.Has("COV_SCALE_MIN") || keys.Has("COV_SCALE_MAX"))
            import.Warn("CovarianceScale", "The covariances are as listed, and not scaled by COV_SCALE_MIN or COV_SCALE_MAX.", keys.Line);

        // The two orderings WCC are whole matrices, with correlations in the other triangle.
        string ordering = keys.OptionalText("COV_ORDERING")?.ToUpperInvariant() ?? "LTM";
        if (ordering is not ("LTM" or "UTM" or "FULL" or "LTMWCC" or "UTMWCC"))
            throw new CislunarException(InvalidCovariance, $"COV_ORDERING is {Faults.Quote(ordering)}. Give LTM, UTM or FULL.");
        bool isWhole = ordering.Length > 3, isUpper = ordering[0] == 'U';
        bool IsListed(int row, int column) => isUpper ? column >= row : column <= row;
        var cells = Enumerable.Range(0, size * size).Select(i => (Row: i / size, Column: i % size))
            .Where(cell => isWhole || IsListed(cell.Row, cell.Column)).ToArray();
        double[] units = UnitsOf(keys, "COV_UNITS");
        foreach (var (line, epoch, values) in Rows(section, cells.Length, InvalidCovariance))
        {
            double[] triangle =
                [.. values.Where((_, i) => cells[i] is var (row, column) && int.Max(row, column) < 6 && IsListed(row, column))];
            yield return new(line, epoch, frame, OdmKeys.LowerTriangle(triangle, isUpper, i => units[i]));
        }
    }

    /// <summary>A time is a date, or else seconds past EPOCH_TZERO.</summary>
    private IEnumerable<(long Line, Epoch Epoch, double[] Values)> Rows(OcmSection section, int count, ErrorId id)
    {
        foreach (var (text, line) in section.Rows)
        {
            string[] words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length != count + 1)
                throw new CislunarException(id, Invariant($"The row has {words.Length} values. Give a time and {count} more."));
            var epoch = NumberText.TryParse(words[0], out double seconds)
                ? zero.AfterOwnSeconds(seconds)
                : EpochText.Parse(words[0], zero.Scale);
            yield return (line, epoch, [.. words[1..].Select(word => NumberText.Parse(word, "A value"))]);
        }
    }
}
