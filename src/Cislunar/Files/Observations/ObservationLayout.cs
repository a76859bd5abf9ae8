using Cislunar.Estimation;
using Cislunar.Frames;
using Cislunar.Text;

namespace Cislunar.Files;

/// <summary>Reads an observation from the cells under a header. Tables, ADES and piped objects all come through here.</summary>
internal sealed class ObservationLayout
{
    /// <summary>In degrees.</summary>
    private const double Arcsecond = 1 / 3600.0;

    /// <summary>What programs write for no value.</summary>
    private static readonly string[] Absent = ["NaN", "NA", "N/A", "null", "None", "-", "--"];

    private readonly int width;
    private readonly Action<string, string> warn;
    private readonly CsvNumbers numbers;
    private readonly CsvSettings settings;
    private readonly CsvTime time;
    private readonly ObservationReview review;
    private readonly string? minutesColumn;
    private ObservationHeading[] headings;

    /// <param name="header">The names of the columns.</param>
    /// <param name="separator">It hints at the decimal mark.</param>
    /// <param name="notes">The table's comments.</param>
    /// <param name="warn">Takes a topic and a warning.</param>
    public ObservationLayout(string[] header, char separator, CsvNotes notes, Action<string, string> warn)
    {
        (width, numbers, headings, this.warn) = (header.Length, new(separator), ObservationHeading.Of(header), warn);
        if (!HasAngles(header))
        {
            throw Array.Find(header, ObservationHeading.IsOfOtherFrame) is { } other
                ? OtherFrame(other)
                : Missing(Column(ObservationField.RightAscension) is null ? "RightAscensionDegrees" : "DeclinationDegrees");
        }
        string[] others = [.. header.Select((text, index) => Array.Exists(headings, heading => heading.Index == index) ? "" : text)];
        foreach (string text in others.Where(ObservationHeading.MayBeSigma).Take(1))
            warn("SigmaNotUsed", $"The column {Faults.Quote(text)} is not read. If it is the angles' error, name it SigmaArcseconds.");

        var columns = CsvColumns.Of(CsvHeader.OfObject(ObservationTimes.Headings(others, warn)))[0];
        settings = new(columns, notes, warn);
        time = CsvTime.Of(columns, settings, new(), warn) ?? throw Missing("Epoch");
        (review, minutesColumn) = (new(columns, notes, warn), Array.Find(header, ObservationHeading.IsOfMinutes));
    }

    public static bool HasAngles(string[] header) =>
        ObservationHeading.Of(header).DistinctBy(heading => heading.Field)
            .Count(heading => heading.Field <= ObservationField.Declination) == 2;

    /// <summary>Takes a row of units below the header, if this is one.</summary>
    public bool TakeUnits(string[] cells)
    {
        ObservationHeading? Named(ObservationHeading heading) => heading.InUnit(cells.ElementAtOrDefault(heading.Index) ?? "");
        if (Named(Column(ObservationField.RightAscension)!) is null)
            return false;
        headings = [.. headings.Select(heading => Named(heading) ?? heading)];
        time.TakeUnit(cells);
        return true;
    }

    /// <returns>Null for a row that is left out, of which it warns.</returns>
    public ObservationRow? Read(string[] cells)
    {
        var line = new CsvLine(cells, width, numbers);
        if (Text(ObservationField.Deprecated, line) is "X" or "x")
            return LeftOut(("RowExcluded", "The file marks this observation as deprecated, so such rows are left out."));
        if (Text(ObservationField.SiteSystem, line) is { } system && system.StartsWith("ICRF", StringComparison.Ordinal))
            return LeftOut(ObservationRow.LeftOut("from a spacecraft"));
        RequireIcrf(settings.Get(CsvField.Frame, line));
        if (Text(ObservationField.Equinox, line) is { } equinox && !IsJ2000(equinox))
            throw OtherFrame(equinox);
        foreach (var heading in headings.Where(heading => heading.Field < ObservationField.Name))
            numbers.Learn(line.Text(heading.Index));

        var (rightAscension, assumesDegrees) = Angle(ObservationField.RightAscension, line);
        double declination = Angle(ObservationField.Declination, line).Degrees;
        var epoch = time.Read(line, null);
        if (time.LacksClock)
            warn("NoClock", "The row gives a day but no time of day, and is read as midnight. Add it as a column Time.");
        string name = Text(ObservationField.Name, line) ?? settings.Get(CsvField.Name, line) ?? OrbitState.DefaultName;
        string code = Text(ObservationField.Site, line) ?? "";
        var site = OwnSite(line, code);
        var observation = new Observation(name, epoch, rightAscension, declination, site ?? ObservationRow.Unplaced);
        review.Check(line, observation, assumesDegrees);
        return new(WithErrors(observation, line), site is null ? code : null);
    }

    private static CislunarException Missing(string name) => new(
        MissingColumn, $"There is no column {name}. An observation needs Epoch, RightAscensionDegrees, DeclinationDegrees and Site.");

    private static CislunarException Ambiguous(string causeAndWayOut) => new(AmbiguousAngle, causeAndWayOut);

    private static CislunarException OtherFrame(string name) =>
        new(UnsupportedFrame, $"The angles are given as {Faults.Quote(name)}. Give astrometric ones in ICRF or J2000, as from a plate.");

    private static bool IsJ2000(string equinox) =>
        ObservationHeading.Letters(equinox).TrimStart('j').TrimEnd('0') is "2" or "icrs" or "icrf" || IsAbsent(equinox);

    private static bool IsAbsent(string text) => Absent.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static void RequireIcrf(string? frame)
    {
        // A column named Frame may also count exposures.
        string letters = ObservationHeading.Letters(frame ?? "");
        if (letters is "b1950" or "b19500" or "19500" or "fk4" or "apparent" or "jnow" or "date" or "ofdate" or "cirs" or "tete"
            || (frame is not null && ReferenceFrame.Find(frame) is { } known && known != ReferenceFrame.Icrf))
        {
            throw OtherFrame(frame!);
        }
    }

    private ObservationRow? LeftOut((string Topic, string Text) warning)
    {
        warn(warning.Topic, warning.Text);
        return null;
    }

    private ObservationHeading? Column(ObservationField field, CsvLine? line = null) =>
        Array.Find(headings, heading => heading.Field == field && line?.Text(heading.Index) is not "");

    private string? Text(ObservationField field, CsvLine line) =>
        Column(field, line) is { } heading ? CsvText.FromCell(line.Text(heading.Index)) : null;

    /// <summary>In the unit that a heading without one implies, which is so many of the degrees, seconds or km of its field.</summary>
    private double? Number(ObservationField field, CsvLine line, double unit = 1) =>
        Column(field, line) is { } heading && !IsAbsent(line.Text(heading.Index))
            ? numbers.Parse(line.Text(heading.Index), heading.Text) * (heading.Scale ?? unit) / unit
            : null;

    /// <summary>Unless marked otherwise, a right ascension is in degrees as one number, and in hours as three.</summary>
    private (double Degrees, bool IsUnitAssumed) Angle(ObservationField field, CsvLine line)
    {
        var heading = Column(field)!;
        string text = CsvText.FromCell(line.Text(heading.Index));
        if (Sexagesimal.Parse(text) is { } value)
        {
            bool inHours = field == ObservationField.RightAscension && !Sexagesimal.IsInDegrees(text);
            return inHours && heading.Scale == 1 && heading.Unit is not ("dms" or "ddmmss")
                ? throw Ambiguous($"{heading} is {Faults.Quote(text)}, which may be hours or degrees. Give one number, or name it RA.")
                : (value * (inHours ? heading.Scale ?? 15 : 1), false);
        }

        double number = numbers.Parse(text, heading.Text);
        if (minutesColumn is not null && !text.ContainsAny('.', ','))
            throw Ambiguous($"{Faults.Quote(minutesColumn)} may hold the minutes of an angle. Give each in one column, as 14:49:50.4.");
        double? unit = heading.Scale ?? TableUnit(field, line);
        return (number * (unit ?? 1), unit is null);
    }

    /// <summary>The degrees in the unit that a comment or a column of units gives a field.</summary>
    /// <remarks>Units below a degree are the sigmas', and the others the angles'. Hours apply only to RA.</remarks>
    private double? TableUnit(ObservationField field, CsvLine line)
    {
        if (settings.Get(CsvField.Units, line) is not { } units || Column(field, line) is not { Scale: null } heading)
            return null;
        bool Suits(double degrees) => field > ObservationField.Declination
            ? degrees < 1
            : degrees >= 1 && (degrees != 15 || field == ObservationField.RightAscension);
        double[] named =
            [.. units.Split([.. " ,;:=/()[]"]).Select(word => heading.InUnit(word)?.Scale).OfType<double>().Where(Suits).Distinct()];
        return named switch
        {
            [] => null,
            [var only] => only,
            [15, 1] => 15,
            _ => throw Ambiguous($"The units are {Faults.Quote(units)}. Put each in its heading, as in RA (deg)."),
        };
    }

    private Site? OwnSite(CsvLine line, string code)
    {
        if (Text(ObservationField.SiteSystem, line) is { } system and not "WGS84")
            throw new CislunarException(InvalidSite, $"The row gives its site in {Faults.Quote(system)}. Give it in WGS84.");
        var (longitude, latitude) = (Number(ObservationField.Longitude, line), Number(ObservationField.Latitude, line));
        if (longitude is null && latitude is null)
            return null;
        return (longitude, latitude, Number(ObservationField.Altitude, line)) is ({ } east, { } north, { } altitude)
            ? new(east, north, altitude, code)
            : throw new CislunarException(InvalidSite, "The row gives a part of its site. Give its longitude, latitude and altitude.");
    }

    private Observation WithErrors(Observation observation, CsvLine line)
    {
        double? Sigma(ObservationField field) => Number(field, line, Arcsecond) * (TableUnit(field, line) / Arcsecond ?? 1);
        double? both = Sigma(ObservationField.Sigma), east = Sigma(ObservationField.RightAscensionSigma);
        double? north = Sigma(ObservationField.DeclinationSigma);
        if ((east ?? both ?? north, north ?? both ?? east) is ({ } across, { } up))
        {
            // Our own rows have all three, and a user who changes the one for both means it.
            observation = observation.WithSigmas(across, up, Number(ObservationField.Correlation, line) ?? 0);
            double ratio = east is null || north is null ? 1 : both / observation.SigmaArcseconds ?? 1;
            observation = observation.WithSigmas(ratio * across, ratio * up, observation.Correlation ?? 0);
        }
        return Number(ObservationField.TimeSigma, line) is { } seconds ? observation.WithTimeSigma(seconds) : observation;
    }
}
