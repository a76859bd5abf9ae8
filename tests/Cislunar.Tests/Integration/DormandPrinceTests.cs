using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Tests.Integration;

public class DormandPrinceTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Halving_a_step_shows_order_eight_at_its_end_and_seven_inside_it(bool nystrom)
    {
        Assert.InRange(Math.Log2(ErrorOfOneStep(nystrom, 0.4, 1) / ErrorOfOneStep(nystrom, 0.2, 1)), 8.5, 10);
        Assert.InRange(Math.Log2(ErrorOfOneStep(nystrom, 0.4, 0.3) / ErrorOfOneStep(nystrom, 0.2, 0.3)), 7.5, 9);
    }

    [Fact]
    public void A_fall_into_a_point_mass_fails_at_the_centre_and_does_not_hang()
    {
        var integrator = new DormandPrince<Scalar>(() => new Kepler(), 1, new(1e-12, 1e-12));
        integrator.States[0] = new Vector6(1, 0, 0, 0, 0, 0);
        integrator.Begin(1, new(0, 0.01));
        while (integrator.TryStep(2, 2))
            integrator.Commit();
        Assert.Equal(Math.PI / Math.Sqrt(8), integrator.Clock.Time, 3e-13);
    }

    private static double ErrorOfOneStep(bool nystrom, double step, double share)
    {
        var integrator = new DormandPrince<Scalar>(() => nystrom ? new PositionalKepler() : new Kepler(), 1, new(1, 1));
        integrator.States[0] = new Vector6(1, 0, 0, 0, 1, 0);
        integrator.Begin(1, new(0, step));
        Assert.True(integrator.TryStep(step, 0));

        WideState<Scalar> state = default;
        integrator.Interpolate(share * step, 0, new(ref state));
        var (sin, cos) = Math.SinCos(share * step);
        var error = state.Value() - new Vector6(cos, sin, 0, -sin, cos, 0);
        return error.Position.Length + error.Velocity.Length;
    }
}
