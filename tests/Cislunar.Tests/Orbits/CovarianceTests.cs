using System.Globalization;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Text;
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

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(8)]
    public void A_thin_matrix_survives_rounding_and_keeps_its_variances(int digits) => Property.Uniform(-1, 1).Array[12].Holds(50, values =>
    {
        var thin = Covariance.FromRoot([.. values.Chunk(6).Select(c => Vector6.From(i => c[i] * (i < 3 ? 10 : 1e-6)))]);
        var matrix = thin.ToMatrix();
        for (int k = 0; k < 36; k++)
            matrix[k / 6, k % 6] = NumberText.Parse(thin[k / 6, k % 6].ToString($"E{digits - 1}", CultureInfo.InvariantCulture), "");
        var root = new Covariance(matrix).Root;
        for (int i = 0; i < 6; i++)
            Assert.Equal(1, root.Sum(column => column[i] * column[i]) / thin[i, i], 50 * Math.Pow(10, -digits));
    });

    [Theory]
    [InlineData(1.1)]
    [InlineData(1.001)]
    [InlineData(1.000001)]
    public void A_correlation_past_one_is_not_put_down_to_rounding(double correlation)
    {
        var matrix = Covariance.FromSigmas(1, 1e-5).ToMatrix();
        matrix[0, 1] = matrix[1, 0] = correlation;
        Expect.Fault("InvalidCovariance", () => new Covariance(matrix));
    }

    [Fact]
    public void A_matrix_of_another_size_is_refused() => Expect.Fault("InvalidCovariance", () => new Covariance(new double[3, 3]));
}
