namespace Cislunar.Propagation;

/// <summary>What a block remembers of its lanes' apsides, for the burns that wait for them. Times are seconds from the start.</summary>
internal sealed class ApsisLog(int lanes)
{
    private readonly Dictionary<Apsis, (int Count, double QuietUntil)[]> passed = [];
    private readonly Dictionary<Burn, double[]> ignitions = new(ReferenceEqualityComparer.Instance);

    /// <summary>For each lane, how many it has passed, and the time before which a crossing is the last one again.</summary>
    public (int Count, double QuietUntil)[] Passed(Apsis apsis) =>
        passed.TryGetValue(apsis, out var known) ? known : passed[apsis] = new (int, double)[lanes];

    /// <summary>For each lane, when it started a burn, or NaN if it has not.</summary>
    public double[] Ignitions(Burn burn) =>
        ignitions.TryGetValue(burn, out double[]? known) ? known : ignitions[burn] = [.. Enumerable.Repeat(double.NaN, lanes)];
}
