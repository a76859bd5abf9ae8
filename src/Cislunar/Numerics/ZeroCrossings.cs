namespace Cislunar.Numerics;

/// <summary>Follows a smooth function of time, span after span, and finds every change of its sign, however brief.</summary>
/// <remarks>
/// A Chebyshev fit to each span bounds the second derivative by some M. Over an interval h the function then stays within M h²/8 of
/// its chord, and is monotonic if its ends differ by more than M h². An interval that neither fact clears is halved.
/// </remarks>
/// <param name="function">Of order one, so that <see cref="Noise"/> is a little above its rounding error.</param>
/// <param name="start">Where the first span begins.</param>
/// <param name="report">Hears each crossing's time, and whether the function rises there in forward time.</param>
internal sealed class ZeroCrossings(Func<double, double> function, double start, Action<double, bool> report)
{
    private const int Degree = 8, MostRefits = 8;

    /// <summary>A dip through zero that is shallower than this cannot be told from rounding.</summary>
    private const double Noise = 1e-13;

    /// <summary>How closely a crossing is located, in seconds.</summary>
    private const double Resolution = 1e-7;

    /// <summary>A fit is trusted when its last two terms are within this share of all that bend it.</summary>
    private const double SmallTail = 1e-3;

    private static readonly double[] Cosines = [.. Enumerable.Range(0, 2 * Degree).Select(i => double.CosPi((double)i / Degree))];

    /// <summary>Kept and not worked out again, so that two spans cannot disagree about the sign where they meet.</summary>
    private Sample last = new(start, function(start));

    /// <summary>How far the function has been followed.</summary>
    public double Time => last.Time;

    public bool IsNegative => last.IsNegative;

    /// <summary>Goes on to a time. The function is asked only for times on the way, and should turn at most a few times there.</summary>
    public void Advance(double time)
    {
        var end = At(time);
        Fit(last, end, MostRefits);
        last = end;
    }

    private Sample At(double time) => new(time, function(time));

    private void Fit(Sample first, Sample end, int refits)
    {
        double half = (end.Time - first.Time) / 2;
        Span<Sample> nodes = stackalloc Sample[Degree + 1];
        (nodes[0], nodes[Degree]) = (first, end);
        for (int i = 1; i < Degree; i++)
            nodes[i] = At(first.Time + half * (1 - Cosines[i]));

        // T(k) is at most 1, and its second derivative at most k²(k² - 1)/3. Each bound is doubled for what the fit leaves out.
        double bend = 0, curvature = 0, tail = 0;
        for (int k = 2; k <= Degree; k++)
        {
            double size = Coefficient(nodes, k);
            bend += size;
            curvature += size * (k * k * (k * k - 1) / 3);
            tail += k >= Degree - 1 ? size : 0;
        }
        if (Coefficient(nodes, 0) > 2 * (Coefficient(nodes, 1) + bend))
            return;
        if (tail > SmallTail * bend + Noise && refits > 0)
        {
            Fit(first, nodes[Degree / 2], refits - 1);
            Fit(nodes[Degree / 2], end, refits - 1);
            return;
        }
        for (int i = 0; i < Degree; i++)
            Search(nodes[i], nodes[i + 1], 2 * curvature / (half * half));
    }

    /// <summary>The size of one Chebyshev coefficient of the polynomial through the nodes.</summary>
    private static double Coefficient(ReadOnlySpan<Sample> nodes, int k)
    {
        double sum = 0;
        for (int i = 0; i <= Degree; i++)
            sum += (i is 0 or Degree ? 0.5 : 1) * nodes[i].Value * Cosines[i * k % Cosines.Length];
        return Math.Abs(sum) * (k is 0 or Degree ? 1 : 2) / Degree;
    }

    private void Search(Sample a, Sample b, double curvature)
    {
        double span = b.Time - a.Time, middle = a.Time + span / 2, sag = curvature * span * span / 8;
        bool mayHidePair = sag > Noise && Math.Abs(b.Value - a.Value) <= 8 * sag && Math.Min(Math.Abs(a.Value), Math.Abs(b.Value)) <= sag;
        if (a.IsNegative == b.IsNegative && !mayHidePair)
            return;
        if (Math.Abs(span) > Resolution && middle != a.Time && middle != b.Time)
        {
            var between = At(mayHidePair ? middle : PastChordZero(a, b, sag));
            Search(a, between, curvature);
            Search(between, b, curvature);
        }
        else if (a.IsNegative != b.IsNegative)
        {
            report(b.Time, a.IsNegative == span > 0);
        }
    }

    /// <summary>
    /// Where to split an interval that holds one zero: from the chord's zero towards the middle, by as much as the chord may be wrong.
    /// The longer part then falls away, so this converges much faster than halving.
    /// </summary>
    private static double PastChordZero(Sample a, Sample b, double sag)
    {
        double share = a.Value / (a.Value - b.Value), doubt = Math.Max((sag + Noise) / Math.Abs(a.Value - b.Value), 1.0 / 256);
        double split = share < 0.5 ? Math.Min(share + doubt, 0.5) : Math.Max(share - doubt, 0.5), span = b.Time - a.Time;
        return a.Time + span * split is var time && (time - a.Time) * (b.Time - time) > 0 ? time : a.Time + span / 2;
    }

    private readonly record struct Sample(double Time, double Value)
    {
        public bool IsNegative => Value < 0;
    }
}
