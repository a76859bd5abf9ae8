using Cislunar.Numerics;

namespace Cislunar.Tests.Files.Spk;

/// <summary>One segment of a kernel that a test writes. Times are TDB seconds past J2000.</summary>
internal sealed record SampleSegment(int Type, double Start, double End, double[] Words)
{
    public const double Day = 86400, Noon2027 = 852_076_800;

    /// <summary>In rad/s: one turn in three days.</summary>
    private const double Rate = 2 * Math.PI / (3 * Day);

    public static int[] Types => [1, 2, 3, 8, 9, 12, 13, 18, 21];

    public int Target { get; init; } = -7;

    public int Center { get; init; } = 399;

    public int Frame { get; init; } = 1;

    /// <summary>The motion that <see cref="Of"/> fits: uniform, on a tilted ellipse.</summary>
    public static Vector6 Orbit(double time)
    {
        var (sin, cos) = Math.SinCos(Rate * (time - Noon2027));
        Vector3d major = new(70_000, 20_000, -10_000), minor = new(-15_000, 50_000, 30_000);
        return new(cos * major + sin * minor, Rate * (cos * minor - sin * major));
    }

    /// <summary>A fit to the orbit. Records or states number more than 100 by default, so that there is an index of epochs.</summary>
    public static SampleSegment Of(int type, double start = Noon2027, double end = Noon2027 + Day, int count = 200)
    {
        double step = (end - start) / (count - 1);
        double[] even = [.. Enumerable.Range(0, count).Select(i => start + i * step)];
        double[] uneven = [start, .. even[1..^1].Select((time, i) => time + 0.3 * step * Math.Sin(i)), end];
        return new(type, start, end, type switch
        {
            2 or 3 => Series(start, (end - start) / count, count, components: type == 2 ? 3 : 6),
            8 or 12 => [.. even.SelectMany(time => Orbit(time).ToArray()), start, step, type == 8 ? 6 : 2, count],
            9 or 13 => [.. Table(uneven, Orbit), type == 9 ? 7 : 3, count],
            18 => [.. Packets(uneven, Orbit, time => -Rate * Rate * Orbit(time).Position), 0, 4, count],
            1 => [.. Differences(uneven, step, terms: 15), count],
            _ => [.. Differences(uneven, step, terms: 20), 20, count],
        });
    }

    /// <summary>A target at rest on the x axis.</summary>
    public static SampleSegment AtRest(double x, double start, double end) =>
        new(2, start, end, [(start + end) / 2, Math.Max(1, (end - start) / 2), x, 0, 0, start, Math.Max(1, end - start), 5, 1]);

    /// <summary>The states, epochs and index of types 9 and 13.</summary>
    public static double[] Table(double[] epochs, Func<double, Vector6> state) =>
        [.. epochs.SelectMany(time => state(time).ToArray()), .. epochs, .. epochs[..^1].Where((_, i) => i % 100 == 99)];

    /// <summary>The same for subtype 0 of type 18, which has the velocity again, and then the acceleration.</summary>
    public static double[] Packets(double[] epochs, Func<double, Vector6> state, Func<double, Vector3d> acceleration) =>
    [
        .. epochs.SelectMany(time => state(time).ToArray().Concat(new Vector6(state(time).Velocity, acceleration(time)).ToArray())),
        .. Table(epochs, state)[(6 * epochs.Length)..],
    ];

    /// <summary>A copy with one word changed.</summary>
    public SampleSegment With(Index word, double value)
    {
        double[] words = [.. Words];
        words[word] = value;
        return this with { Words = words };
    }

    private static double[] Series(double start, double span, int count, int components)
    {
        const int Terms = 9;
        double[] angles = [.. Enumerable.Range(0, Terms).Select(node => Math.PI * (node + 0.5) / Terms)];
        List<double> words = [];
        for (int record = 0; record < count; record++)
        {
            double middle = start + (record + 0.5) * span;
            words.AddRange([middle, span / 2]);
            words.AddRange(
                from axis in Enumerable.Range(0, components)
                from k in Enumerable.Range(0, Terms)
                select (k == 0 ? 1.0 : 2.0) / Terms * angles.Sum(a => Math.Cos(k * a) * Orbit(middle + span / 2 * Math.Cos(a))[axis]));
        }
        return [.. words, start, span, 2 + components * Terms, count];
    }

    /// <summary>Newton's divided differences of the acceleration at uneven earlier times, scaled by the spans back to those.</summary>
    private static double[] Differences(double[] epochs, double step, int terms)
    {
        int[] orders = [7, 6, 8];
        double[] spans = [.. Enumerable.Range(1, terms).Select(j => Math.Round(step * (j + 0.2 * Math.Cos(j))))];
        double[] nodes = [0, .. spans.Select(span => -span)];
        double[] Scaled(double epoch, int axis)
        {
            double[] table = [.. nodes[..orders[axis]].Select(node => -Rate * Rate * Orbit(epoch + node)[axis])];
            for (int level = 1; level < table.Length; level++)
            {
                for (int i = table.Length - 1; i >= level; i--)
                    table[i] = (table[i] - table[i - 1]) / (nodes[i] - nodes[i - level]);
            }
            return [.. table.Select((value, j) => spans[..j].Aggregate(value, (a, b) => a * b)), .. new double[terms - table.Length]];
        }

        double[] Record(double epoch) =>
        [
            epoch, .. spans, .. new[] { 0, 3, 1, 4, 2, 5 }.Select(component => Orbit(epoch)[component]),
            .. Scaled(epoch, 0), .. Scaled(epoch, 1), .. Scaled(epoch, 2), orders.Max() + 1, .. orders,
        ];
        return [.. epochs.SelectMany(Record), .. epochs, .. epochs.Where((_, i) => i % 100 == 99)];
    }
}
