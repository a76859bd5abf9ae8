using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Ephemerides;

/// <summary>
/// SPK types 8, 9, 12, 13 and 18: a table of states, of which a window about the time is interpolated. After the states come either
/// the first epoch and the step, or every epoch and an index of them; then the window's size less one, and the number of states.
/// </summary>
/// <remarks>
/// Type 18 ends with its subtype, the window's whole size and the number of states, and its window is cut short at the table's ends.
/// Subtype 1 is Lagrange's. Subtype 0 is Hermite's, on the position with its rate and, apart from that, on the velocity with its rate.
/// </remarks>
internal sealed class TabulatedSegment : ISegmentData
{
    private readonly DafFile file;
    private readonly DafSummary summary;
    private readonly bool evenSteps, isType18;
    private readonly int count, window, stateWords;
    private readonly long epochsAddress;
    private readonly double firstTime, step;

    public TabulatedSegment(DafFile file, DafSummary summary)
    {
        (this.file, this.summary, evenSteps, isType18) = (file, summary, summary.Type is 8 or 12, summary.Type == 18);
        count = file.ReadCount(summary, summary.LastAddress, 1, int.MaxValue);
        window = isType18
            ? file.ReadCount(summary, summary.LastAddress - 1, 2, Interpolation.MostNodes)
            : file.ReadCount(summary, summary.LastAddress - 1, 0, Math.Min(count, Interpolation.MostNodes) - 1) + 1;
        IsHermite = isType18 ? file.ReadCount(summary, summary.LastAddress - 2, 0, 1) == 0 : summary.Type is 12 or 13;
        stateWords = isType18 && IsHermite ? 12 : 6;
        file.RequireWords(summary, (long)stateWords * count + (evenSteps ? 2 : (long)count + (count - 1) / 100) + (isType18 ? 3 : 2));
        epochsAddress = summary.FirstAddress + (long)stateWords * count;
        (firstTime, step) = (file.Read(epochsAddress), evenSteps ? file.Read(epochsAddress + 1) : 0);
    }

    public bool IsHermite { get; }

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
        var (first, size) = Window(time);
        Span<double> times = stackalloc double[size];
        Span<Vector6> states = stackalloc Vector6[size];
        for (int i = 0; i < size; i++)
        {
            (times[i], states[i]) = (Offset(first + i, time), StateOf(first + i));
            if (i > 0 && !(times[i] > times[i - 1]))
                throw file.Damaged(summary, "has epochs out of order");
        }
        if (!(Offset(0, time) <= DafSummary.Slack && Offset(count - 1, time) >= -DafSummary.Slack))
            throw file.Damaged(summary, "claims times that its states do not cover");
        var state = IsHermite ? Interpolation.Hermite(times, states, 0) : Interpolation.Lagrange(times, states, 0);
        if (stateWords == 6)
            return state;

        for (int i = 0; i < size; i++)
            states[i] = StateOf(first + i, skipped: 6);
        return new(state.Position, Interpolation.Hermite(times, states, 0).Position);
    }

    /// <summary>The states that give a time, the nearest first, with seconds from that time; and then a spare one, if any.</summary>
    public (double[] Times, Vector6[] States, int Used) Nodes(SplitTime time)
    {
        var (first, size) = Window(time);
        double Distance(int index) => Math.Abs(Offset(index, time));
        int[] nodes =
        [
            .. Enumerable.Range(first, size).OrderBy(Distance),
            .. new[] { first - 1, first + size }.Where(index => index >= 0 && index < count).OrderBy(Distance).Take(1),
        ];
        return ([.. nodes.Select(index => Offset(index, time))], [.. nodes.Select(index => StateOf(index))], size);
    }

    /// <summary>An even window has the time between its two middle states. An odd one is centred on the nearest, or the later.</summary>
    private (int First, int Size) Window(SplitTime time)
    {
        int next = FirstNotBefore(time.Seconds);
        bool leansBack = window % 2 == 1 && next > 0 && Offset(next - 1, time) + Offset(next, time) > 0;
        int first = next - (leansBack ? 1 : 0) - window / 2;
        return isType18
            ? (Math.Max(first, 0), Math.Min(first + window, count) - Math.Max(first, 0))
            : (Math.Clamp(first, 0, count - window), window);
    }

    private Vector6 StateOf(int index, int skipped = 0)
    {
        Span<double> words = stackalloc double[6];
        file.Read(summary.FirstAddress + (long)stateWords * index + skipped, words);
        return new(words[0], words[1], words[2], words[3], words[4], words[5]);
    }

    private double EpochOf(int index) => evenSteps ? firstTime + index * step : file.Read(epochsAddress + index);

    /// <summary>Seconds from a time to a state's epoch.</summary>
    private double Offset(int index, SplitTime time) => evenSteps ? index * step - time.Since(firstTime) : -time.Since(EpochOf(index));

    /// <summary>The last state, if all are before the time.</summary>
    private int FirstNotBefore(double time) => evenSteps
        ? Math.Clamp((int)Math.Ceiling((time - firstTime) / step), 0, count - 1)
        : file.Search(epochsAddress, count, time);
}
