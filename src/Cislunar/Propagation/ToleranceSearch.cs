using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Propagation;

/// <summary>
/// Chooses the tolerance of a large run by measuring it. One step tolerance gives errors that differ a thousandfold between orbits,
/// so a fixed one either wastes half the time or misses the centimetre. A few samples are flown tightly, then loosely, and compared.
/// </summary>
/// <param name="plan">The run, with the tight tolerance.</param>
/// <param name="sample">The Cartesian state at the start for a sample's index.</param>
/// <param name="cancellation">Stops the search.</param>
internal sealed class ToleranceSearch(FlightPlan plan, Func<int, Vector6> sample, CancellationToken cancellation) : ILaneJob<double>
{
    private const int Probes = 8, MostCheckpoints = 256, MostTrials = 4;
    private const double FirstTrial = 1e-11, Loosest = 1e-9;

    /// <summary>The position error allowed anywhere along the span, in km, for a cloud that starts at least a kilometre thick.</summary>
    private const double Allowed = 5e-6;

    /// <summary>Probes stand for a cloud while they lie within this share of their distance from the nearer body.</summary>
    private const double WidestSpread = 0.5;

    /// <summary>Turns a spread in velocity into one in position, in seconds.</summary>
    private const double DriftTime = 1e5;

    private readonly ForceField<Scalar> field = plan.Field<Scalar>();

    public double Find() => Lanes.Run(Lanes.WidestBits, this);

    public double Run<T>()
        where T : unmanaged, ILanes<T>
    {
        // A thinner cloud is allowed less, or the error would show in its shape.
        var root = plan.Start.Covariance?.Root;
        double allowed = Allowed * Math.Min(1, root?.Select((column, k) => column[k] * (k < 3 ? 1 : DriftTime)).Min() ?? 0);
        if (allowed < Allowed / 100)
            return plan.Tolerance;

        var truth = plan.Legs.Select(Record<T>).ToArray();
        if (truth.Any(checkpoints => checkpoints.Exists(IsScattered)))
            return plan.Tolerance;

        // The error is close to proportional to the tolerance, so each trial says where to try next.
        double best = plan.Tolerance, trial = FirstTrial;
        for (int i = 0; i < MostTrials && trial > 1.2 * best; i++)
        {
            double error = plan.Legs.Zip(truth, (leg, checkpoints) => ErrorOf<T>(trial, leg, checkpoints)).Max();
            if (error <= allowed)
                best = trial;
            trial = Math.Min(Loosest, trial * 0.9 * allowed / error);
        }
        return best;
    }

    /// <summary>The ends of evenly chosen steps, which crowd where the motion is fast, and of the last.</summary>
    private List<(double Time, Vector3d[] Positions)> Record<T>(Leg leg)
        where T : unmanaged, ILanes<T>
    {
        var (pilot, block) = Launch<T>(plan.Tolerance, leg);
        var checkpoints = new List<(double, Vector3d[])>();
        double end = plan.SecondsTo(leg.End);
        for (long step = 1, stride = 4; pilot.Step(double.CopySign(double.PositiveInfinity, end)); step++)
        {
            if (step % stride == 0 || pilot.To == end)
                checkpoints.Add((pilot.To, Positions(pilot.CartesianAt(pilot.To), block)));
            if (checkpoints.Count == MostCheckpoints)
                (checkpoints, stride) = ([.. checkpoints.Where((_, index) => index % 2 == 1)], 2 * stride);
        }
        return checkpoints;
    }

    /// <summary>In a cloud this wide, some other sample may pass far closer to a body than any probe, or hit it.</summary>
    [MethodImpl(HotLoop)]
    private bool IsScattered((double Time, Vector3d[] Positions) checkpoint)
    {
        field.MoveTo(checkpoint.Time);
        foreach (var position in checkpoint.Positions)
        {
            double nearest = Math.Min(position.Length, (position - field.Primaries.Other.Position).Length);
            if (!((position - checkpoint.Positions[0]).Length <= WidestSpread * nearest))
                return true;
        }
        return false;
    }

    private double ErrorOf<T>(double tolerance, Leg leg, List<(double Time, Vector3d[] Positions)> checkpoints)
        where T : unmanaged, ILanes<T>
    {
        var (pilot, block) = Launch<T>(tolerance, leg);
        double worst = 0;
        foreach (var (time, expected) in checkpoints)
        {
            if (!pilot.Reach(time))
                break;
            var positions = Positions(pilot.CartesianAt(time), block);
            for (int probe = 0; probe < Probes; probe++)
                worst = double.MaxNumber(worst, (positions[probe] - expected[probe]).Length);
        }

        // Probes that end early vouch for nothing after that.
        return checkpoints.Count > 0 && checkpoints[^1].Time == plan.SecondsTo(leg.End) ? worst : double.PositiveInfinity;
    }

    /// <summary>NaN for a probe that has hit a body.</summary>
    private static Vector3d[] Positions<T>(ReadOnlySpan<WideState<T>> states, Block block)
        where T : unmanaged, ILanes<T>
    {
        var positions = new Vector3d[Probes];
        for (int probe = 0; probe < Probes; probe++)
            positions[probe] = block.IsLive(probe) ? states.Sample(probe).Position : new(double.NaN, 0, 0);
        return positions;
    }

    private (Pilot<T> Pilot, Block Block) Launch<T>(double tolerance, Leg leg)
        where T : unmanaged, ILanes<T>
    {
        var pilot = new Pilot<T>(plan with { Tolerance = tolerance }, plan.SecondsTo(leg.End), Probes, cancellation);
        var block = new Block(0, Probes, sample);
        pilot.Board(block);
        return (pilot, block);
    }
}
