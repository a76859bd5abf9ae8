using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Propagation;
using Cislunar.Uncertainty;
using MathNet.Numerics.LinearAlgebra;
using static Cislunar.Tests.Uncertainty.Predictions;

namespace Cislunar.Tests.Uncertainty;

public class LinearPredictorTests
{
    private static readonly Vector6 Units = Vector6.From(k => k < 3 ? EarthMoonUnits.Length : EarthMoonUnits.Speed);

    public static MatrixTheoryData<string, double, Formulation> IntegratorExtensions { get; } =
        new(OrbitPresets.All.Select(preset => preset.Name), [1, -0.01, 10], Enum.GetValues<Formulation>());

    [Theory]
    [MemberData(nameof(IntegratorExtensions))]
    public void The_transition_matrix_is_symplectic(string name, double spans, Formulation formulation)
    {
        var orbit = OrbitPresets.Get(name);
        ExpectSymplectic(orbit, Days(spans * orbit.Duration.Value.TotalDays, 50) with { Formulation = formulation });
    }

    [Theory]
    [InlineData(Formulation.MGeqoe)]
    [InlineData(Formulation.Cartesian)]
    public void The_transition_matrix_is_symplectic_close_to_the_primary_that_is_not_the_centre(Formulation formulation) =>
        ExpectSymplectic(Frozen.Convert("Earth"), Days(3, 50) with { Formulation = formulation });

    [Theory]
    [InlineData("ELFO", 3, Formulation.MGeqoe)]
    [InlineData("ELFO", -3, Formulation.Cartesian)]
    [InlineData("ELFO", 100, Formulation.Cartesian)]
    [InlineData("Resonant31", 27, Formulation.MGeqoe)]
    public void The_transition_matrix_of_a_Kepler_orbit_is_the_closed_form(string name, double days, Formulation formulation)
    {
        var orbit = OrbitPresets.Get(name);
        var center = Body.Primary(orbit.Center);
        var alone = ForceModel.Create(new() { Bodies = [], GM = new Dictionary<string, double> { [center.OtherPrimary.Name] = 0 } });
        foreach (var (time, phi) in Transitions(orbit, Days(days, 20) with { ForceModel = alone, Formulation = formulation }))
        {
            Vector6[] columns = [.. NaturalUnits.Root.Select(axis => Kepler(orbit.Vector.Along(axis), center.GM, time).Slope())];
            Assert.InRange((phi - Nondimensional(columns)).L2Norm() / phi.L2Norm(), 0, days < 100 ? 1e-8 : 1e-6);
        }
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e5)]
    public void The_covariance_scales_exactly_with_the_initial_one(double scale)
    {
        var usual = Predict(Frozen, Days(3), ["Linear"], "All")[5..];
        var scaled = Predict(Frozen.WithCovariance(Covariance.FromSigmas(scale, scale * 1e-5)), Days(3), ["Linear"], "All")[5..];
        foreach (var (one, other) in usual.Zip(scaled))
        {
            Assert.Equal(one.Vector, other.Vector);
            Assert.InRange(Mismatch(one.Covariance, other.Covariance.Transform(column => 1 / scale * column)), 0, 5e-10);
        }
    }

    [Fact]
    public void Semidefinite_covariances_add_up_to_the_whole()
    {
        Covariance End(double position, double velocity) =>
            Predict(Frozen.WithCovariance(Covariance.FromSigmas(position, velocity)), Days(3), ["Linear"], "Geqoe")[^1].Covariance;
        Assert.InRange(Mismatch(End(1, 1e-5), Covariance.FromRoot([.. End(1, 0).Root, .. End(0, 1e-5).Root])), 0, 6e-13);
        Assert.All(End(0, 0), value => Assert.Equal(0, value));
    }

    [Fact]
    public void The_mean_is_the_nominal_trajectory() =>
        Expect.Near(Propagator.Propagate(Frozen).Last().Vector, Predict(Frozen, new(), ["Linear"], "Cartesian")[^1].Vector, 1e-8, 3e-12);

    [Fact]
    public void Two_arcs_make_the_same_covariance_as_one()
    {
        var half = Predict(Frozen, Days(1.4), ["Linear"], "Geqoe")[^1];
        var onward = CovariancePropagator.Propagate(half, new() { Propagation = Days(1.6), Methods = ["Linear"], Coordinates = ["Geqoe"] });
        Assert.InRange(Mismatch(Predict(Frozen, Days(3), ["Linear"], "Geqoe")[^1].Covariance, onward.Last().Covariance), 0, 4e-6);
    }

    private static Covariance NaturalUnits => Covariance.FromSigmas(Units[0], Units[3]);

    private static void ExpectSymplectic(OrbitState orbit, PropagationOptions options)
    {
        var form = Matrix<double>.Build.Dense(6, 6, (i, j) => j == i + 3 ? 1 : i == j + 3 ? -1 : 0);
        foreach (var (_, phi) in Transitions(orbit, options))
            Assert.InRange((phi.Transpose() * form * phi - form).FrobeniusNorm() / Math.Pow(phi.L2Norm(), 2), 0, 1e-8);
    }

    private static Matrix<double> Nondimensional(Vector6[] columns) => Matrix<double>.Build.Dense(6, 6, (i, j) => columns[j][i] / Units[i]);

    private static IEnumerable<(double Time, Matrix<double> Phi)> Transitions(OrbitState orbit, PropagationOptions options)
    {
        var plan = PropagationPlan.Create(orbit, options, RunControl.Default);
        var predictor = new LinearPredictor(Gaussian.From(orbit.WithCovariance(NaturalUnits)), plan, plan.Timelines[0], default);
        for (int i = 0; i < plan.OutputCount; i++)
        {
            double time = plan.SecondsTo(plan.Timelines[0].Outputs.EpochAt(i));
            Assert.True(predictor.Reach(time));
            yield return (time, Nondimensional(predictor.CarriedRoot()));
        }
    }

    /// <summary>Lagrange's solution in the change of eccentric anomaly, over dual numbers.</summary>
    private static WideState<Dual> Kepler(WideState<Dual> start, double gm, double time)
    {
        var r0 = Dual.Sqrt(start.Position.LengthSquared());
        var a = 1 / (2 / r0 - start.Velocity.LengthSquared() / gm);
        Dual rate = Dual.Sqrt(gm / (a * a * a)), eCos = 1 - r0 / a, eSin = start.Position.Dot(start.Velocity) / Dual.Sqrt(gm * a);
        Dual anomaly = rate * time, sin = 0, cos = 1;
        for (int i = 0; i < 200; i++)
        {
            Lanes.SinCos(anomaly, out sin, out cos);
            anomaly = rate * time + eCos * sin - eSin * (1 - cos);
        }
        var r = a * (1 - eCos * cos + eSin * sin);
        Dual f = 1 - a / r0 * (1 - cos), g = time - (anomaly - sin) / rate;
        Dual fDot = -rate * a * a * sin / (r * r0), gDot = 1 - a / r * (1 - cos);
        return new(f * start.Position + g * start.Velocity, fDot * start.Position + gDot * start.Velocity);
    }
}
