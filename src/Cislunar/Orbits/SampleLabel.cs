namespace Cislunar.Orbits;

/// <summary>Which sample of which run a state belongs to.</summary>
/// <param name="Index">Its place among the draws, from 0.</param>
/// <param name="Seed">Null for given samples.</param>
/// <param name="CaseId">Null in a file of release 0.1.0.</param>
internal readonly record struct SampleLabel(int Index, int? Seed, string? CaseId);
