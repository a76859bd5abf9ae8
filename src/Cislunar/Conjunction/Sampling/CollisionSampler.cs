using System.Numerics;
using Cislunar.Numerics;
using Cislunar.Statistics;

namespace Cislunar.Conjunctions;

/// <summary>Propagates independent samples of both objects through an encounter, and counts the pairs that collide.</summary>
internal sealed class CollisionSampler(Encounter encounter, int seed, RunControl control)
{
    /// <summary>The most samples of each object that are propagated together, and so the most that one sample is compared with.</summary>
    private const int BatchSize = 16_384;

    private const int PilotSize = 256;

    /// <summary>More hits than this for each sample would cost time, and hardly narrow the interval.</summary>
    private const double HitsForEach = 0.3;

    private readonly List<double> times = Times(encounter);

    /// <summary>The rarer the hits, the more of the other object's samples each one is compared with.</summary>
    public HitCount Count(int samples)
    {
        var pilot = Count(batch: -1, PilotSize, PilotSize, control.Unwatched);
        double wanted = HitsForEach * pilot.Pairs / (pilot.Hits + pilot.Inside);
        int group = 1 << BitOperations.Log2((uint)Math.Clamp(wanted, 1, BatchSize)), batches = (samples + BatchSize - 1) / BatchSize;
        HitCount total = default;
        for (int batch = 0; batch < batches; batch++)
        {
            int count = (samples - total.Samples) / (batches - batch);
            total += Count(batch, count, group, control.Part((double)batch / batches, (batch + 1.0) / batches));
        }
        return total;
    }

    /// <summary>The relative position at each pair's own closest approach, for samples that are paired one to one.</summary>
    public Vector3d[] ClosestApproaches(int count)
    {
        var nearest = new Vector3d[count];
        Array.Fill(nearest, new(double.PositiveInfinity, 0, 0));
        foreach (var (from, to) in Steps(0, count))
        {
            for (int i = 0; i < count; i++)
            {
                var arc = BezierArc.Through(from.Seconds[i] - from.Firsts[i], to.Seconds[i] - to.Firsts[i], to.Time - from.Time);
                nearest[i] = arc.Nearer(nearest[i]);
            }
        }
        return Array.FindAll(nearest, position => double.IsFinite(position.Length));
    }

    /// <summary>Between these, a cubic follows the relative motion to a thousandth of the radius, through burns too.</summary>
    private static List<double> Times(Encounter encounter)
    {
        Vector6 Relative(double time) => encounter.Secondary.NominalAt(time) - encounter.Primary.NominalAt(time);
        var grid = encounter.Grid(0.1);
        List<double> times = [grid[0]];
        foreach (double time in grid.Skip(1))
            Reach(time, halvings: 12);
        return times;

        void Reach(double to, int halvings)
        {
            double from = times[^1], middle = (from + to) / 2;
            var error = BezierArc.Through(Relative(from), Relative(to), to - from).Middle - Relative(middle).Position;
            if (halvings == 0 || error.Length <= Math.Max(1e-3 * encounter.Radius, 1e-7))
            {
                times.Add(to);
                return;
            }
            Reach(middle, halvings - 1);
            Reach(to, halvings - 1);
        }
    }

    /// <summary>With the same draws, two neighbours would move in step. So each object and batch has a seed of its own.</summary>
    private int SeedOf(int batch, int side) => unchecked((int)StandardDraws.Philox((uint)seed, 1, 0, 0, 0, 0).Low + 2 * batch + side);

    private IEnumerable<(SamplePairs From, SamplePairs To)> Steps(int batch, int count)
    {
        SamplePairs? last = null;
        var firsts = encounter.Primary.Samples(SeedOf(batch, 0), count, times, control.Unwatched);
        var seconds = encounter.Secondary.Samples(SeedOf(batch, 1), count, times, control.Unwatched);
        foreach (var (time, first, second) in times.Zip(firsts, seconds))
        {
            var next = new SamplePairs(time, first, second);
            if (last is not null)
                yield return (last, next);
            last = next;
        }
    }

    private HitCount Count(int batch, int count, int group, RunControl part)
    {
        HashSet<(int First, int Second)> hits = [];
        long repeats = 0, inside = 0;
        int done = 0;
        foreach (var steps in Steps(batch, count).Chunk(8))
        {
            var touching = new List<(int First, int Second, bool WasInside)>[steps.Length];
            part.Part(done / (times.Count - 1.0), (done + steps.Length) / (times.Count - 1.0)).For(
                steps.Length, i => touching[i] = new PairSweep(steps[i].From, steps[i].To, encounter.Radius).Touching(group));
            inside += done == 0 ? touching[0].Count(pair => pair.WasInside) : 0;
            repeats += touching.SelectMany(pairs => pairs).Count(pair => !pair.WasInside && !hits.Add((pair.First, pair.Second)));
            done += steps.Length;
        }

        long whole = count / group, rest = count % group;
        long Couples(Func<(int First, int Second), int> sample) => hits.CountBy(sample).Sum(each => each.Value * (each.Value - 1L));
        return new(
            count,
            whole * group * group + rest * rest,
            hits.Count,
            repeats,
            inside,
            2 * (whole * group * group * (group - 1) + rest * rest * (rest - 1)),
            Couples(pair => pair.First) + Couples(pair => pair.Second));
    }
}
