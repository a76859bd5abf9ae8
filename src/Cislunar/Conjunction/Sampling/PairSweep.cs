using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Conjunctions;

/// <summary>Finds the pairs of samples that touch during one step, without trying every pair.</summary>
/// <remarks>Each sample's arc gets a box. Boxes are sorted along one axis, and only those that overlap on all three are tried.</remarks>
internal sealed class PairSweep
{
    private readonly BezierArc[] firsts, seconds;
    private readonly double radius;

    /// <summary>The first is the one that the boxes are sorted along.</summary>
    private readonly Matrix3d axes;

    /// <param name="from">The samples of both objects at the start of the step.</param>
    /// <param name="to">The same at its end.</param>
    /// <param name="radius">The hard-body radius.</param>
    public PairSweep(SamplePairs from, SamplePairs to, double radius)
    {
        // Any path may be taken from all of them, and a sample's own leaves the least.
        int live = Math.Max(Array.FindIndex(to.Firsts, state => state.IsFinite), 0);
        BezierArc[] Arcs(Vector6[] starts, Vector6[] ends) =>
            Relative(starts, ends, from.Firsts[live], to.Firsts[live], to.Time - from.Time);
        (firsts, seconds, this.radius) = (Arcs(from.Firsts, to.Firsts), Arcs(from.Seconds, to.Seconds), radius);
        axes = ChooseAxes();
    }

    /// <summary>The pairs that come within the radius, and whether each was inside as the step began.</summary>
    /// <param name="group">The samples are taken so many at a time, and each is compared with the other object's of its group.</param>
    [MethodImpl(HotLoop)]
    public List<(int First, int Second, bool WasInside)> Touching(int group)
    {
        var found = new List<(int, int, bool)>();
        for (int start = 0; start < firsts.Length; start += group)
        {
            int end = Math.Min(start + group, firsts.Length);
            if (group > 4)
            {
                Sweep(Sorted(firsts, start, end), Sorted(seconds, start, end), found);
                continue;
            }
            for (int i = start; i < end; i++)
            {
                for (int j = start; j < end; j++)
                    Try(i, j, found);
            }
        }
        return found;
    }

    [MethodImpl(HotLoop)]
    private static BezierArc[] Relative(Vector6[] starts, Vector6[] ends, Vector6 from, Vector6 to, double seconds)
    {
        var arcs = new BezierArc[starts.Length];
        for (int i = 0; i < arcs.Length; i++)
            arcs[i] = BezierArc.Through(starts[i] - from, ends[i] - to, seconds);
        return arcs;
    }

    /// <summary>One axis lies along the relative motion, so that the boxes are slim. The one on which fewest overlap comes first.</summary>
    private Matrix3d ChooseAxes()
    {
        var probes = firsts.Zip(seconds).Where(pair => double.IsFinite((pair.First - pair.Second).Middle.Length)).Take(128).ToArray();
        var relative = Array.ConvertAll(probes, pair => pair.Second - pair.First);
        var drift = relative.Aggregate(default(Vector3d), (sum, arc) => sum + arc.End - arc.Start);
        if (!(drift.Length > 0))
            return Matrix3d.Identity;
        var along = drift.Unit;
        Vector3d Across(Vector3d offset) => offset - offset.Dot(along) * along;
        Vector6[] offsets = [.. relative.Select(arc => new Vector6(Across((arc - relative[0]).Middle), default))];
        var widest = Across(PrincipalAxes.OfPositions(offsets).Axes.X);
        widest = widest.Length > 0.5 ? widest.Unit : PrincipalAxes.Across(along).First;

        int Overlaps(Vector3d axis)
        {
            var spans = probes.Select(pair => (First: Extent(pair.First, axis), Second: Extent(pair.Second, axis))).ToArray();
            return spans.Take(32)
                .Sum(one => spans.Count(other => one.First.Low <= other.Second.High && other.Second.Low <= one.First.High));
        }
        Vector3d[] order = [.. new[] { widest, along.Cross(widest), along }.OrderBy(Overlaps)];
        return new(order[0], order[1], order[2]);
    }

    [MethodImpl(AggressiveInlining)]
    private (double Low, double High) Extent(in BezierArc arc, Vector3d axis)
    {
        double a = axis.Dot(arc.Start), b = axis.Dot(arc.Early), c = axis.Dot(arc.Late), d = axis.Dot(arc.End);
        return (Math.Min(Math.Min(a, b), Math.Min(c, d)) - radius / 2, Math.Max(Math.Max(a, b), Math.Max(c, d)) + radius / 2);
    }

    [MethodImpl(HotLoop)]
    private Span<Box> Sorted(BezierArc[] arcs, int start, int end)
    {
        var (boxes, keys, count) = (new Box[end - start], new double[end - start], 0);
        for (int i = start; i < end; i++)
        {
            var box = new Box(Extent(arcs[i], axes.X), Extent(arcs[i], axes.Y), Extent(arcs[i], axes.Z), i);
            if (double.IsFinite(box.X.Low))
                (keys[count], boxes[count++]) = (box.X.Low, box);
        }
        Array.Sort(keys, boxes, 0, count);
        return boxes.AsSpan(..count);
    }

    /// <summary>Whichever box starts first meets those of the other object that start before it ends.</summary>
    [MethodImpl(HotLoop)]
    private void Sweep(ReadOnlySpan<Box> ones, ReadOnlySpan<Box> others, List<(int, int, bool)> found)
    {
        while (!ones.IsEmpty && !others.IsEmpty)
        {
            bool isFirst = ones[0].X.Low <= others[0].X.Low;
            var box = isFirst ? ones[0] : others[0];
            foreach (ref readonly var other in isFirst ? others : ones)
            {
                if (other.X.Low > box.X.High)
                    break;
                if (other.Y.Low <= box.Y.High & box.Y.Low <= other.Y.High & other.Z.Low <= box.Z.High & box.Z.Low <= other.Z.High)
                    Try(isFirst ? box.Sample : other.Sample, isFirst ? other.Sample : box.Sample, found);
            }
            ones = isFirst ? ones[1..] : ones;
            others = isFirst ? others : others[1..];
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Try(int first, int second, List<(int, int, bool)> found)
    {
        var arc = seconds[second] - firsts[first];
        if (arc.Reaches(radius))
            found.Add((first, second, arc.Start.Length < radius));
    }

    private readonly record struct Box((double Low, double High) X, (double Low, double High) Y, (double Low, double High) Z, int Sample);
}

/// <summary>The samples of both objects at one time.</summary>
internal sealed record SamplePairs(double Time, Vector6[] Firsts, Vector6[] Seconds);
