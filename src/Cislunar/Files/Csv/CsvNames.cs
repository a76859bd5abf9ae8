namespace Cislunar.Files;

/// <summary>Every name of a column, a comment's key or a piped property, in lower case and without punctuation.</summary>
internal static class CsvNames
{
    /// <summary>After a colon comes a unit that the name implies.</summary>
    private static readonly (CsvField Field, string Names)[] Table =
    [
        (CsvField.Epoch, "epoch datetime timestamp calendardate gregorian epochtime isotime isodate dateandtime"),
        (CsvField.Date, "date"),
        (CsvField.Time, "time t clock clocktime timeofday hms hhmm hhmmss"),
        (CsvField.JD, "jd juliandate julianday epochjd timejd"),
        (CsvField.Mjd, "mjd modifiedjuliandate modifiedjulianday epochmjd timemjd"),
        (CsvField.Et, "et epochet timeet ephemeristime etsec etseconds tdbseconds tdbsec tdbs tdbsecondspastj2000 tdbsecondssincej2000"),
        (CsvField.Unix, "unix unixtime unixseconds unixtimestamp posix posixtime"),
        (CsvField.Elapsed, "elapsed elapsedtime timeelapsed met timesinceepoch timesincestart timefromepoch elapsedsecs:s elapsedseconds:s "
            + "elapsedsec:s epsec:s seconds:s secs:s elapsedminutes:min minutes:min elapsedhours:h hours:h days:d"),
        (CsvField.Year, "year yr yyyy"),
        (CsvField.Month, "month"),
        (CsvField.Day, "day dayofmonth"),
        (CsvField.DayOfYear, "doy dayofyear"),
        (CsvField.Hour, "hour hr hh hourofday"),
        (CsvField.Minute, "minute min mm mi"),
        (CsvField.Second, "second sec ss sod secondofday secondsofday"),
        (CsvField.Start, "start starttime startepoch startdate t0 epoch0 referenceepoch refepoch initialepoch scenarioepoch"),
        (CsvField.TimeScale, "timescale timesystem timesys timestandard epochscale timezone tz"),
        (CsvField.Center, "center centre centername centrename centralbody centerbody centrebody centerbodyname origin"),
        (CsvField.Frame, "frame refframe referenceframe coordinatesystem coordframe coordinateframe coordsys coordsystem framename axes"),
        (CsvField.Name, "name objectname object satname satellitename satellite sat spacecraftname spacecraft vehicle target targetname "
            + "objectid objid satid satelliteid spacecraftid scid vehicleid targetid norad noradid noradcatid naifid"),
        (CsvField.Units, "units unit outputunits"),
        (CsvField.LengthUnit, "lengthunit lengthunits distanceunit distanceunits positionunit positionunits posunit posunits"),
        (CsvField.SpeedUnit, "speedunit speedunits velocityunit velocityunits velunit velunits"),
        (CsvField.PositionSigma, "positionsigma possigma sigmapos sigmaposition"),
        (CsvField.VelocitySigma, "velocitysigma velsigma sigmavel sigmavelocity"),
        (CsvField.CovarianceFrame, "covrefframe covframe covarianceframe sigmaframe"),
        (CsvField.Covariance, "covariance"),
        (CsvField.Duration, "duration"),
        (CsvField.ElapsedDays, "elapseddays"),
        (CsvField.PotentialOffset, "potentialoffset"),
    ];

    private static readonly Dictionary<string, Meaning> All = Meanings().DistinctBy(entry => entry.Name).ToDictionary();

    public static Meaning? Find(string name) => All.GetValueOrDefault(name);

    private static IEnumerable<(string Name, Meaning Meaning)> Meanings()
    {
        static IEnumerable<string> Each(string patterns, IEnumerable<string> fillings, string mark = "#") =>
            from pattern in patterns.Split(' ') from filling in fillings select pattern.Replace(mark, filling, StringComparison.Ordinal);
        static IEnumerable<string> Short(int i) => Each(i < 3 ? "#" : "v# #dot", [$"{"xyz"[i % 3]}"]);

        List<(CsvField Field, int Part, IEnumerable<string> Names)> rows = [];
        rows.AddRange(Table.Select(row => (row.Field, 0, row.Names.Split(' ').AsEnumerable())));
        for (int i = 0; i < 6; i++)
        {
            string longer = i < 3 ? "r# pos# #pos position# #position" : "vel# #vel velocity# #velocity";
            string[] names = [.. Short(i), .. Each(longer, [$"{"xyz"[i % 3]}"])];
            rows.Add((CsvField.X + i, 0, names));
            rows.Add((CsvField.Sigma, i, Each("sigma# #sigma sig# #sig std# #std stddev# #stddev stdev# #stdev sd# #sd s#", names)));
            rows.Add((CsvField.Element, 7 * i, Each("var# #var variance# #variance", names)));
            for (int j = 0; j < 6; j++)
            {
                string[] pairs = [.. Each(string.Join(' ', Each("#*", Short(i))), Short(j), "*"), Invariant($"{i + 1}{j + 1}")];
                rows.Add((CsvField.Element, 6 * i + j, Each("c# cov# covariance# p#", pairs)));
            }
        }
        return rows.SelectMany(row => row.Names.Select(name => (row.Field, row.Part, Halves: name.Split(':')))).Select(
            (entry, rank) => (entry.Halves[0], new Meaning(entry.Field, entry.Part, entry.Halves.ElementAtOrDefault(1), rank)));
    }

    /// <param name="Field">What is named.</param>
    /// <param name="Part">The component of a sigma, or 6 × row + column of an element.</param>
    /// <param name="Unit">What the name implies, if anything.</param>
    /// <param name="Rank">Of two columns for one field, the lower is read.</param>
    internal sealed record Meaning(CsvField Field, int Part, string? Unit, int Rank);
}
