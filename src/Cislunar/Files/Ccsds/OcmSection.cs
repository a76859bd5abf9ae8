namespace Cislunar.Files;

/// <summary>A section of an OCM, whichever syntax it came in.</summary>
/// <param name="Name">As KVN has it, such as META, TRAJ or COV.</param>
/// <param name="Keys">Those before its rows.</param>
/// <param name="Rows">They stream, and so can be read only once, and before the next section is asked for.</param>
internal sealed record OcmSection(string Name, KeyBlock Keys, IEnumerable<(string Text, long Line)> Rows)
{
    /// <summary>The keys of the sections that decide the states. Most have a default, so a misspelt one could go unseen.</summary>
    private static readonly Dictionary<string, OdmVocabulary> Vocabularies = new()
    {
        ["META"] = new(
            "metadata",
            "OBJECT_NAME INTERNATIONAL_DESIGNATOR CATALOG_NAME OBJECT_DESIGNATOR ALTERNATE_NAMES ORIGINATOR_POC ORIGINATOR_POSITION "
            + "ORIGINATOR_PHONE ORIGINATOR_EMAIL ORIGINATOR_ADDRESS TECH_ORG TECH_POC TECH_POSITION TECH_PHONE TECH_EMAIL TECH_ADDRESS "
            + "PREVIOUS_MESSAGE_ID NEXT_MESSAGE_ID ADM_MSG_LINK CDM_MSG_LINK PRM_MSG_LINK RDM_MSG_LINK TDM_MSG_LINK OPERATOR OWNER COUNTRY "
            + "CONSTELLATION OBJECT_TYPE TIME_SYSTEM EPOCH_TZERO OPS_STATUS ORBIT_CATEGORY OCM_DATA_ELEMENTS SCLK_OFFSET_AT_EPOCH "
            + "SCLK_SEC_PER_SI_SEC PREVIOUS_MESSAGE_EPOCH NEXT_MESSAGE_EPOCH START_TIME STOP_TIME TIME_SPAN TAIMUTC_AT_TZERO "
            + "NEXT_LEAP_EPOCH NEXT_LEAP_TAIMUTC UT1MUTC_AT_TZERO EOP_SOURCE INTERP_METHOD_EOP CELESTIAL_SOURCE"),
        ["TRAJ"] = new(
            "a trajectory",
            "TRAJ_ID TRAJ_PREV_ID TRAJ_NEXT_ID TRAJ_BASIS TRAJ_BASIS_ID INTERPOLATION INTERPOLATION_DEGREE PROPAGATOR CENTER_NAME "
            + "TRAJ_REF_FRAME TRAJ_FRAME_EPOCH USEABLE_START_TIME USEABLE_STOP_TIME ORB_REVNUM ORB_REVNUM_BASIS TRAJ_TYPE ORB_AVERAGING "
            + "TRAJ_UNITS"),
        ["COV"] = new(
            "a covariance",
            "COV_ID COV_PREV_ID COV_NEXT_ID COV_BASIS COV_BASIS_ID COV_REF_FRAME COV_FRAME_EPOCH COV_SCALE_MIN COV_SCALE_MAX "
            + "COV_CONFIDENCE COV_TYPE COV_ORDERING COV_UNITS"),
    };

    /// <summary>Keeps a key of a section that is read, and warns of one that the standard lacks.</summary>
    public void Add(string key, string value, long line, Import import)
    {
        if (Vocabularies.TryGetValue(Name, out var vocabulary) && vocabulary.Check(key, import, line))
            Keys.Add(key, value, line);
    }
}
