using Cislunar.Numerics;

namespace Cislunar.Tests.Numerics;

public class NewtonBasisTests
{
    [Fact]
    public void A_polynomial_of_its_terms_is_matched_away_from_the_nodes_however_the_fit_is_split()
    {
        static Vector6 Truth(Vector6 x) => new(3, x[0] - 2 * x[5], Math.Pow(x[0], 9) * x[1], x[0] * x[1] * x[5], x[1] * x[5] * x[5], 0);
        var basis = new NewtonBasis();
        List<Vector6> values = [Truth(default)];
        for (int i = 1; i < 10 * 2 * 3; i++)
        {
            basis.Add(default(Exponents).Plus(0, i % 10).Plus(1, i / 10 % 2).Plus(5, i / 20));
            values.Add(Truth(basis.NodeOf(i)));
        }
        Vector6[] whole = [.. values];
        basis.Fit(whole);
        Vector6[] resumed = [.. whole[..25], .. values[25..]];
        basis.Fit(resumed, 25);

        Vector6 point = new(0.9, -0.3, 0.1, 0.2, 0.4, -0.7);
        var sum = basis.ValuesAt(point).Zip(whole, (value, coefficient) => value * coefficient).Aggregate((a, b) => a + b);
        Expect.Near(Truth(point), sum, 2e-15, 2e-15);
        Assert.Equal(whole, resumed);
    }
}
