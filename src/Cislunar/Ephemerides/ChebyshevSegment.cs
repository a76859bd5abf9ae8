using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>Type 2 of SPK and PCK: records of equal span, each with a midpoint, a half span and three Chebyshev series.</summary>
internal sealed class ChebyshevSegment : ISegmentData
{
    private const int LargestRecord = 1024;

    private readonly DafFile file;
    private readonly long firstAddress;
    private readonly double firstTime, recordSpan;
    private readonly int recordWords, recordCount;

    public ChebyshevSegment(DafFile file, DafSummary summary)
    {
        Span<double> directory = stackalloc double[4];
        file.Read(summary.LastAddress - 3, directory);
        (this.file, firstAddress) = (file, summary.FirstAddress);
        (firstTime, recordSpan, recordWords, recordCount) = (directory[0], directory[1], (int)directory[2], (int)directory[3]);
        bool sound = double.IsFinite(firstTime) && recordSpan > 0 && recordWords is >= 5 and <= LargestRecord && (recordWords - 2) % 3 == 0
            && recordCount >= 1 && (long)recordWords * recordCount + 4 <= summary.LastAddress - summary.FirstAddress + 1;
        if (!sound)
            throw file.Damaged(Invariant($"the directory of segment {summary.Number} does not fit its data"));
    }

    [MethodImpl(AggressiveOptimization)]
    public Vector6 At(SplitTime time)
    {
        // Records count from the directory's own start, which need not be where the summary says that coverage begins.
        int index = Math.Clamp((int)(time.Since(firstTime) / recordSpan), 0, recordCount - 1);
        Span<double> record = stackalloc double[recordWords + Chebyshev.Padding];
        file.Read(firstAddress + (long)index * recordWords, record[..recordWords]);

        double perSecond = 1 / record[1];
        var (value, slope) = Chebyshev.Sum(record[2..], (recordWords - 2) / 3, time.Since(record[0]) * perSecond);
        return new(value, perSecond * slope);
    }
}
