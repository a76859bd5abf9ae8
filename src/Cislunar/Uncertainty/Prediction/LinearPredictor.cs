using System.Runtime.CompilerServices;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>The nominal trajectory with the covariance Φ P Φᵀ, as an extended Kalman filter predicts.</summary>
/// <remarks>
/// The Cartesian Φ comes from central differences of fourth order; those of second order bottom out near 1e-8. Their size follows
/// the state and not the covariance, which may therefore be tiny, huge or singular. When the dynamics have stretched them, they are laid
/// out afresh and the matrices are multiplied, so a long or unstable arc stays linear. The map into a coordinate set is exact.
/// </remarks>
internal sealed class LinearPredictor : Predictor
{
    private readonly ForceField<Scalar> field;

    /// <summary>The Cartesian root of the covariance where the differences were last laid out.</summary>
    private Vector6[] root;

    /// <summary>The size of each difference there.</summary>
    private Vector6 widths;

    public LinearPredictor(Gaussian initial, PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
        : base(IBlockPropagator.Start(
            plan, timeline, FiniteDifferenceStencil.About(plan.Start.Vector, plan.Field<Scalar>(), 0), cancellation))
    {
        field = plan.Field<Scalar>();
        root = [.. initial.Covariance.Root.Select(initial.Map.JacobianToCartesian(initial.Vector))];
        widths = FiniteDifferenceStencil.Widths(FiniteDifferenceStencil.About(plan.Start.Vector, field, 0));
    }

    public override string Subject => "The nominal trajectory";

    /// <summary>Φ times the Cartesian root of the initial covariance, at the time reached.</summary>
    [MethodImpl(HotLoop)]
    public Vector6[] CarriedRoot()
    {
        var carried = new Vector6[6];
        for (int axis = 0; axis < 6; axis++)
        {
            var difference = FiniteDifferenceStencil.Difference(Points, axis);
            for (int k = 0; k < 6; k++)
                carried[k] += root[k][axis] / widths[axis] * difference;
        }
        return carried;
    }

    public override (Vector6 Mean, Covariance Covariance)? In(CoordinateMap map)
    {
        var mean = map.FromCartesian(Nominal);
        return mean.IsFinite ? (mean, Covariance.FromRoot([.. CarriedRoot().Select(map.JacobianFromCartesian(Nominal))])) : null;
    }

    [MethodImpl(HotLoop)]
    protected override void BeforeStep()
    {
        Propagator.CopyAt(Propagator.To, Points);
        if (!FiniteDifferenceStencil.IsStretched(Points, field, Propagator.To))
            return;
        var fresh = FiniteDifferenceStencil.About(Nominal, field, Propagator.To);
        (root, widths) = (CarriedRoot(), FiniteDifferenceStencil.Widths(fresh));
        Propagator.Replace(fresh);
    }
}
