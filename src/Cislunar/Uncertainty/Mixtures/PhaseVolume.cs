using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>
/// Follows the determinant of Φ along the nominal trajectory. Coasting keeps it at one, but a burn along axes that depend on the
/// velocity changes it, and with it the density of every sample.
/// </summary>
/// <remarks>Φ itself grows too ill-conditioned, so the determinants of the stretches between fresh differences are multiplied.</remarks>
internal sealed class PhaseVolume
{
    private readonly ForceField<Scalar> field;
    private readonly IBlockPropagator propagator;
    private readonly Vector6[] points;

    /// <summary>What turns the logarithm of the volume of the present differences into that of the determinant.</summary>
    private double offset;

    public PhaseVolume(PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
    {
        field = plan.Field<Scalar>();
        points = FiniteDifferenceStencil.About(plan.Start.Vector, field, 0);
        (propagator, offset) = (IBlockPropagator.Start(plan, timeline, points, cancellation), -LogVolume(points));
    }

    /// <summary>The logarithm of the determinant at a time no earlier than the last. Null if the trajectory has grazed a body.</summary>
    public double? LogGrowth(double time)
    {
        if (!propagator.ReachWithAllLanes(time, RenewIfStretched))
            return null;
        propagator.CopyAt(time, points);
        return offset + LogVolume(points);
    }

    private void RenewIfStretched()
    {
        propagator.CopyAt(propagator.To, points);
        if (!FiniteDifferenceStencil.IsStretched(points, field, propagator.To))
            return;
        var fresh = FiniteDifferenceStencil.About(points[0], field, propagator.To);
        offset += LogVolume(points) - LogVolume(fresh);
        propagator.Replace(fresh);
    }

    private static double LogVolume(Vector6[] points) =>
        Matrix6.Eliminate([.. Enumerable.Range(0, 6).Select(axis => FiniteDifferenceStencil.Difference(points, axis))]);
}
