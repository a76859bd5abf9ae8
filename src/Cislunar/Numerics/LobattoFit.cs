using System.Runtime.CompilerServices;

namespace Cislunar.Numerics;

/// <summary>In each lane, the Chebyshev series through a function's values at the <see cref="LobattoNodes"/>, and its zero.</summary>
internal sealed class LobattoFit<T>
    where T : unmanaged, ILanes<T>
{
    private const int Count = LobattoNodes.Count, Degree = Count - 1;

    /// <summary>A series stands for its function if its last term is within this share of the others.</summary>
    private const double GoodFit = 1e-7;

    /// <summary>The slope of a steady series changes by at most this share, so that four of Newton's steps reach rounding.</summary>
    private const double MostSlopeChange = 0.25;

    private const int NewtonSteps = 4;

    /// <summary>By term, then by node.</summary>
    private readonly double[] transform =
    [
        .. from k in Enumerable.Range(0, Count)
           from node in Enumerable.Range(0, Count)
           select Halved(k) * Halved(node) * 2 / Degree * double.CosPi(k * (Degree - node) / (double)Degree),
    ];

    private readonly AlignedBuffer<T> series = new(Count);

    /// <summary>The lanes, as bits, whose series stand for their functions.</summary>
    public int Good { get; private set; }

    /// <summary>Those of them that keep well clear of zero.</summary>
    public int Clear { get; private set; }

    /// <summary>Those that rise or fall steadily, and so have one zero if their ends differ in sign, and otherwise none.</summary>
    public int Steady { get; private set; }

    /// <param name="values">That of the first node, and the others at equal distances after it.</param>
    /// <param name="stride">That distance.</param>
    [MethodImpl(HotLoop)]
    public void Fit(ReadOnlySpan<T> values, int stride)
    {
        var terms = series.Span;
        terms.Clear();
        for (int node = 0; node < Count; node++)
        {
            var value = values[node * stride];
            for (int k = 0; k < Count; k++)
                terms[k] = T.MultiplyAdd(value, transform[k * Count + node], terms[k]);
        }

        // T(k) is at most 1, and its slope at most k².
        T linear = T.Abs(terms[1]), swing = linear, bend = 0;
        for (int k = 2; k < Count; k++)
            (swing, bend) = (swing + T.Abs(terms[k]), T.MultiplyAdd(T.Abs(terms[k]), k * k, bend));
        Good = T.Bits(T.Less(T.Abs(terms[Degree]), T.MultiplyAdd(swing, GoodFit, 1e-15)));
        Clear = Good & T.Bits(T.Less(T.MultiplyAdd(swing, 1.001, 1e-13), T.Abs(terms[0])));
        Steady = Good & T.Bits(T.Less(bend + 1e-13, MostSlopeChange * linear));
    }

    /// <summary>Where a steady lane is zero, from −1 to 1.</summary>
    [MethodImpl(HotLoop)]
    public T Zero()
    {
        var terms = series.Span;
        T place = 0;
        for (int step = 0; step <= NewtonSteps; step++)
        {
            // Clenshaw's recurrence, for the value and the slope.
            T twice = place + place, value = 0, valueBefore = 0, slope = 0, slopeBefore = 0;
            for (int k = Degree; k > 0; k--)
            {
                (slope, slopeBefore) = (T.MultiplyAdd(twice, slope, value + value - slopeBefore), slope);
                (value, valueBefore) = (T.MultiplyAdd(twice, value, terms[k] - valueBefore), value);
            }
            place -= T.MultiplyAdd(place, value, terms[0] - valueBefore) / T.MultiplyAdd(place, slope, value - slopeBefore);
            place = T.Max(-1, T.Min(place, 1));
        }
        return place;
    }

    /// <summary>One lane's series at a place from −1 to 1.</summary>
    [MethodImpl(HotLoop)]
    public double ValueAt(double place, int lane)
    {
        var terms = series.Span;
        double value = 0, before = 0;
        for (int k = Degree; k > 0; k--)
            (value, before) = (2 * place * value - before + Lanes.At(ref terms[k], lane), value);
        return place * value - before + Lanes.At(ref terms[0], lane);
    }

    private static double Halved(int index) => index is 0 or Degree ? 0.5 : 1;
}
