using Cislunar.Time;

namespace Cislunar.Estimation;

/// <summary>Rows that surely show one object: those of one site and designation in a short time. The search links these.</summary>
internal sealed class Tracklet
{
    private const double LongestSeconds = 2 * 3600, LongestDegrees = 20;

    /// <summary>More rows than this only slow the search.</summary>
    private const int MostSampled = 7;

    private Tracklet(Measurement[] rows)
    {
        int count = Math.Min(rows.Length, MostSampled);
        (Rows, Sample) = (rows, [.. Enumerable.Range(0, count).Select(k => rows[k * (rows.Length - 1) / Math.Max(count - 1, 1)])]);
        double rate = Seconds > 0 ? 3600 * rows[0].Plane.DegreesTo(rows[^1].Plane.Center) / Seconds : 0;
        Weights =
        [
            .. from row in Sample
               let sigma = Math.Max(row.Observation.SigmaArcseconds ?? 0, Measurement.UsualSigma)
               let blur = rate * Math.Max(row.Observation.TimeSigmaSeconds ?? 0, Measurement.UsualTimeSigma)
               select Weight.Of(sigma * sigma + blur * blur, 0, sigma * sigma + blur * blur),
        ];
    }

    /// <summary>In order of time.</summary>
    public Measurement[] Rows { get; }

    /// <summary>The rows that the search fits, with the first and the last.</summary>
    public Measurement[] Sample { get; }

    /// <summary>Lenient ones for those rows, which need no orbit.</summary>
    public Weight[] Weights { get; }

    public double Time => (Rows[0].Time + Rows[^1].Time) / 2;

    public double Seconds => Rows[^1].Time - Rows[0].Time;

    /// <param name="rows">In order of time, as are the tracklets.</param>
    public static Tracklet[] Of(IEnumerable<Measurement> rows) =>
        [.. rows.GroupBy(row => (row.Observation.Site, row.Observation.Name)).SelectMany(Split).OrderBy(tracklet => tracklet.Time)];

    /// <summary>The number of separate times at which some tracklets were taken, with six hours or more between them.</summary>
    public static int CountVisits(IEnumerable<Tracklet> tracklets)
    {
        var (count, last) = (0, double.NegativeInfinity);
        foreach (double time in tracklets.Select(tracklet => tracklet.Time).Order())
            (count, last) = time - last > Durations.SecondsPerDay / 4 ? (count + 1, time) : (count, last);
        return count;
    }

    private static IEnumerable<Tracklet> Split(IEnumerable<Measurement> rows)
    {
        List<Measurement> part = [];
        foreach (var row in rows)
        {
            if (part is [var first, ..]
                && (row.Time - first.Time > LongestSeconds || first.Plane.DegreesTo(row.Plane.Center) > LongestDegrees))
            {
                yield return new([.. part]);
                part.Clear();
            }
            part.Add(row);
        }
        yield return new([.. part]);
    }
}
