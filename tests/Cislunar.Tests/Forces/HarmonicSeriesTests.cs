using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Numerics;

namespace Cislunar.Tests.Forces;

public class HarmonicSeriesTests(ITestOutputHelper output)
{
    /// <summary>
    /// The harmonics of one degree, each weighted by its own value toward some pole, add up to a Legendre polynomial about that pole.
    /// That gives a closed form for a field in which every order takes part.
    /// </summary>
    [Theory]
    [InlineData(2)]
    [InlineData(17)]
    [InlineData(360)]
    public void A_tilted_zonal_field_has_its_closed_form_everywhere_and_at_the_poles(int degree)
    {
        var pole = new Vector3d(Math.Cos(0.7), Math.Sin(0.7), 0);
        var coefficients = new (double, double)[GravityField.Index(degree + 1, 0)];
        for (int m = degree % 2; m <= degree; m += 2)
        {
            double onEquator = ((degree - m) % 4 == 0 ? 1 : -1)
                * Math.Sqrt((m == 0 ? 1 : 2) * OddOverEven(degree + m) * OddOverEven(degree - m) / (2 * degree + 1));
            coefficients[GravityField.Index(degree, m)] = (onEquator * Math.Cos(0.7 * m), onEquator * Math.Sin(0.7 * m));
        }
        var series = new HarmonicSeries(new("Tilted", Body.Moon, GM: 1, Radius: 1, degree, coefficients));

        var random = new Random(1);
        Vector3d[] polar = [new(0, 0, 1), new(0, 0, -1), new(1e-9, 0, 1), new(0, 1e-3, -1), new(0.05, 0.05, 1)];
        double worst = 0;
        foreach (var direction in polar.Select(each => each.Unit).Concat(Enumerable.Range(0, 50).Select(_ => Fields.Direction(random))))
        {
            double u = direction.Dot(pole), value = 1, before = 0, slope = 0;
            for (int n = 1; n <= degree; n++)
                (value, before, slope) = (((2 * n - 1) * u * value - (n - 1) * before) / n, value, n * value + u * slope);
            var expected = slope * (pole - u * direction) - (degree + 1) * value * direction;
            worst = Math.Max(worst, (Fields.Pull(series, direction) - expected).Length / expected.Length);
        }
        output.WriteLine($"{worst:E1}");

        // Rounding in a three-term recursion grows as the square of the degree, in the closed form as in the series.
        Assert.InRange(worst, 0, 2 * Math.Pow(degree + 2, 2) * Math.ScaleB(1, -52));
    }

    [Theory]
    [InlineData("Moon", 100, 1e-19)]
    [InlineData("Moon", 100, 1e-12)]
    [InlineData("Earth", 70, 1e-16)]
    public void What_is_dropped_never_exceeds_the_negligible_acceleration(string body, int degree, double negligible)
    {
        var series = new HarmonicSeries(Fields.BuiltIn(Body.Named(body), degree));
        var random = new Random(2);
        double worst = Enumerable.Range(0, 500)
            .Select(i => series.Radius * Math.Pow(1.015, i) * Fields.Direction(random))
            .Max(position => (Fields.Pull(series, position, negligible) - Fields.Pull(series, position)).Length);
        Assert.InRange(worst, negligible / 1e4, negligible);
    }

    [Fact]
    public void From_the_Earth_only_the_lowest_lunar_degrees_are_summed()
    {
        var series = new HarmonicSeries(Fields.BuiltIn(Body.Moon, 100));
        Assert.InRange(Array.FindIndex(series.Fades(1e-19), fade => series.Radius / 384_400 < fade.Reach), 3, 5);
    }

    /// <summary>(k - 1)!! / k!! for an even k.</summary>
    private static double OddOverEven(int k) => Enumerable.Range(1, k / 2).Aggregate(1.0, (product, i) => product * (2 * i - 1) / (2 * i));
}
