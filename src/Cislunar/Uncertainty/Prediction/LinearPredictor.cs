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
    /// <summary>The arm of a difference in sunlight, in km/s². In a day it moves a trajectory about as far as a fresh arm does.</summary>
    private const double SunlightArm = 1e-10;

    private readonly ForceField<Scalar> field;
    private readonly InputAxis[] inputs;

    /// <summary>What a difference along each input is multiplied by, to give the effect of one sigma.</summary>
    private readonly double[] inputWeights;

    private readonly SunlightShares shares;

    /// <summary>The Cartesian root where the differences were last laid out: a column for each initial draw, then for each input.</summary>
    private Vector6[] root;

    /// <summary>The size of each difference there.</summary>
    private Vector6 widths;

    public LinearPredictor(Gaussian initial, PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
        : base(Start(plan, timeline, InputAxis.Of(plan), cancellation))
    {
        (field, inputs, shares) = (plan.Field<Scalar>(), InputAxis.Of(plan), SunlightShares.Of(initial, plan));
        inputWeights = [.. inputs.Select(input => input.Sigma / (12 * ArmOf(input, plan)))];
        root = [.. initial.CartesianRoot(), .. new Vector6[inputs.Length]];
        widths = FiniteDifferenceStencil.Widths(FiniteDifferenceStencil.About(plan.Start.Vector, field, 0));
    }

    public override string Subject => "The nominal trajectory";

    /// <summary>The effect of each initial draw and each input on the position and velocity, at the time reached.</summary>
    [MethodImpl(HotLoop)]
    public Vector6[] CarriedRoot()
    {
        var carried = new Vector6[root.Length];
        for (int axis = 0; axis < 6; axis++)
        {
            var difference = FiniteDifferenceStencil.Difference(Points, axis);
            for (int k = 0; k < root.Length; k++)
                carried[k] += root[k][axis] / widths[axis] * difference;
        }
        for (int i = 0; i < inputs.Length; i++)
        {
            var effect = inputWeights[i] * FiniteDifferenceStencil.Difference(Points, 6 + i);
            carried[6 + i] += (inputs[i].IsSunlight ? shares.Own : 1) * effect;
            for (int k = 0; k < 6 && inputs[i].IsSunlight; k++)
                carried[k] += shares.OfDraws[k] * effect;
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
        var fresh = FiniteDifferenceStencil.About(Nominal, field, Propagator.To, inputs.Length);
        (root, widths) = (CarriedRoot(), FiniteDifferenceStencil.Widths(fresh));
        Propagator.Replace(fresh);
    }

    private static IBlockPropagator Start(PropagationPlan plan, Timeline timeline, InputAxis[] inputs, CancellationToken cancellation)
    {
        Vector3d ValueOf(int lane, RandomInput input) =>
            lane > 0 && FiniteDifferenceStencil.PlaceOf(lane, 6 + inputs.Length) is ( >= 6 and var axis, var arms)
                ? inputs[axis - 6].ValueOf(input, arms * ArmOf(inputs[axis - 6], plan))
                : default;
        var points = FiniteDifferenceStencil.About(plan.Start.Vector, plan.Field<Scalar>(), 0, inputs.Length);
        return IBlockPropagator.Start(plan with { Inputs = inputs is [] ? null : new ChosenInputs(ValueOf) }, timeline, points, cancellation);
    }

    private static double ArmOf(InputAxis input, PropagationPlan plan) => SunlightArm / plan.Model.Sunlight!.Push;
}
