using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Reads the rows of either test, as objects of ours or after a trip through a file.</summary>
internal static class TestOutcomes
{
    public static TestOutcome Read(object? item)
    {
        if (Values.Unwrap(item) is NormalityResult result)
            return TestOutcome.Of(result);

        var row = new PropertyBag(item, "Pipe in rows from Test-HenzeZirkler or Test-CovarianceRealism.");
        row.RequireAny("IsGaussian", "IsRealistic");
        bool passes = row.Flag(row.Find("IsRealistic") is null ? "IsGaussian" : "IsRealistic");
        return new(
            row.Text("Name"),
            row.OptionalWholeNumber("Seed"),
            row.OptionalText("Method"),
            row.Text("Coordinates"),
            row.FiniteNumber("ElapsedDays"),
            passes,
            row.FiniteNumber("Statistic"),
            row.Find("Interrupted") is not null && row.Flag("Interrupted"))
        {
            CaseId = row.OptionalText("CaseId")?.Trim(),
            PredictionCaseId = row.OptionalText("PredictionCaseId")?.Trim(),
            UnseenPeriapsisDays = row.OptionalNumber("UnseenPeriapsisDays"),
            Span = (row.OptionalNumber("BackwardSpanDays"), row.OptionalNumber("ForwardSpanDays")),
        };
    }
}
