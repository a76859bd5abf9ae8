using System.Collections.Concurrent;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>An object's <see cref="InitialComponent"/>, flown through the window and fitted in its best charts.</summary>
internal sealed class FlownComponent : Component
{
    /// <summary>The mean, the six rows of the covariance, and the state of the other primary.</summary>
    private const int Vectors = 8;

    private const int Middle = LobattoNodes.Count / 2, MostKept = 500;

    /// <summary>The gap between children, in their own sigmas. Their sum then ripples by a thousandth.</summary>
    private const double Spacing = 1.6;

    /// <summary>Children reach this many sigmas out, since small probabilities come from the tails.</summary>
    private const double Reach = 6.5;

    private readonly FlownMotion motion;
    private readonly InitialComponent piece;
    private readonly DenseTable table;
    private readonly ChartBend[] fits;
    private readonly ConcurrentDictionary<double, ChartGaussian> known = [];
    private long asked;

    private FlownComponent(FlownMotion motion, InitialComponent piece, List<(DensePiece Span, ChartBend Fit)> spans)
    {
        (this.motion, this.piece, table) = (motion, piece, new(spans.Select(each => each.Span)));
        fits = [.. spans.OrderBy(each => each.Span.From).Select(each => each.Fit)];
        Bend = fits.Max(fit => fit.Bend);
    }

    public override double Weight => piece.Weight;

    public override double Bend { get; }

    /// <summary>The errors of burns, noise and sunlight have no part in a split.</summary>
    public override bool CanSplit => !motion.Plan.HasRandomInputs;

    /// <returns>Null if a point hits a body, or describes no state.</returns>
    public static FlownComponent? Fly(FlownMotion motion, InitialComponent piece)
    {
        Vector6[] start = Array.ConvertAll(Cubature.Points, piece.StateOf);
        var spans = new List<(DensePiece, ChartBend)>();
        return start.All(point => point.IsFinite) && motion.Plan.Timelines.All(timeline => TryFly(motion, timeline, start, spans))
            ? new(motion, piece, spans)
            : null;
    }

    /// <remarks>Each pair that it is in starts at the same times, so the first that are asked for are kept.</remarks>
    public override ChartGaussian At(double time) =>
        known.TryGetValue(time, out var kept) ? kept : Interlocked.Increment(ref asked) > MostKept ? Read(time) : known[time] = Read(time);

    /// <remarks>
    /// A normal density is a narrower one spread by another, and the trapezoid rule sums that to any accuracy. A prediction's own split
    /// takes far fewer children, but ripples by 6% and cuts the tails off.
    /// </remarks>
    public override IReadOnlyList<Component> Split(double aim)
    {
        var direction = fits.MaxBy(fit => fit.Bend)!.WorstDirection();
        double width = Math.Clamp(Math.Sqrt(aim / Bend), 0.03, 0.5), spread = Math.Sqrt(1 - width * width), gap = Spacing * width;
        Vector6[] narrow = [.. Matrix6.Identity.Select((axis, k) => axis - (1 - width) * direction[k] * direction)];

        int side = (int)(Reach / gap);
        var children = new FlownComponent?[2 * side + 1];
        motion.Control.Unwatched.For(children.Length, i =>
        {
            double sigmas = (i - side) * gap, share = gap * Math.Exp(-sigmas * sigmas / 2) / Math.Sqrt(Math.Tau);
            children[i] = Fly(motion, new(Weight * share, piece.StateOf, spread * sigmas * direction, narrow));
        });
        return [.. children.OfType<Component>()];
    }

    private static bool TryFly(FlownMotion motion, Timeline timeline, Vector6[] start, List<(DensePiece, ChartBend)> fitted)
    {
        var (plan, cancellation) = (motion.Plan, motion.Control.Cancellation);
        var lanes = IBlockPropagator.Start(plan, timeline, start, cancellation);
        var linear = plan.HasRandomInputs ? new LinearPredictor(motion.Initial.Gaussian, plan, timeline, cancellation) : null;
        var spans = motion.Nominal.Pieces.Where(span => (motion.Lead + span.Nodes[Middle]) * timeline.End > 0);
        foreach (var span in timeline.End < 0 ? spans.Reverse() : spans)
        {
            var nodes = new CloudNode[LobattoNodes.Count];
            for (int i = 0; i < nodes.Length; i++)
            {
                int node = timeline.End < 0 ? nodes.Length - 1 - i : i;
                double time = Math.Clamp(motion.Lead + span.Nodes[node], Math.Min(timeline.End, 0), Math.Max(timeline.End, 0));
                if (!lanes.Reach(time) || lanes.Block.FirstImpact?.IsBy(time) == true || linear?.Reach(time) == false)
                    return false;
                Vector6[]? root = linear is null ? null : [.. linear.CarriedRoot(), .. linear.NoiseRoot()];
                nodes[node] = new(new Vector6[start.Length], motion.PrimariesAt(span.Nodes[node]), root);
                lanes.CopyAt(time, nodes[node].Points);
            }

            // The best chart in the middle of a span may not exist at its ends, but the Cartesian one always does.
            fitted.Add(ChartBend.Ranked(nodes[Middle], plan.Center, motion.Scale)
                .Select(fit => (Span: span with { Values = [.. nodes.SelectMany(at => fit.Moments(at).Append(at.Primaries.Other))] }, fit))
                .First(each => Array.TrueForAll(each.Span.Values, vector => vector.IsFinite)));
        }
        return true;
    }

    private ChartGaussian Read(double time)
    {
        Span<Vector6> values = stackalloc Vector6[Vectors];
        int index = table.IndexOf(time);
        table.Pieces[index].Read(time, values);
        var primaries = new Primaries(motion.Bodies.CentralGM, motion.Bodies.OtherGM, values[^1]);
        return new(fits[index].ChartAt(primaries), values[0], ClippedRoot.Of(values[1..^1]).Columns);
    }
}
