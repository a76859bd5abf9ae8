namespace Cislunar.Statistics;

/// <summary>A probability that is estimated by counting, with its 95% interval.</summary>
internal readonly record struct Proportion(double Value, double Low, double High)
{
    /// <summary>The 97.5% point of the standard normal distribution.</summary>
    private const double Z = 1.959963984540054;

    /// <summary>Wilson's interval, which stays honest at the ends: none in N leaves room for about 3.84/N.</summary>
    public static Proportion Of(long hits, long trials)
    {
        double middle = hits + Z * Z / 2, reach = Z * Math.Sqrt((double)hits * (trials - hits) / trials + Z * Z / 4),
        total = trials + Z * Z;
        return new((double)hits / trials, hits == 0 ? 0 : (middle - reach) / total, hits == trials ? 1 : (middle + reach) / total);
    }
}
