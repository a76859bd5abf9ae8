using Cislunar.Studies;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Plots;

/// <summary>Says in words what an object may hit, and how far off it may be.</summary>
internal static class RiskAnswer
{
    public static string Impact(UncertaintyStudy study)
    {
        var (chance, low, high) = study.ImpactProbability;
        string within = (study.FurthestDays < 0 ? "in the preceding " : "within ") + Words.Days(Math.Abs(study.FurthestDays));
        if (study.FirstImpact is not { } first)
            return $"No sample hits the Earth or the Moon {within}, so the chance of an impact is below {Words.Percent(high)}.";
        string when = Words.Days(Math.Abs(first.Time) / Durations.SecondsPerDay);
        return $"The chance of an impact {within} is {Words.Percent(chance)} (95% interval {Words.Percent(low)} to {Words.Percent(high)}). "
            + $"The first sample hits the {first.Body} after {when}.";
    }

    /// <summary>Empty if no output has both samples and a nominal state.</summary>
    public static string Size(UncertaintyStudy study)
    {
        if (study.Dispersions.MaxBy(row => row.Distance99) is not { Distance99: { } distance } worst)
            return "";
        string when = worst.ElapsedDays == 0 ? "at the start" : $"after {Words.Days(Math.Abs(worst.ElapsedDays))}";
        string sigmas = worst is { SigmaR: { } r, SigmaT: { } t, SigmaN: { } n }
            ? $", with sigmas of {Words.Length(r)} radially, {Words.Length(t)} along track and {Words.Length(n)} across"
            : "";
        string size = $"largest {when}, when 99% of the samples are within {Words.Length(distance)} of the nominal{sigmas}.";

        // Distances end with the nominal, and the samples that miss may spread much further.
        var widest = study.Dispersions.Where(row => row.Distance99 is null).MaxBy(LargestSigma);
        return widest is not null && LargestSigma(widest) > LargestSigma(worst)
            ? $"Until the nominal hits, the error is {size} The samples that miss spread to a sigma of "
                + $"{Words.Length(LargestSigma(widest))} after {Words.Days(Math.Abs(widest.ElapsedDays))}."
            : $"The error is {size}";
    }

    private static double LargestSigma(Dispersion row) => Math.Max(row.SigmaR ?? 0, Math.Max(row.SigmaT ?? 0, row.SigmaN ?? 0));
}
