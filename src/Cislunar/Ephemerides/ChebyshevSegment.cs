using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>
/// Types 2 and 3 of SPK and PCK: records of equal span, each with a midpoint, a half span and three Chebyshev series. Type 3 has
/// three more for the velocity.
/// </summary>
internal sealed class ChebyshevSegment : ISegmentData
{
    private const int LargestRecord = 1024;

    private readonly DafFile file;
    private readonly DafSummary summary;
    private readonly long firstAddress;
    private readonly double firstTime, recordSpan;
    private readonly int recordWords, recordCount, terms;
    private readonly bool hasVelocity;

    public ChebyshevSegment(DafFile file, DafSummary summary, bool hasVelocity = false)
    {
        (this.file, this.summary, this.hasVelocity, firstAddress) = (file, summary, hasVelocity, summary.FirstAddress);
        int series = hasVelocity ? 6 : 3;
        recordCount = file.ReadCount(summary, summary.LastAddress, 1, int.MaxValue);
        recordWords = file.ReadCount(summary, summary.LastAddress - 1, 2 + series, LargestRecord);
        (firstTime, recordSpan) = (file.Read(summary.LastAddress - 3), file.Read(summary.LastAddress - 2));
        terms = (recordWords - 2) / series;
        file.RequireWords(summary, (long)recordWords * recordCount + 4);
        if (!(double.IsFinite(firstTime) && recordSpan > 0 && recordWords == 2 + series * terms))
            throw file.Misfit(summary);
    }

    [MethodImpl(HotLoop)]
    public Vector6 At(SplitTime time)
    {
        // Records count from the directory's own start, which need not be where the summary says that coverage begins.
        int index = Math.Clamp((int)(time.Since(firstTime) / recordSpan), 0, recordCount - 1);

        // The directory follows the last record, so the padding is always there to be read.
        var record = file.View(firstAddress + (long)index * recordWords, stackalloc double[recordWords + Chebyshev.Padding]);

        double perSecond = 1 / record[1], sinceMiddle = time.Since(record[0]), tau = sinceMiddle * perSecond;
        if (!(Math.Abs(sinceMiddle) <= record[1] + DafSummary.Slack))
            throw file.Damaged(summary, "claims times that its records do not cover");
        var (value, slope) = Chebyshev.Sum(record[2..], terms, tau);
        var velocity = hasVelocity ? Velocity(record, tau) : perSecond * slope;
        return new(value, velocity);
    }

    private Vector3d Velocity(ReadOnlySpan<double> record, double tau) => Chebyshev.Sum(record[(2 + 3 * terms)..], terms, tau).Value;
}
