using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>The keys that CCSDS 502.0-B-3 allows in one part of a message. Any other may be a misspelling of one that matters.</summary>
internal sealed partial class OdmVocabulary(string part, params string[] lists)
{
    private const string HeaderKeys = "CLASSIFICATION CREATION_DATE ORIGINATOR MESSAGE_ID";
    private const string ObjectKeys = "OBJECT_NAME OBJECT_ID CENTER_NAME REF_FRAME REF_FRAME_EPOCH TIME_SYSTEM";
    private const string SpanKeys = "START_TIME USEABLE_START_TIME USEABLE_STOP_TIME STOP_TIME INTERPOLATION INTERPOLATION_DEGREE";
    private const string StateKeys = "EPOCH X Y Z X_DOT Y_DOT Z_DOT";

    private const string ParameterKeys =
        "SEMI_MAJOR_AXIS ECCENTRICITY INCLINATION RA_OF_ASC_NODE ARG_OF_PERICENTER TRUE_ANOMALY MEAN_ANOMALY GM "
        + "MASS SOLAR_RAD_AREA SOLAR_RAD_COEFF DRAG_AREA DRAG_COEFF "
        + "MAN_EPOCH_IGNITION MAN_DURATION MAN_DELTA_MASS MAN_REF_FRAME MAN_DV_1 MAN_DV_2 MAN_DV_3";

    private static readonly string CovarianceKeys = $"COV_REF_FRAME {string.Join(' ', OdmKeys.Triangle.Select(cell => cell.Key))}";

    private readonly FrozenSet<string> keys = lists.SelectMany(list => list.Split(' ')).ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static OdmVocabulary Header { get; } = new("a header", HeaderKeys);

    /// <summary>Some producers put the message's id here, where it does no harm.</summary>
    public static OdmVocabulary Metadata { get; } = new("metadata", ObjectKeys, SpanKeys, "MESSAGE_ID");

    public static OdmVocabulary State { get; } = new("a state", StateKeys, "X_DDOT Y_DDOT Z_DDOT");

    public static OdmVocabulary Covariance { get; } = new("a covariance", "EPOCH", CovarianceKeys);

    /// <summary>In KVN an OPM has no marks between its parts.</summary>
    public static OdmVocabulary Opm { get; } = new("an OPM", HeaderKeys, ObjectKeys, StateKeys, ParameterKeys, CovarianceKeys);

    /// <summary>The elements outside the metadata, states and covariances.</summary>
    public static OdmVocabulary Xml { get; } = new(
        "this place",
        HeaderKeys,
        ParameterKeys,
        "COMMENT header body data keplerianElements spacecraftParameters userDefinedParameters USER_DEFINED");

    /// <summary>The frame, centre and time scale have keys, but the units have none, so a producer may note others in a comment.</summary>
    public static void CheckComment(ReadOnlySpan<char> comment, Import import, long line)
    {
        if (comment.Length < 1000 && OtherUnits().IsMatch(comment))
        {
            import.Warn(
                "UnitsInComment",
                $"{Faults.Quote(comment, 200)} is not used: a number without a unit of its own is in km and km/s, as the standard says.",
                line);
        }
    }

    /// <returns>False, with a warning, for a key that is not allowed here.</returns>
    public bool Check(string key, Import import, long line)
    {
        if (keys.Contains(key))
            return true;
        import.Warn(
            $"UnknownKey.{key}",
            $"The standard has no key {Faults.Quote(key)} for {part}, so it is not used. Check its spelling and its place.",
            line);
        return false;
    }

    [GeneratedRegex(
        @"^(?!.*\bkm\b).*\b(units?|states?|positions?|vectors?|values)\b[^0-9]*\b(m/s|meters|metres|feet|ft/s|au|(?<=[:=] ?)m$)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex OtherUnits();
}
