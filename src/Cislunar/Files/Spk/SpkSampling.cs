using Cislunar.Ephemerides;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>Chooses the epochs at which a kernel is read when the user names none.</summary>
internal static class SpkSampling
{
    private const int Steps = 100;

    /// <summary>
    /// The ends of each stretch, and between them the file's own epochs where it has a table of states. Elsewhere the steps are even,
    /// and at most a hundredth of all the covered time. Epochs rise strictly.
    /// </summary>
    public static IEnumerable<Epoch> Across(IReadOnlyList<(SpkSegment Segment, double From, double To)> stretches)
    {
        double covered = stretches.Sum(stretch => stretch.To - stretch.From);
        Epoch? previous = null;
        foreach (var (segment, from, to) in stretches)
        {
            var between = segment.Data is TabulatedSegment table ? table.EpochsBetween(from, to) : Divide(from, to, covered);
            foreach (double time in between.Prepend(from).Append(to))
            {
                // An epoch holds whole nanoseconds, and rounding to those must not leave the stretch.
                var epoch = Epoch.FromTdbSeconds(time);
                epoch = epoch.AddNanoseconds(epoch.TdbSeconds < from ? 1 : epoch.TdbSeconds > to ? -1 : 0);
                if (previous is not { } last || epoch.NanosecondsSince(last) > 1)
                    yield return (previous = epoch).Value;
            }
        }
    }

    private static IEnumerable<double> Divide(double from, double to, double covered)
    {
        int steps = to > from ? (int)Math.Ceiling((to - from) / covered * Steps) : 1;
        return Enumerable.Range(1, steps - 1).Select(step => from + (to - from) * step / steps);
    }
}
