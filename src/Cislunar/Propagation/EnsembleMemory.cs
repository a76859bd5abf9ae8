namespace Cislunar.Propagation;

/// <summary>Refuses an ensemble that cannot fit in memory, before any is taken for it.</summary>
internal static class EnsembleMemory
{
    private const int StateBytes = 6 * sizeof(double);

    /// <summary>What Adams' method remembers of a sample: twelve rates of six elements, or thirteen accelerations.</summary>
    private const int ElementHistoryBytes = 12 * StateBytes, CartesianHistoryBytes = 13 * StateBytes / 2;

    /// <summary>The share of the memory that a suggested run takes. The rest is for the host, and for what is done with the run.</summary>
    private const double SuggestedShare = 0.5;

    /// <summary>What the machine, the container or the runtime's own limit allows this process.</summary>
    public static long AllowedBytes => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <param name="plan">Decides how much a sample remembers.</param>
    /// <param name="count">The samples.</param>
    /// <param name="outputsHeld">How many outputs of so many samples are in memory at once.</param>
    /// <param name="allowed">The memory, in bytes.</param>
    public static void Require(PropagationPlan plan, int count, Func<int, int> outputsHeld, long allowed)
    {
        bool moves = plan.SpanDays(-1) != 0 || plan.SpanDays(1) != 0;
        int history = !plan.IsMultistep || !moves ? 0
            : plan.Formulation == Formulation.MGeqoe ? ElementHistoryBytes
            : CartesianHistoryBytes;
        double Needed(int samples) => (double)samples * (history + StateBytes * (1 + outputsHeld(samples)));
        if (Needed(count) <= allowed)
            return;

        // The largest count of one significant digit.
        int fits = count;
        while (fits > 1 && Needed(fits) > SuggestedShare * allowed)
        {
            int unit = (int)Math.Pow(10, Math.Floor(Math.Log10(fits - 1)));
            fits = (fits - 1) / unit * unit;
        }
        throw new CislunarException(
            OutOfMemoryForSamples,
            Invariant($"{count:N0} samples need at least {Needed(count) / (1 << 20):N0} MB, ")
            + Invariant($"and this process may use {allowed >> 20:N0} MB. About {fits:N0} would fit."));
    }
}
