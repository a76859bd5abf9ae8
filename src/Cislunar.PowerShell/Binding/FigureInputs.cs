using Cislunar.Conjunctions;
using Cislunar.Estimation;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Plots;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads whatever a figure can be drawn from. Rows are known by their properties, so they may have been through a file.</summary>
internal static class FigureInputs
{
    public const string WayOut =
        "Pipe in states, predictions, ensembles, events, or rows from Compare-Trajectory, Measure-Dispersion, Find-GaussianHorizon, "
        + "Get-SkyPosition, Test-HenzeZirkler or Test-CovarianceRealism. For any other rows, give -Property.";

    /// <summary>One property of any row, for a histogram.</summary>
    public static HistogramRow Read(object? item, string property)
    {
        var row = new PropertyBag(item);
        double? Number(string name)
        {
            try
            {
                return row.OptionalNumber(name);
            }
            catch (CislunarException fault) when (fault.Is(NotANumber))
            {
                // Every row would fail alike, each with its own text, and one error says it.
                throw CislunarException.WrongKind(NotANumber, $"{name} does not hold a number in every row. Give another -Property.");
            }
        }
        return HistogramRow.Of([.. row.Names], property, row.OptionalText, Number);
    }

    public static object Read(object? item, PipedRows piped)
    {
        var row = new PropertyBag(item, WayOut);
        bool Has(string property) => row.Find(property) is not null;
        return Values.Unwrap(item) switch
        {
            Ensemble or NormalityResult or HorizonEstimate or Dispersion or OrbitEvent or SampleState => Values.Unwrap(item)!,
            _ when Mixtures.IsOne(row) => Mixtures.Read(item, piped),
            ObservationResidual or SkyPosition => Values.Unwrap(item)!,
            _ when Has("IsRejected") => Residual(row),
            _ when Has("MoonAngleDegrees") => Sky(row),
            CollisionProbability measured => measured,
            _ when Has("Primary") || Has("Conjunction") => ConjunctionInputs.Read(item, piped),
            _ when Has("IsRealistic") =>
                new RealismRow(TestOutcomes.Read(item), Number(row, "Containment"), Number(row, "PValue"), Count(row)),
            _ when Has("IsGaussian") => new NormalityRow(TestOutcomes.Read(item), Number(row, "PValue"), Count(row)),
            _ when Has("EndedBy") => Horizon(row),
            _ when row.Names.Contains("SigmaR", StringComparer.OrdinalIgnoreCase) && !piped.IsCartesian(row) => Spread(row),
            _ when Has("PositionError") => Difference(row),
            _ when Has("BT") || Has("LatitudeDegrees") || Has("Sample") || (Has("Event") && Has("Altitude")) => Event(item, row, piped),
            _ when Has("X") || Has("P") || Has("Mean") || piped.IsCartesian(row) => States.Read(item, piped),
            _ => throw CislunarException.WrongKind(WrongInputKind, $"No figure is drawn from {Values.Describe(item)}. {WayOut}"),
        };
    }

    private static TrajectoryDifference Difference(PropertyBag row) => new(
        row.OptionalText("Name") ?? OrbitState.DefaultName,
        Values.Epoch(row.Get("Epoch")),
        Number(row, "ElapsedDays"),
        Number(row, "PositionError"),
        Number(row, "VelocityError"));

    private static ObservationResidual Residual(PropertyBag row) => new()
    {
        Name = row.OptionalText("Name") ?? OrbitState.DefaultName,
        Epoch = Values.Epoch(row.Get("Epoch")),
        Site = row.Text("Site"),
        Night = row.Text("Night"),
        RightAscensionArcseconds = Number(row, "RightAscensionArcseconds"),
        DeclinationArcseconds = Number(row, "DeclinationArcseconds"),
        IsRejected = row.Flag("IsRejected"),
    };

    /// <summary>A row that has been through a file has its region but not its samples, and of its site only the name matters.</summary>
    private static SkyPosition Sky(PropertyBag row) => new()
    {
        Name = row.OptionalText("Name") ?? OrbitState.DefaultName,
        Epoch = Values.Epoch(row.Get("Epoch")),
        Site = Values.Unwrap(row.Get("Site")) is string name ? new(0, 0, 0, name) : Observations.ReadSite(row.Get("Site")),
        RightAscensionDegrees = Number(row, "RightAscensionDegrees"),
        DeclinationDegrees = Number(row, "DeclinationDegrees"),
        ElevationDegrees = Number(row, "ElevationDegrees"),
        RightAscensionRateArcsecondsPerSecond = Number(row, "RightAscensionRateArcsecondsPerSecond"),
        DeclinationRateArcsecondsPerSecond = Number(row, "DeclinationRateArcsecondsPerSecond"),
        MoonAngleDegrees = Number(row, "MoonAngleDegrees"),
        Radius99Arcseconds = row.OptionalNumber("Radius99Arcseconds"),
        SemiMajor99Arcseconds = row.OptionalNumber("SemiMajor99Arcseconds"),
        SemiMinor99Arcseconds = row.OptionalNumber("SemiMinor99Arcseconds"),
        PositionAngleDegrees = row.OptionalNumber("PositionAngleDegrees"),
        ElapsedDays = row.OptionalNumber("ElapsedDays"),
        CaseId = row.OptionalText("CaseId"),
    };

    private static HorizonEstimate Horizon(PropertyBag row) => new()
    {
        Name = row.Text("Name"),
        CaseId = row.Text("CaseId"),
        Coordinates = row.Text("Coordinates"),
        HorizonDays = Number(row, "HorizonDays"),
        EarliestDays = Number(row, "EarliestDays"),
        LatestDays = Number(row, "LatestDays"),
        EndedBy = row.Text("EndedBy"),
        SampleCount = (int)Number(row, "SampleCount"),
        Alpha = Number(row, "Alpha"),
        CurveDays = Curve(row, "CurveDays"),
        CurveStatistic = Curve(row, "CurveStatistic"),
    };

    /// <summary>A set that never exists has an empty list, which is an empty cell in a CSV file.</summary>
    private static NumberList Curve(PropertyBag row, string name) =>
        new(row.Find(name) is null && row.Names.Contains(name, StringComparer.OrdinalIgnoreCase) ? [] : row.Numbers(name));

    private static Dispersion Spread(PropertyBag row) => new()
    {
        Name = row.OptionalText("Name") ?? OrbitState.DefaultName,
        CaseId = row.OptionalText("CaseId"),
        ElapsedDays = Number(row, "ElapsedDays"),
        SigmaR = row.OptionalNumber("SigmaR"),
        SigmaT = row.OptionalNumber("SigmaT"),
        SigmaN = row.OptionalNumber("SigmaN"),
        SigmaVR = row.OptionalNumber("SigmaVR"),
        SigmaVT = row.OptionalNumber("SigmaVT"),
        SigmaVN = row.OptionalNumber("SigmaVN"),
        Distance50 = row.OptionalNumber("Distance50"),
        Distance99 = row.OptionalNumber("Distance99"),
        ImpactProbability = row.OptionalNumber("ImpactProbability"),
        ImpactLow = row.OptionalNumber("ImpactLow"),
        ImpactHigh = row.OptionalNumber("ImpactHigh"),
        Seed = (int?)row.OptionalNumber("Seed"),
        SampleCount = Count(row),
        Method = row.OptionalText("Method"),
        Coordinates = row.OptionalText("Coordinates"),
    };

    private static EventRow Event(object? item, PropertyBag row, PipedRows piped)
    {
        (double, double)? Pair(string first, string second) => row.Find(first) is null ? null : (Number(row, first), Number(row, second));
        var state = row.Find("P") is not null || piped.IsCartesian(row) ? States.Read(item, piped).ToOrbitState() : null;
        string name = row.OptionalText("Name") ?? OrbitState.DefaultName;
        return new(name, row.OptionalText("CaseId"), (int?)row.OptionalNumber("Seed"), (int?)row.OptionalNumber("Sample"), state)
        {
            Event = row.OptionalText("Event"),
            Body = row.OptionalText("Body"),
            ElapsedDays = row.OptionalNumber("ElapsedDays"),
            Altitude = row.OptionalNumber("Altitude"),
            Ground = Pair("LatitudeDegrees", "LongitudeDegrees"),
            BPlane = Pair("BT", "BR"),
        };
    }

    private static int? Count(PropertyBag row) => (int?)row.OptionalNumber("SampleCount");

    private static double Number(PropertyBag row, string name) => Finite.Require(row.Number(name), name);
}
