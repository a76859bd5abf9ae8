using System.Runtime.CompilerServices;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>The unscented transform with α = 1, β = 2 and κ = -3. Sigma points are laid out in the initial Gaussian's own set.</summary>
/// <remarks>
/// Each outer point weighs 1/6. The centre weighs -1 in the mean and +1 in the covariance, so the covariance is a plain sum of
/// squares, and its root needs no downdate. Each random input adds its own pairs of points, with n + κ kept at 3.
/// </remarks>
internal sealed class UnscentedPredictor : Predictor
{
    /// <summary>α² (n + κ): the squared distance of the outer points, in sigmas.</summary>
    private const double SpreadSquared = 3;

    private const double OuterWeight = 1 / (2 * SpreadSquared);

    private readonly NoiseBatches? noise;

    public UnscentedPredictor(Gaussian initial, PropagationPlan plan, Timeline timeline, CancellationToken cancellation)
        : this(initial, plan, timeline, plan.ProcessNoise > 0 ? new(plan, timeline, cancellation) : null, cancellation)
    {
    }

    private UnscentedPredictor(
        Gaussian initial, PropagationPlan plan, Timeline timeline, NoiseBatches? noise, CancellationToken cancellation)
        : base(Start(initial, plan, timeline, noise, cancellation)) => this.noise = noise;

    public override string Subject => "A sigma point";

    [MethodImpl(HotLoop)]
    public override (Vector6 Mean, Covariance Covariance)? In(CoordinateMap map)
    {
        // Everything is measured from the centre, which keeps the digits of a thin cloud and puts an angle's cut opposite it.
        Vector6 center = map.FromCartesian(Nominal), shift = default;
        var residuals = new Vector6[Points.Length];
        for (int i = 1; i < residuals.Length; i++)
        {
            residuals[i] = map.Wrap(map.FromCartesian(Points[i]) - center);
            shift += OuterWeight * residuals[i];
        }
        if (!shift.IsFinite)
            return null;

        // With n pairs the centre weighs 3 - n/3. Taking 6/n of the shift from the others gives the same sum with a weight of 1.
        var share = 12.0 / (Points.Length - 1) * shift;
        for (int i = 0; i < residuals.Length; i++)
            residuals[i] = i == 0 ? residuals[i] - shift : Math.Sqrt(OuterWeight) * (residuals[i] - share);
        var pending = noise?.Pending(Time).Select(map.JacobianFromCartesian(Nominal)) ?? [];
        return (map.Wrap(center + shift), Covariance.FromRoot([.. residuals, .. pending]));
    }

    private static IBlockPropagator Start(
        Gaussian initial, PropagationPlan plan, Timeline timeline, NoiseBatches? noise, CancellationToken cancellation)
    {
        var (inputs, correlation) = (InputAxis.Of(plan, timeline), AreaToMassCorrelation.Of(initial, plan));
        int axes = 6 + inputs.Length + (noise?.Axes ?? 0);
        Vector3d ValueOf(int lane, RandomInput input)
        {
            int axis = (lane - 1) % axes;
            if (lane == 0 || axis >= 6 + inputs.Length)
                return default;
            double sigmas = Math.Sqrt(SpreadSquared) * (lane <= axes ? 1 : -1);
            if (axis < 6)
                return input.Kind == RandomInputKind.Sunlight ? sigmas * correlation.WithDraws[axis] * input.Sigmas : default;
            var along = inputs[axis - 6];
            return along.ValueOf(input, sigmas * along.Sigma * (along.IsSunlight ? correlation.Own : 1));
        }
        plan = plan with { Inputs = inputs is [] ? null : new ChosenInputs(ValueOf) };
        timeline = timeline.With(noise?.Kicks(axes, Math.Sqrt(SpreadSquared)) ?? []);
        return IBlockPropagator.Start(plan, timeline, SigmaPoints(initial, axes - 6), cancellation);
    }

    private static Vector6[] SigmaPoints(Gaussian initial, int inputs)
    {
        Vector6[] arms = [.. initial.Covariance.Root.Select(column => Math.Sqrt(SpreadSquared) * column), .. new Vector6[inputs]];
        Vector6[] points = [.. Around(initial.Vector, arms).Select(initial.Map.ToCartesian)];
        return points.All(point => point.IsFinite)
            ? points
            : throw new CislunarException(
                SigmaPointOutsideDomain,
                $"A sigma point of {initial.Name} describes no state at the start, since {initial.Coordinates} needs "
                + $"{initial.Map.Set.Needs}. Give a smaller covariance, or a Cartesian one.");
    }
}
