namespace Cislunar.Statistics;

/// <summary>A probability that is estimated by counting, with its 95% interval.</summary>
internal readonly record struct Proportion(double Value, double Low, double High)
{
    /// <summary>The 97.5% point of the standard normal distribution.</summary>
    private const double Z = 1.959963984540054;

    /// <summary>Wilson's interval, which holds at the ends too: no hit in N has an upper end of about 3.84/N.</summary>
    public static Proportion Of(long hits, long trials)
    {
        double middle = hits + Z * Z / 2, halfWidth = Z * Math.Sqrt((double)hits * (trials - hits) / trials + Z * Z / 4);
        double total = trials + Z * Z;
        return new((double)hits / trials, hits == 0 ? 0 : (middle - halfWidth) / total, hits == trials ? 1 : (middle + halfWidth) / total);
    }
}
