using Cislunar.Frames;
using Cislunar.Numerics;
using CsCheck;

namespace Cislunar.Tests.Orbits;

public class CovarianceTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(9)]
    public void The_root_is_triangular_and_rebuilds_a_matrix_of_any_rank(int columns) =>
        Property.Uniform(-1, 1).Array[6 * columns].Holds(50, values =>
    {
        var matrix = Covariance.FromRoot([.. values.Chunk(6).Select(c => Vector6.From(i => c[i] * (i < 3 ? 10 : 1e-6)))]).ToMatrix();
        var root = new Covariance(matrix).Root;
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j < 6; j++)
            {
                Assert.True(i >= j || root[j][i] == 0);
                Assert.Equal(matrix[i, j], root.Sum(column => column[i] * column[j]), 3e-14 * Math.Sqrt(matrix[i, i] * matrix[j, j]));
            }
        }
    });

    [Theory]
    [InlineData(0, 1, 0.5, 0.4)]
    [InlineData(3, 4, 2e-10, 2e-10)]
    [InlineData(5, 5, -1e-20, -1e-20)]
    [InlineData(2, 2, double.NaN, double.NaN)]
    public void An_asymmetric_or_indefinite_matrix_is_refused_at_any_scale(int i, int j, double upper, double lower)
    {
        var matrix = Covariance.FromSigmas(1, 1e-5).ToMatrix();
        (matrix[i, j], matrix[j, i]) = (upper, lower);
        Expect.Fault("InvalidCovariance", () => new Covariance(matrix));
    }

    [Fact]
    public void A_matrix_of_another_size_is_refused() => Expect.Fault("InvalidCovariance", () => new Covariance(new double[3, 3]));
}
