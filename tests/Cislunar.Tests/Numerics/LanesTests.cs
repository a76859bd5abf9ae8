using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using Cislunar.Numerics;

namespace Cislunar.Tests.Numerics;

public class LanesTests
{
    [Fact]
    public void Sine_and_cosine_are_within_3e_16_over_many_turns() => Property.Uniform(-100, 100).Holds(100_000, angle =>
    {
        // Without a fused multiply-add, the cosine's last product, which nears -1, is rounded before 1 is added to it.
        double extraRounding = Fma.IsSupported || AdvSimd.Arm64.IsSupported ? 0 : Math.ScaleB(1, -53);
        Lanes.SinCos<Scalar>(angle, out var sin, out var cos);
        Assert.Equal(Math.Sin(angle), sin.Value, 3e-16);
        Assert.Equal(Math.Cos(angle), cos.Value, 3e-16 + extraRounding);
    });

    [Fact]
    public void A_wrapped_angle_is_the_same_direction_within_half_a_turn() => Property.Uniform(-1000, 1000).Holds(10_000, angle =>
    {
        double wrapped = Lanes.WrapAngle<Scalar>(angle).Value;
        Assert.InRange(wrapped, -Math.PI, Math.PI);
        Assert.Equal(Math.Sin(angle), Math.Sin(wrapped), 5e-16);
    });

    [Fact]
    public void Rows_survive_a_trip_through_lanes_when_the_last_vector_is_part_full()
    {
        double[] columns = [.. Enumerable.Range(0, 6 * 11).Select(i => (double)i)], copy = new double[6 * 11];
        Span<WideState<Lanes256>> states = new WideState<Lanes256>[2];
        states.ReadRows(columns, firstRow: 3, count: 6);
        states.WriteRows(copy, firstRow: 3, count: 6);

        Assert.Equal(columns.Select((value, i) => i % 11 is >= 3 and < 9 ? value : 0), copy);
        Assert.Equal(states.Sample(0), states.Sample(7));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(13)]
    [InlineData(30)]
    public void Chebyshev_sums_match_the_trigonometric_definition(int terms)
    {
        const double Angle = 0.7;
        double[] series = [.. Enumerable.Range(0, 3 * terms).Select(k => Math.Sin(k + 1.0)), double.NaN, double.NaN, double.NaN];
        var (value, slope) = Chebyshev.Sum(series, terms, Math.Cos(Angle));

        Assert.Equal(Enumerable.Range(0, terms).Sum(k => series[2 * terms + k] * Math.Cos(k * Angle)), value.Z, 2e-14);
        Assert.Equal(Enumerable.Range(0, terms).Sum(k => series[k] * k * Math.Sin(k * Angle) / Math.Sin(Angle)), slope.X, 2e-12);
    }
}
