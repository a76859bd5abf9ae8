using Cislunar.Statistics;

namespace Cislunar.Uncertainty;

/// <summary>
/// A test's statistic is its value for a Gaussian plus an excess: the sample count times the kernel distance of the true distribution
/// from a Gaussian. These are the excesses at which it rejects 20%, 50% and 80% of all draws.
/// </summary>
internal sealed class RejectionThresholds
{
    public RejectionThresholds(int sampleCount, double alpha)
    {
        HenzeZirklerStatistic.RequireTestable(sampleCount, 6);
        double Quantile(double above) => HenzeZirklerStatistic.CriticalValue(above, sampleCount, 6);
        double critical = Quantile(HenzeZirklerTest.RequireAlpha(alpha));
        (Excesses, NullMedian, Scale) =
            ([critical - Quantile(0.2), critical - Quantile(0.5), critical - Quantile(0.8)], Quantile(0.5), Quantile(0.2) - Quantile(0.5));
    }

    /// <summary>For the earliest time, the horizon and the latest time. One is negative if the level alone rejects that many.</summary>
    public IReadOnlyList<double> Excesses { get; }

    public double NullMedian { get; }

    /// <summary>An excess that matters, whatever the level.</summary>
    public double Scale { get; }
}
