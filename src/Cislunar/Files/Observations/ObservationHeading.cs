using System.Text.RegularExpressions;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>What a column of observations holds. The times are those of any table, and <see cref="CsvTime"/> reads them.</summary>
internal enum ObservationField
{
    RightAscension,
    Declination,
    Sigma,
    RightAscensionSigma,
    DeclinationSigma,
    Correlation,
    TimeSigma,
    Name,
    Site,
    Longitude,
    Latitude,
    Altitude,

    /// <summary>ADES's name for the coordinates in which a row gives its site.</summary>
    SiteSystem,
    Deprecated,
    Equinox,
}

/// <summary>One cell of a header, or one element of ADES, such as "RA (J2000, deg)", "rmsDec" or "SigmaArcseconds".</summary>
/// <param name="Index">The column.</param>
/// <param name="Text">The cell as it stands.</param>
/// <param name="Field">What it names.</param>
/// <param name="Rank">Of several columns for one field, the lowest that has a value is read.</param>
/// <param name="Unit">The rest of its words, which may be empty.</param>
internal sealed partial record ObservationHeading(int Index, string Text, ObservationField Field, int Rank, string Unit)
{
    private const string RightAscension = "rightascension ra alpha", Declination = "declination decl dec de delta";
    private const string Errors = "sigma sig rms error err uncertainty unc std";

    /// <summary>Names are in lower case and without punctuation. After a colon comes a unit that the name implies.</summary>
    private static readonly (ObservationField Field, string Names)[] Table =
    [
        (ObservationField.RightAscension, RightAscension),
        (ObservationField.Declination, Declination),
        (ObservationField.Sigma, $"{Errors} positionsigma possigma poserr poserror posunc astrometricerror accuracy"),
        (ObservationField.RightAscensionSigma, ErrorsOf(RightAscension)),
        (ObservationField.DeclinationSigma, ErrorsOf(Declination)),
        (ObservationField.Correlation, "correlation rmscorr corr"),
        (ObservationField.TimeSigma, ErrorsOf("time")),
        (ObservationField.Name, "name permid provid artsat trksub objectname object designation desig target objectid satellite norad"),
        (ObservationField.Site, "site stn station obscode mpccode sitecode stationcode observatorycode observatory sitename siteid code"),
        (ObservationField.Longitude, "sitelongitude sitelon pos1 longitude lon"),
        (ObservationField.Latitude, "sitelatitude sitelat pos2 latitude lat"),
        (ObservationField.Altitude, "sitealtitude sitealt siteheight pos3:m altitude alt height"),
        (ObservationField.SiteSystem, "sys"),
        (ObservationField.Deprecated, "deprecated"),
        (ObservationField.Equinox, "equinox"),
    ];

    private static readonly Dictionary<string, double> Degrees = UnitsOf(
        ("deg degs degree degrees dms ddmmss", 1), ("h hr hrs hour hours hms hhmmss", 15), ("rad radian radians", 180 / Math.PI),
        ("arcmin arcminutes", 1 / 60.0), ("arcsec arcsecs arcsecond arcseconds asec as", 1 / 3600.0), ("mas", 1 / 3.6e6));

    private static readonly Dictionary<string, double> Seconds = UnitsOf(("s sec secs seconds", 1), ("ms", 1e-3));
    private static readonly Dictionary<string, double> Kilometres = UnitsOf(("km", 1), ("m meters metres", 1e-3));

    /// <summary>The degrees, seconds or km in the unit. Null if the heading names none.</summary>
    public double? Scale => UnitsOf(Field).TryGetValue(Unit, out double scale) ? scale : null;

    /// <summary>The headings of a header, the best first. A plain "err" that follows a magnitude or a flux is not the angles'.</summary>
    public static ObservationHeading[] Of(string[] header) =>
    [
        .. header.Select(Parse).OfType<ObservationHeading>()
            .Where(heading => !(heading is { Field: ObservationField.Sigma, Unit: "", Index: > 0 }
                && Errors.Split(' ').Contains(Letters(heading.Text)) && Brightness().IsMatch(Letters(header[heading.Index - 1]))))
            .OrderBy(heading => heading.Rank),
    ];

    /// <returns>Null unless every word is accounted for, so that a rate or a residual is not taken for the angle.</returns>
    public static ObservationHeading? Parse(string text, int index)
    {
        string letters = Letters(text);
        return (from entry in Table
                from name in entry.Names.Split(' ').Index()
                let halves = name.Item.Split(':')
                where letters.StartsWith(halves[0], StringComparison.Ordinal)
                let rest = Frames().Replace(letters[halves[0].Length..], "")
                where rest is "" || UnitsOf(entry.Field).ContainsKey(rest)
                let unit = halves.ElementAtOrDefault(1) ?? rest
                select new ObservationHeading(index, text, entry.Field, name.Index, unit)).FirstOrDefault();
    }

    public static string Letters(string text) => Units.Letters(SecondsMark().Replace(text, "arcsec"));

    /// <summary>Whether a heading that is not read may still be a position's error.</summary>
    public static bool MayBeSigma(string text) => Uncertainty().IsMatch(Letters(text));

    /// <summary>Whether a heading is of the minutes of an angle that is split over several columns.</summary>
    public static bool IsOfMinutes(string text) => Minutes().IsMatch(Letters(text));

    /// <summary>Whether a heading is of a right ascension or a declination in some other frame.</summary>
    public static bool IsOfOtherFrame(string text) => OtherFrame().IsMatch(Letters(text));

    /// <summary>The same column, with the unit of a cell in a row of units. Null if that is none.</summary>
    public ObservationHeading? InUnit(string cell) => UnitsOf(Field).ContainsKey(Letters(cell)) ? this with { Unit = Letters(cell) } : null;

    public override string ToString() => Faults.Quote(Text);

    private static string ErrorsOf(string names) =>
        string.Join(' ', from name in names.Split(' ') from error in Errors.Split(' ') select $"{name}{error} {error}{name}");

    private static Dictionary<string, double> UnitsOf(ObservationField field) => field switch
    {
        <= ObservationField.DeclinationSigma or ObservationField.Longitude or ObservationField.Latitude => Degrees,
        ObservationField.TimeSigma => Seconds,
        ObservationField.Altitude => Kilometres,
        _ => [],
    };

    private static Dictionary<string, double> UnitsOf(params (string Names, double Scale)[] units) =>
        units.SelectMany(unit => unit.Names.Split(' ').Select(name => (name, unit.Scale))).ToDictionary();

    [GeneratedRegex("[\"″]")]
    private static partial Regex SecondsMark();

    /// <summary>Words that only confirm what is assumed.</summary>
    [GeneratedRegex("j?2000|icr[fs]|astrometric|topocentric|observed|obs|cosdec")]
    private static partial Regex Frames();

    [GeneratedRegex("^[a-z]?(mag|magnitude|flux)[a-z]?$")]
    private static partial Regex Brightness();

    [GeneratedRegex("^(ra|rightascension|dec?|decl|declination)(mm?|(arc)?min(ute)?s?)$")]
    private static partial Regex Minutes();

    [GeneratedRegex("^(?!.*(mag|flux|fit|time|99)).*(sigma|rms|err|unc|weight)")]
    private static partial Regex Uncertainty();

    [GeneratedRegex("^(?=.*(ra|rightascension|dec)).*(app(arent)?(?![a-z]{4})|apparent|ofdate|jnow|1950)")]
    private static partial Regex OtherFrame();
}
