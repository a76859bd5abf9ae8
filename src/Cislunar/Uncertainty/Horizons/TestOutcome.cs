namespace Cislunar.Uncertainty;

/// <summary>What a horizon needs from one row of any test.</summary>
/// <param name="Name">The orbit.</param>
/// <param name="Seed">With the case, it tells runs apart.</param>
/// <param name="Method">The predictor of a realism test, or null for a test of normality.</param>
/// <param name="Coordinates">The coordinate set.</param>
/// <param name="ElapsedDays">The time of the row.</param>
/// <param name="Passes">Whether the hypothesis stands.</param>
/// <param name="Statistic">The test's statistic.</param>
/// <param name="Interrupted">Whether the set is known to have failed to exist earlier in the run.</param>
internal sealed record TestOutcome(
    string Name, int? Seed, string? Method, string Coordinates, double ElapsedDays, bool Passes, double Statistic, bool Interrupted = false)
{
    /// <summary>The days that the run's outputs reach on each side of its start, if they are known.</summary>
    public (double? Backward, double? Forward) Span { get; init; }

    /// <summary>Null for a row of release 0.1.0, or of the user's own making.</summary>
    public string? CaseId { get; init; }

    /// <inheritdoc cref="RealismResult.PredictionCaseId"/>
    public string? PredictionCaseId { get; init; }

    /// <inheritdoc cref="NormalityResult.UnseenPeriapsisDays"/>
    public double? UnseenPeriapsisDays { get; init; }

    /// <summary>What was tested. Rows of different subjects are never pooled.</summary>
    public (string Name, string? CaseId, string? Method, string? PredictionCaseId) Subject => (Name, CaseId, Method, PredictionCaseId);

    public static TestOutcome Of(RealismResult row) =>
        new(row.Name, row.Seed, row.Method, row.Coordinates, row.ElapsedDays, row.IsRealistic, row.Statistic, row.Interrupted)
        {
            PredictionCaseId = row.PredictionCaseId,
            CaseId = row.CaseId,
            UnseenPeriapsisDays = row.UnseenPeriapsisDays,
            Span = (row.BackwardSpanDays, row.ForwardSpanDays),
        };

    public static TestOutcome Of(NormalityResult row) => row is { Name: { } name, Coordinates: { } coordinates, ElapsedDays: { } days }
        ? new(name, row.Seed, null, coordinates, days, row.IsGaussian, row.Statistic, row.Interrupted)
        {
            CaseId = row.CaseId,
            UnseenPeriapsisDays = row.UnseenPeriapsisDays,
            Span = (row.BackwardSpanDays, row.ForwardSpanDays),
        }
        : throw new CislunarException(
            NotFromARun, "A test of a plain sample has no time, and so no horizon. Give tests of ensembles.");
}
