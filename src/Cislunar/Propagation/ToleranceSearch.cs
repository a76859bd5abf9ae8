using System.Buffers;
using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Finds how loosely a narrow Gaussian cloud may be integrated if it is anchored. One step tolerance gives errors that differ a
/// thousandfold between orbits, so it is measured: probes at the cloud's edge are propagated tightly, then loosely, and compared.
/// </summary>
/// <param name="plan">The run, with the tight tolerance.</param>
/// <param name="stateOf">The Cartesian state at the start for six standard draws, or NaN if there is none.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class ToleranceSearch(PropagationPlan plan, Func<Vector6, Vector6> stateOf, CancellationToken cancellation)
{
    /// <summary>One on each side of each axis, and the anchor.</summary>
    private const int Probes = 13, Anchor = 12;

    /// <summary>How far out the probes are, in standard deviations. One sample in two million lies further along any one line.</summary>
    private const double Reach = 5;

    /// <summary>Probes stand for a cloud while they lie within this share of their distance from the nearer body.</summary>
    private const double WidestSpread = 0.5;

    /// <summary>The position error allowed anywhere along the span, in km, for a cloud that starts at least a kilometre thick.</summary>
    private const double Allowed = 5e-6;

    /// <summary>Turns a spread in velocity into one in position, in seconds.</summary>
    private const double DriftTime = 1e5;

    private const int MostCheckpoints = 256, MostTrials = 4;
    private const double FirstTrial = 1e-10, Loosest = 1e-9;

    private readonly ForceField<Scalar> field = plan.Field<Scalar>();
    private readonly Vector6[] probes =
    [
        .. Enumerable.Range(0, Anchor).Select(probe => stateOf(Vector6.From(k => k != probe % 6 ? 0 : probe < 6 ? Reach : -Reach))),
        plan.Start.Vector,
    ];

    /// <summary>The plan, loosened and anchored, or as it was if the probes vouch for nothing looser.</summary>
    public PropagationPlan Find()
    {
        // A thinner cloud is allowed less, or the error would show in its shape. A hundredth is near what rounding leaves.
        var root = plan.Start.Covariance?.Root;
        double allowed = Allowed * Math.Min(1, root?.Select((column, k) => column[k] * (k < 3 ? 1 : DriftTime)).Min() ?? 0);
        if (allowed < Allowed / 100 || !probes.All(probe => probe.IsFinite))
            return plan;
        var truth = plan.Timelines.Select(Record).ToArray();
        if (truth.Contains(null))
            return plan;

        // The error is close to proportional to the tolerance, so each trial says where to try next.
        var best = plan;
        double tolerance = FirstTrial;
        for (int i = 0; i < MostTrials && tolerance > 1.2 * best.Tolerance; i++)
        {
            var trial = plan with { Tolerance = tolerance, IsAnchored = true };
            double error = plan.Timelines.Zip(truth, (timeline, checkpoints) => ErrorOf(trial, timeline, checkpoints!)).Max();
            if (error <= allowed)
                best = trial;
            tolerance = Math.Min(Loosest, tolerance * 0.9 * allowed / error);
        }
        return best;
    }

    /// <summary>The ends of evenly chosen steps, which crowd where the motion is fast, and of the last.</summary>
    /// <returns>Null if the probes do not stand for the cloud. Once they scatter, some sample may pass far closer to a body.</returns>
    [MethodImpl(HotLoop)]
    private List<(double Time, Vector3d[] Positions)>? Record(Timeline timeline)
    {
        var propagator = IBlockPropagator.Start(plan, timeline, probes, cancellation);
        var checkpoints = new List<(double, Vector3d[])>();
        double end = timeline.End;
        for (long step = 1, stride = 4; propagator.Step(double.CopySign(double.PositiveInfinity, end)); step++)
        {
            if (step % stride != 0 && propagator.To != end)
                continue;
            var positions = Positions(propagator, propagator.To);
            if (IsAtypical(propagator.Block) || AreScattered(propagator.To, positions))
                return null;
            if (checkpoints.Count == MostCheckpoints)
                (checkpoints, stride) = ([.. checkpoints.Where((_, index) => index % 2 == 1)], 2 * stride);
            checkpoints.Add((propagator.To, positions));
        }
        return IsAtypical(propagator.Block) ? null : checkpoints;
    }

    /// <summary>Probes that leave the elements say nothing of a block that stays in them, which may err a hundred times as much.</summary>
    private static bool IsAtypical(Block block) => block.ImpactCount > 0 || block.LeftElementsAt is not null;

    [MethodImpl(HotLoop)]
    private bool AreScattered(double time, Vector3d[] positions)
    {
        field.MoveTo(time);
        foreach (var position in positions)
        {
            if (!((position - positions[Anchor]).Length <= WidestSpread * field.Primaries.DistanceToNearer(position)))
                return true;
        }
        return false;
    }

    /// <summary>What anchoring leaves of an error is nearly linear in the draws, so the axes' parts add as squares.</summary>
    [MethodImpl(HotLoop)]
    private double ErrorOf(PropagationPlan trial, Timeline timeline, List<(double Time, Vector3d[] Positions)> checkpoints)
    {
        var propagator = IBlockPropagator.Start(trial, timeline, probes, cancellation);
        double worst = 0;
        foreach (var (time, expected) in checkpoints)
        {
            if (!propagator.Reach(time) || IsAtypical(propagator.Block))
                return double.PositiveInfinity;
            var found = Positions(propagator, time);
            var shift = expected[Anchor] - found[Anchor];
            double squares = 0;
            for (int k = 0; k < 6; k++)
                squares += Math.Max((found[k] + shift - expected[k]).LengthSquared, (found[k + 6] + shift - expected[k + 6]).LengthSquared);
            worst = Math.Max(worst, squares);
        }
        return Math.Sqrt(worst);
    }

    [MethodImpl(HotLoop)]
    private static Vector3d[] Positions(IBlockPropagator propagator, double time)
    {
        Span<Vector6> states = stackalloc Vector6[Probes];
        propagator.CopyAt(time, states);
        var positions = new Vector3d[Probes];
        for (int probe = 0; probe < Probes; probe++)
            positions[probe] = states[probe].Position;
        return positions;
    }
}
