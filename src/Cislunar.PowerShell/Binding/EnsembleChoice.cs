using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>Keeps one of the ensembles that stream past: that of the first run which is nearest a time, or else its last.</summary>
internal sealed class EnsembleChoice(double? elapsedDays)
{
    private int offered;
    private bool sawOtherRuns;

    public Ensemble? Chosen { get; private set; }

    /// <summary>What to tell a user who did not say which ensemble, or null if there was no doubt.</summary>
    public string? Doubt => Chosen is { } one && (sawOtherRuns || (offered > 1 && elapsedDays is null))
        ? Invariant($"{offered:N0} ensembles came in, and one is drawn: {one.Name}{(one.Seed is null ? "" : ", seed ")}{one.Seed}, ")
            + Invariant($"at {one.ElapsedDays:0.####} days. Choose the time with -ElapsedDays, and the run with Where-Object.")
        : null;

    public void Offer(Ensemble ensemble)
    {
        offered++;
        if (Chosen is not null && (ensemble.Name, ensemble.Seed) != (Chosen.Name, Chosen.Seed))
            sawOtherRuns = true;
        else if (Chosen is null || IsBetter(ensemble, Chosen))
            Chosen = ensemble;
    }

    private bool IsBetter(Ensemble later, Ensemble earlier) =>
        elapsedDays is not { } days || Math.Abs(later.ElapsedDays - days) < Math.Abs(earlier.ElapsedDays - days);
}
