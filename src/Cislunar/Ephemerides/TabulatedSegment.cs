using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>
/// SPK types 8, 9, 12 and 13: a table of states, of which a window about the time is interpolated. After the states come either
/// the first epoch and the step, or every epoch and an index of them; then the window's size less one, and the number of states.
/// </summary>
internal sealed class TabulatedSegment : ISegmentData
{
    private readonly DafFile file;
    private readonly DafSummary summary;
    private readonly bool evenSteps, hermite;
    private readonly int count, window;
    private readonly long epochsAddress;
    private readonly double firstTime, step;

    public TabulatedSegment(DafFile file, DafSummary summary, bool evenSteps, bool hermite)
    {
        (this.file, this.summary, this.evenSteps, this.hermite) = (file, summary, evenSteps, hermite);
        count = file.ReadCount(summary, summary.LastAddress, 1, int.MaxValue);
        window = file.ReadCount(summary, summary.LastAddress - 1, 0, Math.Min(count, Interpolation.MostNodes) - 1) + 1;
        file.RequireWords(summary, 6L * count + (evenSteps ? 2 : (long)count + (count - 1) / 100) + 2);
        epochsAddress = summary.FirstAddress + 6L * count;
        (firstTime, step) = (file.Read(epochsAddress), evenSteps ? file.Read(epochsAddress + 1) : 0);
    }

    /// <summary>The epochs of the table that lie strictly between two times.</summary>
    public IEnumerable<double> EpochsBetween(double from, double to)
    {
        for (int i = FirstNotBefore(from); i < count && EpochOf(i) < to; i++)
        {
            if (EpochOf(i) > from)
                yield return EpochOf(i);
        }
    }

    public Vector6 At(SplitTime time)
    {
        // An even window has the time between its two middle states. An odd one is centred on the nearest, or the later of two.
        int next = FirstNotBefore(time.Seconds);
        bool leansBack = window % 2 == 1 && next > 0 && Offset(next - 1, time) + Offset(next, time) > 0;
        int first = Math.Clamp(next - (leansBack ? 1 : 0) - window / 2, 0, count - window);

        Span<double> times = stackalloc double[window], words = stackalloc double[6];
        Span<Vector6> states = stackalloc Vector6[window];
        for (int i = 0; i < window; i++)
        {
            times[i] = Offset(first + i, time);
            if (i > 0 && !(times[i] > times[i - 1]))
                throw file.Damaged(summary, "has epochs out of order");
            file.Read(summary.FirstAddress + 6L * (first + i), words);
            states[i] = new(words[0], words[1], words[2], words[3], words[4], words[5]);
        }
        if (!(Offset(0, time) <= DafSummary.Slack && Offset(count - 1, time) >= -DafSummary.Slack))
            throw file.Damaged(summary, "claims times that its states do not cover");
        return hermite ? Interpolation.Hermite(times, states, 0) : Interpolation.Lagrange(times, states, 0);
    }

    private double EpochOf(int index) => evenSteps ? firstTime + index * step : file.Read(epochsAddress + index);

    /// <summary>Seconds from a time to a state's epoch.</summary>
    private double Offset(int index, SplitTime time) => evenSteps ? index * step - time.Since(firstTime) : -time.Since(EpochOf(index));

    /// <summary>The last state, if all are before the time.</summary>
    private int FirstNotBefore(double time) => evenSteps
        ? Math.Clamp((int)Math.Ceiling((time - firstTime) / step), 0, count - 1)
        : file.Search(epochsAddress, count, time);
}
