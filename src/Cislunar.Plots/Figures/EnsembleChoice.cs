using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Keeps one of the ensembles that stream past: that of the first run which is nearest a time, or else its last.</summary>
internal sealed class EnsembleChoice(double? elapsedDays)
{
    private int offered;
    private bool sawOtherRuns;

    public Ensemble? Chosen { get; private set; }

    /// <summary>What to tell a user who did not say which ensemble, or null if there was no doubt.</summary>
    public string? Doubt => Chosen is { } one && (sawOtherRuns || (offered > 1 && elapsedDays is null))
        ? Invariant($"{offered:N0} ensembles came in, and one is drawn: {one.Name}{(one.Seed is null ? "" : ", seed ")}{one.Seed}, ")
            + Invariant($"at {one.ElapsedDays:0.####} days.")
        : null;

    public void Offer(Ensemble ensemble)
    {
        offered++;
        if (Chosen is not null && (ensemble.Name, ensemble.CaseId, ensemble.Seed) != (Chosen.Name, Chosen.CaseId, Chosen.Seed))
            sawOtherRuns = true;
        else if (Chosen is null || IsBetter(ensemble, Chosen))
            Chosen = ensemble;
    }

    private bool IsBetter(Ensemble later, Ensemble earlier) =>
        elapsedDays is not { } days || Math.Abs(later.ElapsedDays - days) < Math.Abs(earlier.ElapsedDays - days);
}
