using Cislunar.Numerics;

namespace Cislunar.Tests.Numerics;

public class InterpolationTests
{
    private static readonly double[] Times = [-1, -0.3, 0.2, 1.1];

    [Theory]
    [InlineData(-0.8)]
    [InlineData(0.2)]
    [InlineData(0.7)]
    public void Four_states_give_a_cubic_by_Lagrange_and_degree_seven_by_Hermite(double time)
    {
        Expect.Near(Power(time, 3), Interpolation.Lagrange(Times, [.. Times.Select(node => Power(node, 3))], time), 5e-15, 4e-15);
        Expect.Near(Power(time, 7), Interpolation.Hermite(Times, [.. Times.Select(node => Power(node, 7))], time), 5e-15, 2e-14);
    }

    [Fact]
    public void One_state_gives_a_constant_by_Lagrange_and_a_line_by_Hermite()
    {
        Vector6 state = new(1, 2, 3, 4, 5, 6);
        Assert.Equal(state, Interpolation.Lagrange([0], [state], 2));
        Assert.Equal(new(9, 12, 15, 4, 5, 6), Interpolation.Hermite([0], [state], 2));
    }

    private static Vector6 Power(double t, int degree) => new(Math.Pow(t, degree), 2 * t, 5, degree * Math.Pow(t, degree - 1), 2, 0);
}
