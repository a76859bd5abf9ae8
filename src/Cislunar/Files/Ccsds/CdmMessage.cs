using Cislunar.Conjunctions;
using Cislunar.Ephemerides;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Text;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Gathers the keys of one CCSDS 508.0 message, from either syntax, and gives their meaning.</summary>
internal sealed class CdmMessage
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private static readonly string[] Axes = ["R", "T", "N", "RDOT", "TDOT", "NDOT"];

    /// <summary>Unlike the other messages, this one gives covariances in metres.</summary>
    private static readonly (string Key, string Unit)[] Triangle =
        [.. OdmKeys.Triangle.Select(cell => ($"C{Axes[cell.Row]}_{Axes[cell.Column]}", cell.Unit[1..]))];

    /// <summary>Keys that may be absent and that change the answer, so that a misspelt one must not go unseen.</summary>
    private static readonly (string Key, string[] Beginnings)[] OptionalKeys =
        [("ORBIT_CENTER", ["ORBIT_C", "CENTER", "CENTRE", "CENTRAL"]), ("HBR", ["HBR", "HARD"])];

    private readonly Import import;
    private readonly KeyBlock header;
    private readonly List<KeyBlock> objects = [];
    private readonly CdmRadius radius;

    public CdmMessage(Import import, string kind, string version, long line)
    {
        if (!kind.Equals("CDM", AnyCase))
            throw new CislunarException(UnsupportedMessageIsNoCdm, $"This is a message of type {Faults.Quote(kind)}, and not a CDM.");
        if (!NumberText.TryParse(version, out double number) || number is < 1 or >= 3)
            throw new CislunarException(UnsupportedVersion, $"The CDM has version {Faults.Quote(version)}. Give version 1 or 2.");
        (this.import, header, radius) = (import, new(import.Path, "CDM", line), new(import));
    }

    public void Add(string key, string value, long line, string? unit = null)
    {
        if (key.Equals("OBJECT", AnyCase))
            objects.Add(new(import.Path, $"part on {Faults.Quote(value)}", line));
        Limits.Require(objects.Count, 2, "objects in one CDM", "Start each message with its version.");
        if (Array.Find(OptionalKeys, known => IsMisspelling(key, known.Key, known.Beginnings)).Key is { } meant)
            import.Warn($"UnknownKey.{key}", $"The standard has no key {Faults.Quote(key)}, so it is not used. Is {meant} meant?", line);

        // An optional value may be given as nothing, with or without its unit.
        var bare = value.AsSpan(0, value.IndexOf('[') is >= 0 and int open ? open : value.Length).Trim();
        bool isAbsent = bare.IsEmpty || bare.Equals("NaN", AnyCase) || bare.Equals("nil", AnyCase) || bare.Equals("null", AnyCase);
        if (!isAbsent && !key.StartsWith("USER_DEFINED", AnyCase))
            (objects is [.., var last] ? last : header).Add(key, value, line, unit);
    }

    public void Comment(ReadOnlySpan<char> text, long line) => radius.AddComment(text, line, objects.Count);

    public Conjunction ToConjunction()
    {
        try
        {
            var epoch = header.Epoch("TCA", TimeScale.Utc);
            var conjunction = new Conjunction(State("OBJECT1", epoch), State("OBJECT2", epoch), radius.Kilometres(header, objects))
            {
                MessageId = header.OptionalText("MESSAGE_ID"),
            };
            CheckMissDistance(conjunction.MissDistance);
            if (Conjunction.DoubtOfRadius(conjunction.HardBodyRadius) is { } doubt)
                import.Warn("HardBodyRadiusUnit", $"{doubt} An HBR with no unit is in metres.", header.Line);
            return conjunction;
        }
        catch (CislunarException fault)
        {
            throw fault.At(import.Path, header.Line);
        }
    }

    private static bool IsMisspelling(string key, string known, string[] beginnings) => !key.Equals(known, AnyCase)
        && Array.Exists(beginnings, beginning => key.StartsWith(beginning, AnyCase));

    private OrbitState State(string role, Epoch epoch)
    {
        var keys = objects.Find(each => each.OptionalText("OBJECT")?.Equals(role, AnyCase) == true)
            ?? throw new CislunarException(MissingKey, $"The CDM has no OBJECT = {role}. Check that the file is whole.");
        var state = new OrbitState(
            keys.OptionalText("OBJECT_NAME") ?? keys.OptionalText("OBJECT_DESIGNATOR") ?? role,
            epoch,
            Spellings.Center(keys.OptionalText("ORBIT_CENTER") ?? Body.Earth.Name),
            Spellings.Frame(keys.Text("REF_FRAME")),
            Vector6.From(i => keys.Number(OdmKeys.Components[i], OdmKeys.ComponentUnit(i))))
        {
            Mark = new(null, keys.OptionalText("INTERNATIONAL_DESIGNATOR")),
        };
        return state with { Covariance = CovarianceOf(state, keys) };
    }

    /// <summary>It is turned from the object's own axes as it stands, since a repair here would change the positions' part too.</summary>
    private Covariance? CovarianceOf(OrbitState state, KeyBlock keys)
    {
        if (!Triangle.Any(cell => keys.Has(cell.Key)))
        {
            import.Warn($"NoCovariance.{keys.Line}", $"{state.Name} has no covariance in RTN axes, and no other is read.", keys.Line);
            return null;
        }
        if (keys.OptionalText("COVARIANCE_METHOD")?.Equals("DEFAULT", AnyCase) == true)
            import.Warn($"DefaultCovariance.{keys.Line}", $"The covariance of {state.Name} is a default, not calculated.", keys.Line);

        var given = OdmKeys.FromTriangle(Triangle.Select(cell => keys.Number(cell.Key, cell.Unit) / 1e6));
        var own = keys.Read("REF_FRAME", _ => ReferenceFrame.Named(state.Frame)).At(state.Epoch);
        var local = new Orientation(LocalAxes.Rtn.At(own.ToIcrf(state.Vector)));
        return given.TransformAsGiven(error => own.FromIcrf(local.ToIcrf(error)));
    }

    /// <summary>The message's own figure is rounded and is not used, but it shows a state that is damaged.</summary>
    private void CheckMissDistance(double distance)
    {
        if (header.OptionalText("MISS_DISTANCE") is { } text && NumberText.TryParse(text.Split('[')[0], out double metres)
            && Math.Abs(metres / 1e3 - distance) > 0.02 + 0.02 * distance)
        {
            import.Warn(
                "MissDistance",
                Invariant($"MISS_DISTANCE is {metres} m, but the states are {1e3 * distance:F1} m apart, which is used."),
                header.Line);
        }
    }
}
