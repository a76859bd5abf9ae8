using System.Collections.Concurrent;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>An object's <see cref="InitialComponent"/>, propagated through the window and fitted in its best coordinate systems.</summary>
internal sealed class NumericalComponent : Component
{
    /// <summary>The mean, the six rows of the covariance, and the state of the other primary.</summary>
    private const int Vectors = 8;

    private const int Middle = LobattoNodes.Count / 2, MostKept = 500;

    /// <summary>The gap between children, in their own sigmas. Their sum then ripples by a thousandth.</summary>
    private const double Spacing = 1.6;

    /// <summary>Children reach this many sigmas out, since small probabilities come from the tails.</summary>
    private const double Reach = 6.5;

    private readonly NumericalMotion motion;
    private readonly InitialComponent initial;
    private readonly DenseTable table;
    private readonly BendFit[] fits;
    private readonly ConcurrentDictionary<double, CurvilinearGaussian> known = [];
    private long asked;

    private NumericalComponent(NumericalMotion motion, InitialComponent initial, List<(DensePiece Span, BendFit Fit)> spans)
    {
        (this.motion, this.initial, table) = (motion, initial, new(spans.Select(each => each.Span)));
        fits = [.. spans.OrderBy(each => each.Span.From).Select(each => each.Fit)];
        Bend = fits.Max(fit => fit.Bend);
    }

    public override double Weight => initial.Weight;

    public override double Bend { get; }

    /// <summary>The errors of burns, noise and sunlight have no part in a split.</summary>
    public override bool CanSplit => !motion.Plan.HasRandomInputs;

    /// <returns>Null if a point hits a body, or describes no state.</returns>
    public static NumericalComponent? Propagate(NumericalMotion motion, InitialComponent initial)
    {
        Vector6[] start = Array.ConvertAll(Cubature.Points, initial.StateOf);
        var spans = new List<(DensePiece, BendFit)>();
        return start.All(point => point.IsFinite) && motion.Plan.Timelines.All(timeline => TryPropagate(motion, timeline, start, spans))
            ? new(motion, initial, spans)
            : null;
    }

    /// <remarks>Each pair that it is in starts at the same times, so the first that are asked for are kept.</remarks>
    public override CurvilinearGaussian At(double time) =>
        known.TryGetValue(time, out var kept) ? kept : Interlocked.Increment(ref asked) > MostKept ? Read(time) : known[time] = Read(time);

    /// <remarks>
    /// A normal density is a narrower one spread by another, and the trapezoid rule sums that to any accuracy. A prediction's own split
    /// takes far fewer children, but ripples by 6% and cuts the tails off.
    /// </remarks>
    public override IReadOnlyList<Component> Split(double aim)
    {
        var direction = fits.MaxBy(fit => fit.Bend)!.WorstDirection();
        double width = ChildWidth(aim), spread = Math.Sqrt(1 - width * width), gap = Spacing * width;
        Vector6[] narrow = [.. Matrix6.Identity.Select((axis, k) => axis - (1 - width) * direction[k] * direction)];

        int count = ChildCount(aim);
        double[] offsets = [.. Enumerable.Range(-count / 2, count).Select(i => i * gap)];
        NumericalComponent? Child(double sigmas)
        {
            double share = gap * Math.Exp(-sigmas * sigmas / 2) / Math.Sqrt(Math.Tau);
            return Propagate(motion, new(Weight * share, initial.StateOf, spread * sigmas * direction, narrow));
        }
        return [.. motion.Control.Map(offsets, Child).OfType<Component>()];
    }

    public override int ChildCount(double aim) => 2 * (int)(Reach / (Spacing * ChildWidth(aim))) + 1;

    /// <summary>A child's sigma along the split, in this component's. A bend falls as its square.</summary>
    private double ChildWidth(double aim) => Math.Clamp(Math.Sqrt(aim / Bend), 0.03, 0.5);

    private static bool TryPropagate(NumericalMotion motion, Timeline timeline, Vector6[] start, List<(DensePiece, BendFit)> fitted)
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

            // The best coordinate system in the middle of a span may not exist at its ends, but the Cartesian one always does.
            fitted.Add(BendFit.Ranked(nodes[Middle], plan.Center, motion.Scale)
                .Select(fit => (Span: span with { Values = [.. nodes.SelectMany(at => fit.Moments(at).Append(at.Primaries.Other))] }, fit))
                .First(each => Array.TrueForAll(each.Span.Values, vector => vector.IsFinite)));
        }
        return true;
    }

    private CurvilinearGaussian Read(double time)
    {
        Span<Vector6> values = stackalloc Vector6[Vectors];
        int index = table.IndexOf(time);
        table.Pieces[index].Read(time, values);
        var primaries = new Primaries(motion.Bodies.CentralGM, motion.Bodies.OtherGM, values[^1]);
        return new(fits[index].SystemAt(primaries), values[0], ClippedRoot.Of(values[1..^1]).Columns);
    }
}
