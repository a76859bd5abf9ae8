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
    /// <summary>The size of a fresh difference beside the state's own. Rounding costs up to 1e-14 over this.</summary>
    private const double Fresh = 1e-4;

    /// <summary>The size at which a difference is renewed. Curvature costs about its fourth power.</summary>
    private const double Stretched = 1e-3;

    private readonly ForceField<Scalar> field;

    /// <summary>The Cartesian root of the covariance where the differences were last laid out.</summary>
    private Vector6[] root;

    /// <summary>The size of each difference there.</summary>
    private Vector6 widths;

    public LinearPredictor(Gaussian initial, PropagationPlan plan, OutputTimes leg, CancellationToken cancellation)
        : base(Formation.Launch(plan, leg, Stencil(plan.Field<Scalar>(), 0, plan.Start.Vector), cancellation))
    {
        field = plan.Field<Scalar>();
        root = [.. initial.Covariance.Root.Select(initial.Map.JacobianToCartesian(initial.Vector))];
        widths = WidthsOf(Stencil(field, 0, plan.Start.Vector));
    }

    public override string Subject => "The nominal trajectory";

    /// <summary>Φ times the Cartesian root of the initial covariance, at the time reached.</summary>
    [MethodImpl(HotLoop)]
    public Vector6[] CarriedRoot()
    {
        var carried = new Vector6[6];
        for (int axis = 0; axis < 6; axis++)
        {
            var difference = Difference(Members, axis);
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
        Formation.At(Formation.To, Members);
        var (length, speed) = Scales(field, Formation.To, Nominal);
        for (int axis = 0; axis < 6; axis++)
        {
            var (position, velocity) = Members[1 + axis] - Nominal;
            if (position.Length > Stretched * length || velocity.Length > Stretched * speed)
            {
                var stencil = Stencil(field, Formation.To, Nominal);
                (root, widths) = (CarriedRoot(), WidthsOf(stencil));
                Formation.Regroup(stencil);
                return;
            }
        }
    }

    /// <summary>The distance to the nearer primary, and the speed. The circular speed stands in for a state nearly at rest.</summary>
    private static (double Length, double Speed) Scales(ForceField<Scalar> field, double time, Vector6 state)
    {
        field.MoveTo(time);
        double circularSpeed = Math.Sqrt(field.Primaries.CentralGM / state.Position.Length);
        return (field.Primaries.DistanceToNearer(state.Position), Math.Max(state.Velocity.Length, circularSpeed));
    }

    private static Vector6[] Stencil(ForceField<Scalar> field, double time, Vector6 state)
    {
        var (length, speed) = Scales(field, time, state);
        Vector6[] arms = [.. Enumerable.Range(0, 6).Select(axis => Vector6.From(k => k != axis ? 0 : Fresh * (k < 3 ? length : speed)))];
        return Formation.Around(state, [.. arms, .. arms.Select(arm => 2 * arm)]);
    }

    /// <summary>Twelve times the derivative along one arm, from the pairs at one and at two lengths of it.</summary>
    private static Vector6 Difference(Vector6[] stencil, int axis) =>
        8 * (stencil[1 + axis] - stencil[13 + axis]) - (stencil[7 + axis] - stencil[19 + axis]);

    /// <summary>Read back from the stencil, so that they are what rounding made of them.</summary>
    private static Vector6 WidthsOf(Vector6[] stencil) => Vector6.From(axis => Difference(stencil, axis)[axis]);
}
