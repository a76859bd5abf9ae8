using Cislunar.Conjunctions;
using Cislunar.Estimation;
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
            Ensemble or NormalityResult or HorizonEstimate or Dispersion or OrbitEvent or SampleState or ObservationResidual or SkyPosition
                or CollisionProbability => Values.Unwrap(item)!,
            _ when Mixtures.IsOne(row) => Mixtures.Read(item, piped),
            _ when Has("IsRejected") => ResultRows.Residual(row),
            _ when Has("MoonAngleDegrees") => ResultRows.Sky(row),
            _ when Has("Primary") || Has("Conjunction") => ConjunctionInputs.Read(item, piped),
            _ when Has("IsRealistic") => ResultRows.Realism(item, row),
            _ when Has("IsGaussian") => ResultRows.Normality(item, row),
            _ when Has("EndedBy") => ResultRows.Horizon(row),
            _ when row.Lists("SigmaR") && !piped.IsCartesian(row) => ResultRows.Dispersion(row),
            _ when Has("PositionError") => ResultRows.Difference(row),
            _ when Has("BT") || Has("LatitudeDegrees") || Has("Sample") || (Has("Event") && Has("Altitude")) =>
                ResultRows.Event(item, row, piped),
            _ when Has("X") || Has("P") || Has("Mean") || Has("SemiMajorAxis") || piped.IsCartesian(row) => States.Read(item, piped),
            _ => throw CislunarException.WrongKind(WrongInputKind, $"No figure is drawn from {Values.Describe(item)}. {WayOut}"),
        };
    }
}
