using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>The nominal trajectory with the covariance Φ P Φᵀ, as an extended Kalman filter predicts.</summary>
/// <remarks>
/// The Cartesian Φ comes from central differences whose size follows the state and not the covariance, which may therefore be tiny,
/// huge or singular. When the dynamics have stretched the differences, they are laid out afresh and the matrices are multiplied, so
/// a long or unstable arc is as linear as a short one. The map into a coordinate set is exact.
/// </remarks>
internal sealed class LinearPredictor : Predictor
{
    /// <summary>The size of a fresh difference beside the state's own. Rounding costs about 1e-15 over this.</summary>
    private const double Fresh = 1e-6;

    /// <summary>The size at which a difference is renewed. Curvature costs about its square.</summary>
    private const double Stretched = 3e-5;

    private readonly double gm;

    /// <summary>The Cartesian root of the covariance where the differences were last laid out.</summary>
    private Vector6[] root;

    /// <summary>The size of each difference there.</summary>
    private Vector6 widths;

    public LinearPredictor(Gaussian initial, FlightPlan plan, Leg leg, CancellationToken cancellation)
        : base(Formation.Launch(plan, leg, Stencil(plan.Start.Vector, plan.Center.GM), cancellation))
    {
        gm = plan.Center.GM;
        root = [.. initial.Covariance.Root.Select(initial.Chart.JacobianToCartesian(initial.Vector))];
        widths = WidthsOf(Stencil(plan.Start.Vector, gm));
    }

    public override string Subject => "The nominal trajectory";

    /// <summary>Φ times the Cartesian root of the initial covariance, at the time reached.</summary>
    public Vector6[] CarriedRoot()
    {
        var carried = new Vector6[6];
        for (int axis = 0; axis < 6; axis++)
        {
            var difference = Members[1 + axis] - Members[7 + axis];
            for (int k = 0; k < 6; k++)
                carried[k] += root[k][axis] / widths[axis] * difference;
        }
        return carried;
    }

    public override (Vector6 Mean, Covariance Covariance)? In(Chart chart)
    {
        var mean = chart.FromCartesian(Nominal);
        return mean.IsFinite ? (mean, Covariance.FromRoot([.. CarriedRoot().Select(chart.JacobianFromCartesian(Nominal))])) : null;
    }

    protected override void BeforeStep()
    {
        Formation.At(Formation.To, Members);
        var (length, speed) = Scales(Nominal, gm);
        for (int axis = 0; axis < 6; axis++)
        {
            var (position, velocity) = Members[1 + axis] - Nominal;
            if (position.Length > Stretched * length || velocity.Length > Stretched * speed)
            {
                var stencil = Stencil(Nominal, gm);
                (root, widths) = (CarriedRoot(), WidthsOf(stencil));
                Formation.Regroup(stencil);
                return;
            }
        }
    }

    /// <summary>The circular speed stands in for a state that is nearly at rest.</summary>
    private static (double Length, double Speed) Scales(Vector6 state, double gm) =>
        (state.Position.Length, Math.Max(state.Velocity.Length, Math.Sqrt(gm / state.Position.Length)));

    private static Vector6[] Stencil(Vector6 state, double gm)
    {
        var (length, speed) = Scales(state, gm);
        return Formation.Around(state, [.. Covariance.FromSigmas(Fresh * length, Fresh * speed).Root]);
    }

    /// <summary>Read back from the stencil, so that they are what rounding made of them.</summary>
    private static Vector6 WidthsOf(Vector6[] stencil) => Vector6.From(axis => stencil[1 + axis][axis] - stencil[7 + axis][axis]);
}
