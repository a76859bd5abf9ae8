using Cislunar.Estimation;
using Cislunar.Plots;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads as much of each kind of result as its figure needs, after a trip through a file.</summary>
internal static class ResultRows
{
    public static NormalityRow Normality(object? item, PropertyBag row) =>
        new(TestOutcomes.Read(item), row.FiniteNumber("PValue"), row.OptionalWholeNumber("SampleCount"));

    public static RealismRow Realism(object? item, PropertyBag row) =>
        new(TestOutcomes.Read(item), row.FiniteNumber("Containment"), row.FiniteNumber("PValue"), row.OptionalWholeNumber("SampleCount"));

    public static TrajectoryDifference Difference(PropertyBag row) => new(
        row.Name,
        row.Epoch,
        row.FiniteNumber("ElapsedDays"),
        row.FiniteNumber("PositionError"),
        row.FiniteNumber("VelocityError"));

    public static ObservationResidual Residual(PropertyBag row) => new()
    {
        Name = row.Name,
        Epoch = row.Epoch,
        Site = row.Text("Site"),
        Night = row.Text("Night"),
        RightAscensionArcseconds = row.FiniteNumber("RightAscensionArcseconds"),
        DeclinationArcseconds = row.FiniteNumber("DeclinationArcseconds"),
        IsRejected = row.Flag("IsRejected"),
    };

    /// <summary>A row that has been through a file has its region but not its samples, and of its site only the name matters.</summary>
    public static SkyPosition Sky(PropertyBag row) => new()
    {
        Name = row.Name,
        Epoch = row.Epoch,
        Site = Values.Unwrap(row.Get("Site")) is string name ? new(0, 0, 0, name) : Observations.ReadSite(row.Get("Site")),
        RightAscensionDegrees = row.FiniteNumber("RightAscensionDegrees"),
        DeclinationDegrees = row.FiniteNumber("DeclinationDegrees"),
        ElevationDegrees = row.FiniteNumber("ElevationDegrees"),
        RightAscensionRateArcsecondsPerSecond = row.FiniteNumber("RightAscensionRateArcsecondsPerSecond"),
        DeclinationRateArcsecondsPerSecond = row.FiniteNumber("DeclinationRateArcsecondsPerSecond"),
        MoonAngleDegrees = row.FiniteNumber("MoonAngleDegrees"),
        Radius99Arcseconds = row.OptionalNumber("Radius99Arcseconds"),
        SemiMajor99Arcseconds = row.OptionalNumber("SemiMajor99Arcseconds"),
        SemiMinor99Arcseconds = row.OptionalNumber("SemiMinor99Arcseconds"),
        PositionAngleDegrees = row.OptionalNumber("PositionAngleDegrees"),
        ElapsedDays = row.OptionalNumber("ElapsedDays"),
        CaseId = row.OptionalText("CaseId"),
        Seed = row.OptionalWholeNumber("Seed"),
        Method = row.OptionalText("Method"),
        Coordinates = row.OptionalText("Coordinates"),
    };

    public static HorizonEstimate Horizon(PropertyBag row) => new()
    {
        Name = row.Text("Name"),
        CaseId = row.Text("CaseId"),
        Coordinates = row.Text("Coordinates"),
        HorizonDays = row.FiniteNumber("HorizonDays"),
        EarliestDays = row.FiniteNumber("EarliestDays"),
        LatestDays = row.FiniteNumber("LatestDays"),
        EndedBy = row.Text("EndedBy"),
        SampleCount = row.WholeNumber("SampleCount"),
        Alpha = row.FiniteNumber("Alpha"),
        CurveDays = Curve(row, "CurveDays"),
        CurveStatistic = Curve(row, "CurveStatistic"),
    };

    public static Dispersion Dispersion(PropertyBag row) => new()
    {
        Name = row.Name,
        CaseId = row.OptionalText("CaseId"),
        ElapsedDays = row.FiniteNumber("ElapsedDays"),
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
        Seed = row.OptionalWholeNumber("Seed"),
        SampleCount = row.OptionalWholeNumber("SampleCount"),
        Method = row.OptionalText("Method"),
        Coordinates = row.OptionalText("Coordinates"),
    };

    public static EventRow Event(object? item, PropertyBag row, PipedRows piped)
    {
        (double, double)? Pair(string first, string second) =>
            row.Find(first) is null ? null : (row.FiniteNumber(first), row.FiniteNumber(second));
        var state = row.Find("P") is not null || piped.IsCartesian(row) ? States.Read(item, piped).ToOrbitState() : null;
        return new(row.Name, row.OptionalText("CaseId"), row.OptionalWholeNumber("Seed"), row.OptionalWholeNumber("Sample"), state)
        {
            Event = row.OptionalText("Event"),
            Body = row.OptionalText("Body"),
            ElapsedDays = row.OptionalNumber("ElapsedDays"),
            Altitude = row.OptionalNumber("Altitude"),
            Ground = Pair("LatitudeDegrees", "LongitudeDegrees"),
            BPlane = Pair("BT", "BR"),
        };
    }

    /// <summary>A set that never exists has an empty list, which is an empty cell in a CSV file.</summary>
    private static NumberList Curve(PropertyBag row, string name) =>
        new(row.Find(name) is null && row.Lists(name) ? [] : row.Numbers(name));
}
