using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Finds how loosely a narrow Gaussian cloud may be integrated if it is anchored. One step tolerance gives errors that differ a
/// thousandfold between orbits, so it is measured: probes at the cloud's edge are propagated tightly, then loosely, and compared.
/// </summary>
/// <param name="plan">The run, with the tight tolerance.</param>
/// <param name="stateOf">The Cartesian state at the start for six standard draws, or NaN if there is none.</param>
/// <param name="control">Threads and cancellation.</param>
internal sealed class ToleranceSearch(PropagationPlan plan, Func<Vector6, Vector6> stateOf, RunControl control)
{
    /// <summary>It follows a probe on each side of each axis.</summary>
    private const int Anchor = 12;

    /// <summary>How far out the probes are, in standard deviations. One sample in two million lies further along any one line.</summary>
    private const double Reach = 5;

    /// <summary>Probes stand for a cloud while they lie within this share of their distance from the nearer body.</summary>
    /// <remarks>Once they scatter, some sample may pass far closer to one.</remarks>
    private const double WidestSpread = 0.5;

    /// <summary>The position error allowed anywhere along the span, in km, for a cloud that starts at least a kilometre thick.</summary>
    private const double Allowed = 5e-6;

    /// <summary>Turns a spread in velocity into one in position, in seconds.</summary>
    private const double DriftTime = 1e5;

    private const int MostTrials = 4;
    private const double FirstTrial = 1e-10, Loosest = 1e-9;

    private readonly Vector6[] probes =
    [
        .. Enumerable.Range(0, Anchor).Select(probe => stateOf(Vector6.From(k => k != probe % 6 ? 0 : probe < 6 ? Reach : -Reach))),
        plan.Start.Vector,
    ];

    /// <summary>The position error that a plan's samples may have, in km. A thin cloud gets less, or it would show in its shape.</summary>
    public static double AllowedError(PropagationPlan plan) =>
        Allowed * Math.Min(1, plan.Start.Covariance?.Root.Select((column, k) => column[k] * (k < 3 ? 1 : DriftTime)).Min() ?? 0);

    /// <summary>The plan, loosened and anchored, or as it was if the probes vouch for nothing looser.</summary>
    public PropagationPlan Find()
    {
        // A hundredth is near what the tight tolerance leaves.
        double allowed = AllowedError(plan);
        if (allowed < Allowed / 100)
            return plan;

        // The edge of a shadow leaves each lane an error of its own, so the worst of many samples is further above that of the probes.
        allowed *= plan.Sunlight is null ? 1 : 0.2;
        var truth = control.Map(plan.Timelines, timeline =>
            ProbeRecord.Propagate(plan, timeline, probes, WidestSpread, at => Math.Abs(at.Time), control.Cancellation));
        if (!truth.All(IsTypical))
            return plan;

        // The error is close to proportional to the tolerance, so each trial says where to try next.
        var best = plan;
        double tolerance = FirstTrial;
        for (int i = 0; i < MostTrials && tolerance > 1.2 * best.Tolerance; i++)
        {
            var trial = plan with { Tolerance = tolerance, IsAnchored = true };
            double error = control.Map(truth, record => ErrorOf(trial, record!)).Max();
            if (error <= allowed)
                best = trial;
            tolerance = Math.Min(Loosest, tolerance * 0.9 * allowed / error);
        }
        return best;
    }

    /// <summary>Probes that leave the elements say nothing of a block that stays in them, which may err a hundred times as much.</summary>
    private static bool IsTypical([NotNullWhen(true)] ProbeRecord? record) => record is { LeftElements: false };

    /// <summary>What anchoring leaves of an error is nearly linear in the draws, so the axes' parts add as squares.</summary>
    [MethodImpl(HotLoop)]
    private double ErrorOf(PropagationPlan trial, ProbeRecord truth)
    {
        var record = truth.Repeat(trial, probes, control.Cancellation);
        if (!IsTypical(record))
            return double.PositiveInfinity;
        double worst = 0;
        foreach (var (found, expected) in record.Checkpoints.Zip(truth.Checkpoints))
        {
            var shift = expected.Nominal.Position - found.Nominal.Position;
            double Miss(int probe) => (found.States[probe].Position + shift - expected.States[probe].Position).LengthSquared;
            double squares = 0;
            for (int k = 0; k < 6; k++)
                squares += Math.Max(Miss(k), Miss(k + 6));
            worst = Math.Max(worst, squares);
        }
        return Math.Sqrt(worst);
    }
}
