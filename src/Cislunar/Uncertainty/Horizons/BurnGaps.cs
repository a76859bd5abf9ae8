using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// The times about each burn that a search for the horizon steps over, looking just before and just after. A bend can jump there, and a
/// cloud is torn for as long as its samples are at different stages of a burn at their own apsis.
/// Times are seconds from the start.
/// </summary>
internal sealed class BurnGaps
{
    private const double Margin = 1e-3;

    /// <summary>Without their sign, and in order.</summary>
    private readonly List<(double From, double To)> gaps = [];

    /// <param name="timeline">Has the burns.</param>
    /// <param name="propagated">Gives a block of samples that has been propagated through them all.</param>
    public BurnGaps(Timeline timeline, Func<Block> propagated)
    {
        var apsides = timeline.Apsides.Count > 0 ? propagated().Apsides : null;
        foreach (var (burn, nominal) in timeline.Burns.Zip(timeline.Nominal?.Ignitions ?? []))
        {
            // A block reaches under three sigmas, and twice that is past any sample.
            double[] times = [nominal, .. burn.Start is null ? apsides!.Ignitions(burn).Where(double.IsFinite) : []];
            double early = 2 * (nominal - times.Min()) + Margin, late = 2 * (times.Max() - nominal) + Margin;
            if (burn.Start is null)
                gaps.Add((nominal - early, nominal + burn.Length + late));
            else
                gaps.AddRange(new[] { nominal, nominal + burn.Length }.Distinct().Where(edge => edge * timeline.End >= 0).Select(About));
        }
        gaps.Sort();

        static (double, double) About(double edge) => (Math.Abs(edge) - Margin, Math.Abs(edge) + Margin);
    }

    /// <summary>Where a step from one time toward another ends.</summary>
    public double Next(double time, double wanted)
    {
        double from = Math.Abs(time), to = Math.Abs(wanted), past = from;
        foreach (var gap in gaps)
        {
            if (gap.From <= past)
                past = Math.Max(past, gap.To);
            else
                to = Math.Min(to, gap.From);
        }
        return Math.CopySign(past > from ? past : to, wanted);
    }

    /// <summary>Whether the step from a time crosses a gap, and so cannot be shortened.</summary>
    public bool StartsAt(double time) => gaps.Exists(gap => gap.From <= Math.Abs(time) && Math.Abs(time) < gap.To);
}
