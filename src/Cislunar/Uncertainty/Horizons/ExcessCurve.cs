using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Uncertainty;

/// <summary>The excess of one coordinate set's statistic over time, and when it crosses each threshold. Times are seconds.</summary>
internal sealed class ExcessCurve(CoordinateSet set, RejectionThresholds thresholds)
{
    /// <summary>A rough value, scaled as the last fine one says, is trusted to be no less than this share of the truth.</summary>
    private const double RoughMargin = 0.6;

    /// <summary>The same for a rough value that has no fine one within a factor of two.</summary>
    private const double UncalibratedMargin = 0.2;

    /// <summary>How much the size of the bend, which is the root of the excess, should change in one step.</summary>
    private const double MostChange = 0.2, MostChangeNearThreshold = 0.06;

    /// <summary>Bends are followed from this share of a size that matters. Below it they may be rounding.</summary>
    private const double SlightestBend = 0.01;

    /// <summary>
    /// A set bends without limit at its own edge. A rejection within this share of the time to that edge is put down to it.
    /// </summary>
    private const double EdgeShare = 0.02;

    private const int MostPoints = 400;

    private readonly List<(double Time, double Rough, double Excess)> points = [];

    /// <summary>The times, without their sign, at which the thresholds were first reached.</summary>
    private readonly List<double> crossings = [];

    /// <summary>The last fine value over its rough one, and that rough one.</summary>
    private (double Ratio, double Rough) calibration = (1, 0);

    private (double Time, string Cause)? ending;

    public CoordinateSet Set => set;

    public bool IsNearThreshold => !IsRejected && points is [.., var last] && last.Excess >= RoughMargin * NextThreshold;

    /// <summary>The factor by which the next step may be longer than the last.</summary>
    public double StepGrowth
    {
        get
        {
            if (IsRejected || points is not [.., var before, var last])
                return 2;
            double floor = SlightestBend * Math.Sqrt(thresholds.Scale);
            double change = Math.Abs(Math.Log((Math.Sqrt(last.Rough) + floor) / (Math.Sqrt(before.Rough) + floor)));
            return Math.Clamp((IsNearThreshold ? MostChangeNearThreshold : MostChange) / change, 0.2, 2);
        }
    }

    private bool IsRejected => crossings.Count == thresholds.Excesses.Count;

    private double NextThreshold => thresholds.Excesses[crossings.Count];

    private double LastTime => points is [.., var last] ? Math.Abs(last.Time) : 0;

    /// <summary>A set that is rejected is followed a little further, to see whether it is about to cease.</summary>
    public bool IsOpenAt(double time) =>
        ending is null && (!IsRejected || Math.Min(Math.Abs(time), LastTime) < (1 + EdgeShare) * crossings[1]);

    public bool NeedsFine(double rough) => !IsRejected && (rough > 2 * calibration.Rough
        ? Math.Max(1, calibration.Ratio) * rough >= UncalibratedMargin * NextThreshold
        : calibration.Ratio * rough >= RoughMargin * NextThreshold);

    /// <summary>Whether this value would cross a threshold from too far off for the crossing to be interpolated.</summary>
    public bool Overshoots(double fine) =>
        !IsRejected && NextThreshold > 0 && fine >= NextThreshold && points is [.., var last]
        && Math.Sqrt(fine) - Math.Sqrt(last.Excess) > MostChange * Math.Sqrt(Math.Max(NextThreshold, thresholds.Scale));

    public void Add(double time, double rough, double? fine)
    {
        if (fine is not null && rough > 0)
            calibration = (fine.Value / rough, rough);
        points.Add((time, rough, fine ?? calibration.Ratio * rough));
        while (!IsRejected && fine >= NextThreshold)
            crossings.Add(Crossing(NextThreshold));
    }

    /// <summary>Nothing after this time counts, unless an earlier ending is known.</summary>
    public void EndAt(double time, string cause)
    {
        if (!(ending?.Time <= Math.Abs(time)))
            ending = (Math.Abs(time), cause);
    }

    public HorizonEstimate Describe(HorizonEstimate blank)
    {
        var (limit, cause) = ending ?? (LastTime, HorizonEstimate.Span);
        double[] times = [.. thresholds.Excesses.Select((_, i) => i < crossings.Count ? Math.Min(crossings[i], limit) : limit)];
        bool isAtEdge = cause == HorizonEstimate.Domain && limit <= (1 + EdgeShare) * times[1];

        // Each stretch keeps its highest point, so that no peak is lost.
        var shown = points.Where(point => Math.Abs(point.Time) <= limit).Chunk(1 + points.Count / MostPoints)
            .Select(stretch => stretch.MaxBy(point => point.Excess)).ToArray();
        return blank with
        {
            Coordinates = set.Name,
            EarliestDays = times[0] / Durations.SecondsPerDay,
            HorizonDays = times[1] / Durations.SecondsPerDay,
            LatestDays = times[2] / Durations.SecondsPerDay,
            EndedBy = crossings.Count > 1 && crossings[1] <= limit && !isAtEdge ? HorizonEstimate.Curvature : cause,
            CurveDays = new([.. shown.Select(point => point.Time / Durations.SecondsPerDay)]),
            CurveStatistic = new([.. shown.Select(point => thresholds.NullMedian + point.Excess)]),
        };
    }

    /// <summary>Within the last step, where the size of the bend is nearly linear in time.</summary>
    private double Crossing(double threshold)
    {
        if (points is not [.., var before, var last])
            return 0;
        double from = Math.Sqrt(before.Excess), share = (Math.Sqrt(threshold) - from) / (Math.Sqrt(last.Excess) - from);
        return Math.Abs(double.Lerp(before.Time, last.Time, share > 0 ? Math.Min(share, 1) : 0));
    }
}
