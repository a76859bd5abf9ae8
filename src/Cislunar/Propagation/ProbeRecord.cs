using System.Runtime.CompilerServices;
using Cislunar.Numerics;
using Cislunar.Orbits;

namespace Cislunar.Propagation;

/// <summary>A few lanes about the nominal state, at times that crowd where the motion is fast and owe nothing to the outputs.</summary>
/// <param name="Timeline">The one that they followed.</param>
/// <param name="Checkpoints">The end of one step in every so many, and of the last.</param>
/// <param name="LeftElements">Whether they went on in Cartesian equations.</param>
internal sealed record ProbeRecord(Timeline Timeline, IReadOnlyList<Checkpoint> Checkpoints, bool LeftElements)
{
    private const int MostCheckpoints = 256;

    /// <param name="plan">The forces and the tolerance.</param>
    /// <param name="timeline">One of the plan's.</param>
    /// <param name="probes">Initial states, of which the last is the nominal.</param>
    /// <param name="widestSpread">The most that <see cref="Checkpoint.Spread"/> may be.</param>
    /// <param name="rank">Of neighbouring steps, the highest is kept.</param>
    /// <param name="cancellation">Checked at every step.</param>
    /// <returns>Null if a probe is no state, hits a body or strays too far.</returns>
    [MethodImpl(HotLoop)]
    public static ProbeRecord? Propagate(
        PropagationPlan plan,
        Timeline timeline,
        Vector6[] probes,
        double widestSpread,
        Func<Checkpoint, double> rank,
        CancellationToken cancellation)
    {
        if (!probes.All(probe => probe.IsFinite))
            return null;
        var (propagator, field) = (IBlockPropagator.Start(plan, timeline, probes, cancellation), plan.Field<Scalar>());
        Checkpoint Higher(Checkpoint? earlier, Checkpoint later) => earlier is not null && rank(earlier) > rank(later) ? earlier : later;

        List<Checkpoint> kept = [];
        Checkpoint? best = null;
        for (long step = 1, stride = 4; propagator.Step(double.CopySign(double.PositiveInfinity, timeline.End)); step++)
        {
            // A step that ends at a burn holds the states before it, and a repeat at that time would find those after.
            if (!propagator.Holds(propagator.To))
                continue;
            field.MoveTo(propagator.To);
            var latest = Checkpoint.Of(propagator, propagator.To, field.Primaries);
            best = Higher(best, latest);
            bool isLast = latest.Time == timeline.End;
            if (step % stride != 0 && !isLast)
                continue;
            if (propagator.Block.ImpactCount > 0 || !(best.Spread <= widestSpread))
                return null;
            if (kept.Count >= MostCheckpoints)
                (kept, stride) = ([.. kept.Chunk(2).Select(pair => Higher(pair[0], pair[^1]))], 2 * stride);
            kept.AddRange(isLast && best != latest ? [best, latest] : [best]);
            best = null;
        }
        return propagator.Block.ImpactCount > 0 ? null : new(timeline, kept, propagator.Block.LeftElementsAt is not null);
    }

    /// <summary>Other lanes, or another plan, at the same checkpoints.</summary>
    /// <returns>Null if a lane is no state or hits a body.</returns>
    [MethodImpl(HotLoop)]
    public ProbeRecord? Repeat(PropagationPlan plan, Vector6[] lanes, CancellationToken cancellation)
    {
        if (!lanes.All(lane => lane.IsFinite))
            return null;
        var propagator = IBlockPropagator.Start(plan, Timeline, lanes, cancellation);
        var found = new List<Checkpoint>(Checkpoints.Count);
        foreach (var checkpoint in Checkpoints)
        {
            if (!propagator.Reach(checkpoint.Time) || propagator.Block.ImpactCount > 0)
                return null;
            found.Add(Checkpoint.Of(propagator, checkpoint.Time, checkpoint.Primaries));
        }
        return new(Timeline, found, propagator.Block.LeftElementsAt is not null);
    }
}

/// <summary>The lanes of a <see cref="ProbeRecord"/> at one time, in seconds from the start. The last is the nominal.</summary>
internal sealed class Checkpoint(double time, Primaries primaries, Vector6[] states)
{
    public double Time => time;

    public Primaries Primaries => primaries;

    public Vector6[] States => states;

    public Vector6 Nominal => states[^1];

    /// <summary>How far the lanes stray from the nominal, as a share of their distance from the nearer body.</summary>
    public double Spread
    {
        [MethodImpl(HotLoop)]
        get
        {
            double widest = 0;
            foreach (var state in states)
                widest = Math.Max(widest, (state.Position - Nominal.Position).Length / primaries.DistanceToNearer(state.Position));
            return widest;
        }
    }

    public static Checkpoint Of(IBlockPropagator propagator, double time, Primaries primaries)
    {
        var checkpoint = new Checkpoint(time, primaries, new Vector6[propagator.Block.Count]);
        propagator.CopyAt(time, checkpoint.States);
        return checkpoint;
    }
}
