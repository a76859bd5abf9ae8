using Cislunar.Files;
using Cislunar.Frames;

namespace Cislunar.Tests.Files;

/// <summary>Files of NASA, JPL and the CCSDS examples of other projects. Counts and values were read from their text.</summary>
public sealed class RealFileTests
{
    [Theory]
    [InlineData("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc", 3239, 0, "Earth Icrf", 3876.822460206632)]
    [InlineData("artemis/Post_TLI_Orion_AsFlown_20221213_EPH_OEM.asc", 9211, 0, "Earth Icrf", -4435.311747016040)]
    [InlineData("ccsds/anise_LRO_Nyx.oem", 4, 4, "Moon Icrf", -389.345943)]
    [InlineData("ccsds/orekit_OEMExample1.txt", 13, 2, "MARS BARYCENTER Icrf", 2164.375)]
    [InlineData("ccsds/orekit_OEMExample3.xml", 4, 0, "MARS BARYCENTER Icrf", -3881.0)]
    [InlineData("ccsds/orekit_OEMExample5.txt", 49, 0, "Earth Icrf", -1212.0312303805)]
    [InlineData("ccsds/orekit_oemLowerCaseValue.oem", 6, 0, "Earth Icrf", 706.0007691017659)]
    [InlineData("ccsds/orekit_OPM-dummy-moon-EME2000.txt", 1, 0, "Moon Icrf", 1e7)]
    [InlineData("ccsds/orekit_OPMExample1.txt", 1, 0, "Earth ITRF2000", 6503.514)]
    [InlineData("ccsds/orekit_OPMExample2.txt", 1, 0, "Earth TOD", 6655.9942)]
    [InlineData("ccsds/orekit_OPMExample3.xml", 1, 1, "Earth TOD of 1998-12-18T14:28:15.1172 UTC", 6503.514)]
    [InlineData("ccsds/orekit_OPMExample4.txt", 1, 1, "Earth TOD", 6655.9942)]
    [InlineData("ccsds/orekit_OPMExample5.txt", 1, 0, "Earth Icrf", 6655.9942)]
    [InlineData("ccsds/orekit_test_cov.oem", 2, 0, "Earth TOD of 2019-09-09T00:00:00 UTC", 3431.186799191019)]
    [InlineData("ccsds/pyoem_v1_0_sample02.oem", 8, 0, "MARS BARYCENTER Icrf", 2164.375)]
    [InlineData("ccsds/pyoem_v2_0_sample12.oem", 3, 0, "MARS BARYCENTER Icrf", 2776.033)]
    [InlineData("ccsds/pyoem_v3_0_sample01.oem", 3, 0, "MARS BARYCENTER Icrf", 2776.033)]
    public void A_message_gives_its_states_and_covariances(string file, int count, int covariances, string centerAndFrame, double lastX)
    {
        var states = Read(file);
        var last = states[^1];
        Assert.Equal(
            (count, covariances, centerAndFrame, lastX),
            (states.Length, states.Count(state => state.Covariance is not null), $"{last.Center} {last.Frame}", last.X));
    }

    [Theory]
    [InlineData("horizons/artemis2_earth_ecliptic_kms_csv.txt", 2567)]
    [InlineData("horizons/artemis2_earth_icrf_kms_default.json", 2540)]
    [InlineData("horizons/moon_earth_icrf_aud_default.txt", 3196)]
    public void A_Horizons_table_gives_all_its_rows(string file, int count) => Assert.Equal(count, Read(file).Length);

    [Theory]
    [InlineData("ccsds/orekit_OEMExample2.txt", "UnknownTimeScale", "MRT")]
    [InlineData("horizons/artemis2_moon_icrf_aud_posonly.txt", "IncompleteStates", "VEC_TABLE")]
    [InlineData("horizons/jwst_sun_icrf_kms_csv_ltcorrected.txt", "LightTimeCorrected", "VEC_CORR")]
    public void The_rest_are_refused_for_a_true_reason(string file, string id, string named)
    {
        string path = Repository.RealFile(file);
        Assert.Contains(named, Expect.Fault(id, () => OrbitFile.Read(path).ToArray()).Message);
    }

    // The table is from DE441, whose Moon differs from that of DE440 by metres.
    [Fact]
    public void The_Moon_of_Horizons_is_that_of_the_built_in_ephemeris() =>
        Assert.All(Read("horizons/moon_earth_icrf_aud_default.txt"), state =>
            Expect.Near(BodyStates.Get("Moon", "Earth", state.Epoch).Vector, state.Vector, 0.02, 1e-7));

    // Horizons took this stretch from an OEM of NASA's, so the formats, time scales, frames and interpolation must all agree.
    [Fact]
    public void Artemis_II_is_in_one_place_in_the_ecliptic_table_the_JSON_and_the_OEM()
    {
        var at = TrialFile.At("2026-04-02T12:00:00");
        var expected = Read("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc", at)[0].Vector;
        Expect.Near(expected, Read("horizons/artemis2_earth_ecliptic_kms_csv.txt", at)[0].Vector, 0.01, 1e-5);
        Expect.Near(expected, Read("horizons/artemis2_earth_icrf_kms_default.json", at)[0].Vector, 7e-4, 1e-5);
    }

    [Theory]
    [InlineData("artemis/Artemis_II_OEM_2026_04_03_to_EI.asc")]
    [InlineData("artemis/Post_TLI_Orion_AsFlown_20221213_EPH_OEM.asc")]
    public void The_uneven_steps_around_burns_are_not_taken_for_gaps(string file)
    {
        var states = Read(file);
        var middles = states.Zip(states[1..], (one, next) => one.Epoch.AddSeconds(next.Epoch.SecondsSince(one.Epoch) / 2)).ToArray();
        Assert.Equal(middles, Read(file, new() { At = middles }).Select(state => state.Epoch));
    }

    private static OrbitState[] Read(string file, ImportOptions? options = null) => [.. OrbitFile.Read(Repository.RealFile(file), options)];
}
