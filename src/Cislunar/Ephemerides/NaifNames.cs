using System.Globalization;

namespace Cislunar.Ephemerides;

/// <summary>NAIF's numbers for the planets, their larger moons, and well-known spacecraft and small bodies.</summary>
/// <remarks>As in SPICE, a planet and the barycentre of its system are two bodies: Jupiter is 599, and JupiterBarycenter is 5.</remarks>
internal static class NaifNames
{
    /// <summary>The first name is the one shown.</summary>
    private static readonly Dictionary<int, string[]> Names = new()
    {
        [0] = ["SolarSystemBarycenter", "SSB"],
        [1] = ["MercuryBarycenter"],
        [2] = ["VenusBarycenter"],
        [3] = ["EarthMoonBarycenter", "EarthBarycenter", "EMB"],
        [4] = ["MarsBarycenter"],
        [5] = ["JupiterBarycenter"],
        [6] = ["SaturnBarycenter"],
        [7] = ["UranusBarycenter"],
        [8] = ["NeptuneBarycenter"],
        [9] = ["PlutoBarycenter"],
        [10] = ["Sun"],
        [199] = ["Mercury"],
        [299] = ["Venus"],
        [301] = ["Moon", "Luna"],
        [399] = ["Earth"],
        [401] = ["Phobos"],
        [402] = ["Deimos"],
        [499] = ["Mars"],
        [501] = ["Io"],
        [502] = ["Europa"],
        [503] = ["Ganymede"],
        [504] = ["Callisto"],
        [505] = ["Amalthea"],
        [514] = ["Thebe"],
        [515] = ["Adrastea"],
        [516] = ["Metis"],
        [599] = ["Jupiter"],
        [601] = ["Mimas"],
        [602] = ["Enceladus"],
        [603] = ["Tethys"],
        [604] = ["Dione"],
        [605] = ["Rhea"],
        [606] = ["Titan"],
        [607] = ["Hyperion"],
        [608] = ["Iapetus"],
        [609] = ["Phoebe"],
        [699] = ["Saturn"],
        [701] = ["Ariel"],
        [702] = ["Umbriel"],
        [703] = ["Titania"],
        [704] = ["Oberon"],
        [705] = ["Miranda"],
        [799] = ["Uranus"],
        [801] = ["Triton"],
        [899] = ["Neptune"],
        [901] = ["Charon"],
        [999] = ["Pluto"],
        [2000001] = ["Ceres"],
        [2000004] = ["Vesta"],
        [2000433] = ["Eros"],
        [-8] = ["Wind"],
        [-21] = ["SOHO"],
        [-25] = ["Lunar Prospector", "LP"],
        [-31] = ["Voyager 1", "VG1"],
        [-32] = ["Voyager 2", "VG2"],
        [-40] = ["Clementine"],
        [-41] = ["Mars Express", "MEX"],
        [-48] = ["HST", "Hubble Space Telescope"],
        [-61] = ["Juno"],
        [-74] = ["MRO", "Mars Recon Orbiter"],
        [-77] = ["Galileo Orbiter", "GLL"],
        [-82] = ["Cassini", "CAS"],
        [-85] = ["LRO", "Lunar Reconnaissance Orbiter", "Lunar Recon Orbiter"],
        [-86] = ["Chandrayaan-1", "CH1"],
        [-95] = ["TESS"],
        [-98] = ["New Horizons"],
        [-131] = ["Kaguya", "SELENE"],
        [-151] = ["Chandra", "AXAF"],
        [-152] = ["Chandrayaan-2 Orbiter", "CH2O"],
        [-155] = ["KPLO", "Danuri"],
        [-170] = ["JWST", "James Webb Space Telescope"],
        [-177] = ["GRAIL-A"],
        [-181] = ["GRAIL-B"],
        [-202] = ["MAVEN"],
        [-226] = ["Rosetta"],
        [-234] = ["STEREO Ahead"],
        [-235] = ["STEREO Behind"],
        [-238] = ["SMART-1"],
        [-1176] = ["CAPSTONE"],
    };

    private static readonly Dictionary<string, int> Ids =
        Names.SelectMany(body => body.Value, (body, name) => (Key(name), body.Key)).ToDictionary();

    /// <summary>The names that are shown, for tab completion.</summary>
    public static IEnumerable<string> All => Names.Values.Select(names => names[0]);

    /// <summary>The body's name, or else its number as text. <see cref="Find"/> reads either back.</summary>
    public static string NameOf(int id) => Names.TryGetValue(id, out var names) ? names[0] : id.ToString(CultureInfo.InvariantCulture);

    /// <summary>The name with the number, for messages.</summary>
    public static string Describe(int id) => Names.ContainsKey(id) ? Invariant($"{NameOf(id)} ({id})") : Invariant($"body {id}");

    /// <summary>Reads a number or a name. Case, spaces, hyphens, underscores and the spelling of barycentre play no part.</summary>
    public static int? Find(string nameOrId) =>
        int.TryParse(nameOrId, NumberStyles.Integer, CultureInfo.InvariantCulture, out int id) || Ids.TryGetValue(Key(nameOrId), out id)
            ? id
            : null;

    private static string Key(string name) =>
        string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('-' or '_')))
            .ToUpperInvariant().Replace("BARYCENTRE", "BARYCENTER", StringComparison.Ordinal);
}
