using MathNet.Numerics.Distributions;

namespace Cislunar.Conjunctions;

/// <summary>The collisions among pairs of samples. One sample may be in many pairs, so the pairs are not independent trials.</summary>
/// <param name="Samples">Of each object.</param>
/// <param name="Pairs">Those that were compared.</param>
/// <param name="Hits">Those that enter the hard body.</param>
/// <param name="Repeats">The entries of those pairs after their first.</param>
/// <param name="Inside">The pairs that are inside from the start.</param>
/// <param name="Linked">The ordered couples of pairs that share a sample.</param>
/// <param name="LinkedHits">Those of them in which both are hits.</param>
internal readonly record struct HitCount(int Samples, long Pairs, long Hits, long Repeats, long Inside, long Linked, long LinkedHits)
{
    public static HitCount operator +(HitCount a, HitCount b) => new(
        a.Samples + b.Samples,
        a.Pairs + b.Pairs,
        a.Hits + b.Hits,
        a.Repeats + b.Repeats,
        a.Inside + b.Inside,
        a.Linked + b.Linked,
        a.LinkedHits + b.LinkedHits);

    /// <summary>The probability, and its 95% interval.</summary>
    /// <remarks>
    /// It is Clopper and Pearson's, for the number of independent trials that would have the same variance. That is the number of samples
    /// if each is in one pair, and also where there are no hits from which to tell.
    /// </remarks>
    public (double Value, double Low, double High) Estimate()
    {
        double p = (double)Hits / Pairs, alone = Pairs * p * (1 - p);
        double trials = alone == 0 ? Samples : Math.Max(Samples, Pairs * alone / (alone + Math.Max(LinkedHits - Linked * p * p, 0)));
        double hits = p * trials;
        return (p, Hits == 0 ? 0 : Quantile(hits, trials - hits + 1, 0.025), Hits == Pairs ? 1 : Quantile(hits + 1, trials - hits, 0.975));
    }

    /// <summary>Of the beta distribution. The library's own has a fixed absolute accuracy, and fails on very many trials.</summary>
    private static double Quantile(double a, double b, double share)
    {
        if (Math.Min(a, b) > 1000)
        {
            double mean = a / (a + b), z = Normal.InvCDF(0, 1, share);
            return mean + z * Math.Sqrt(mean * (1 - mean) / (a + b + 1)) + (z * z - 1) * (1 - 2 * mean) / (3 * (a + b + 2));
        }
        Func<double, double> below = b > 1e6 ? x => Gamma.CDF(a, b + (a - 1) / 2, -Math.Log(1 - x)) : x => Beta.CDF(a, b, x);
        double low = -100, high = 0;
        for (int i = 0; i < 60; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = below(Math.Exp(middle)) < share ? (middle, high) : (low, middle);
        }
        return Math.Exp(low);
    }
}
