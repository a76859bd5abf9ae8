namespace Cislunar.Uncertainty;

/// <summary>What all the ensembles of one Monte Carlo run share. A run is a case and a seed; the rest says how it was reported.</summary>
/// <param name="Name">What the object is called.</param>
/// <param name="CaseId">Null in a file of release 0.1.0.</param>
/// <param name="Seed">Null for given samples.</param>
/// <param name="Center">Earth or Moon.</param>
/// <param name="PotentialOffset">That of M-GEqOE.</param>
/// <param name="IsFlat">Whether it began in fewer than six dimensions. Curvature can hide that later, but cannot undo it.</param>
/// <param name="SpanDays">How far its outputs reach on each side of its start, if that is known.</param>
internal sealed record RunDescription(
    string Name, string? CaseId, int? Seed, string Center, double PotentialOffset, bool IsFlat,
    (double? Backward, double? Forward) SpanDays)
{
    /// <inheritdoc cref="NormalityResult.UnseenPeriapsisDays"/>
    public double? UnseenPeriapsisDays { get; init; }
}
