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

    /// <summary>The arm of a difference in a burn, in km/s.</summary>
    private const double BurnArm = 1e-5;

    private readonly ForceField<Scalar> field;
    private readonly InputAxis[] inputs;

    /// <summary>What a difference along each input is multiplied by, to give the effect of one sigma.</summary>
    private readonly double[] inputWeights;

    private readonly AreaToMassCorrelation correlation;
    private readonly NoiseIntegral? noise;

    /// <summary>Burns that last from an apsis. Each lane's delay is needed at their end, so no differences are renewed in them.</summary>
    private readonly Burn[] delayed;

    /// <summary>The Cartesian root where the differences were last laid out: a column for each initial draw, then for each input.</summary>
    private Vector6[] root;

    /// <summary>The size of each difference there.</summary>
    private Vector6 widths;

    public LinearPredictor(Gaussian initial, PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
        : this(plan, timeline.Linearized(), InputAxis.Of(plan, timeline), cancellation)
    {
        correlation = AreaToMassCorrelation.Of(initial, plan);
        initial.CartesianRoot().CopyTo(root, 0);
    }

    private LinearPredictor(PropagationPlan plan, Timeline timeline, InputAxis[] inputs, CancellationToken cancellation)
        : base(Start(plan, timeline, inputs, cancellation))
    {
        (field, this.inputs, root) = (plan.Field<Scalar>(), inputs, new Vector6[6 + inputs.Length]);
        inputWeights = [.. inputs.Select(input => input.Sigma / (12 * ArmOf(input, plan)))];
        widths = FiniteDifferenceStencil.Widths(FiniteDifferenceStencil.About(plan.Start.Vector, field, 0));
        noise = plan.ProcessNoise > 0 ? new(Propagator, plan) : null;
        delayed = [.. timeline.Burns.Where(burn => burn is { Apsis: not null, Length: > 0 })];
    }

    public override string Subject => "The nominal trajectory";

    /// <summary>A predictor of the plan's noise alone.</summary>
    public static LinearPredictor OfNoise(PropagationPlan plan, Timeline timeline, CancellationToken cancellation) =>
        new(plan, timeline.Linearized(), [], cancellation);

    /// <summary>The effect of each initial draw and each input on the position and velocity, at the time reached.</summary>
    [MethodImpl(HotLoop)]
    public Vector6[] CarriedRoot()
    {
        var carried = Carry(root);
        for (int i = 0; i < inputs.Length; i++)
        {
            var effect = inputWeights[i] * FiniteDifferenceStencil.Difference(Points, 6 + i);
            carried[6 + i] += (inputs[i].IsSunlight ? correlation.Own : 1) * effect;
            for (int k = 0; k < 6 && inputs[i].IsSunlight; k++)
                carried[k] += correlation.WithDraws[k] * effect;
        }
        return carried;
    }

    /// <summary>The Cartesian root of what noise has added by the time reached. Empty without noise.</summary>
    public Vector6[] NoiseRoot() => noise is null ? [] : Carry(noise.Until(Time, widths));

    /// <summary>Counts only the noise after the time reached.</summary>
    public void ForgetNoise() => (noise!.Root, noise.Time) = ([], Time);

    public override (Vector6 Mean, Covariance Covariance)? In(CoordinateMap map)
    {
        var mean = map.FromCartesian(Nominal);
        return mean.IsFinite
            ? (mean, Covariance.FromRoot([.. CarriedRoot().Concat(NoiseRoot()).Select(map.JacobianFromCartesian(Nominal))]))
            : null;
    }

    [MethodImpl(HotLoop)]
    protected override void BeforeStep()
    {
        double time = Propagator.To;
        if (noise is not null)
            (noise.Root, noise.Time) = (noise.Until(time, widths), time);
        Propagator.CopyAt(time, Points);
        if (!FiniteDifferenceStencil.IsStretched(Points, field, time) || IsInDelayedBurn(time))
            return;
        var fresh = FiniteDifferenceStencil.About(Nominal, field, time, inputs.Length);
        noise?.Root = Carry(noise.Root);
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
        var chosen = inputs is [] ? null : new ChosenInputs(ValueOf);
        return IBlockPropagator.Start(plan with { Inputs = chosen }, timeline, points, cancellation);
    }

    private static double ArmOf(InputAxis input, PropagationPlan plan) =>
        input.IsSunlight ? SunlightArm / plan.Model.Sunlight!.Push : BurnArm;

    private bool IsInDelayedBurn(double time) => Array.Exists(delayed, burn => burn.IsOn(burn.Start!.Value, time, isBackward: true));

    /// <summary>Φ times each column.</summary>
    [MethodImpl(HotLoop)]
    private Vector6[] Carry(Vector6[] columns)
    {
        var carried = new Vector6[columns.Length];
        for (int axis = 0; axis < 6; axis++)
        {
            var difference = FiniteDifferenceStencil.Difference(Points, axis);
            for (int k = 0; k < columns.Length; k++)
                carried[k] += columns[k][axis] / widths[axis] * difference;
        }
        return carried;
    }
}
