using Cislunar.Integration;
using Cislunar.Numerics;

namespace Cislunar.Tests.Integration;

public class AdamsTests
{
    [Fact]
    public void At_even_steps_the_weights_are_those_of_bashforth_and_moulton()
    {
        var weights = Placed([-3, -2, -1, 0], 1);
        Assert.Equal([55, -59, 37, -9], weights.Predictor[..4].Select(weight => Math.Round(24 * weight, 11)));
        Assert.Equal([646, -264, 106, -19], weights.Corrector[..4].Select(weight => Math.Round(720 * weight, 11)));
        Assert.Equal([4, -6, 4, -1], weights.Extrapolation[..4].Select(weight => Math.Round(weight, 11)));
        Assert.Equal(251.0 / 720, weights.New, 5e-16);
        Assert.Equal(19.0 / 720, weights.Error, 3e-17);
    }

    /// <summary>The rate (1 - t)ⁿ is integrated once and twice from zero, where t counts steps.</summary>
    [Theory]
    [InlineData(1, 1.0, 1.0)]
    [InlineData(5, 0.3, -2.0)]
    [InlineData(12, 1.0, 40.0)]
    [InlineData(12, 0.7, -40.0)]
    public void At_uneven_steps_the_weights_are_exact_for_polynomials(int count, double share, double step)
    {
        double[] nodes = [.. Enumerable.Range(0, count).Select(age => -age - 0.4 * Math.Sin(age))];
        var weights = Placed([.. Enumerable.Reverse(nodes).Select(node => node * step)], step);
        weights.IntegrateTo(share);
        for (int n = 0; n <= count; n++)
        {
            double once = (1 - Math.Pow(1 - share, n + 1)) / (n + 1);
            double twice = (share - (1 - Math.Pow(1 - share, n + 2)) / (n + 2)) / (n + 1);
            void Gives(double expected, double[] past, double latest)
            {
                double[] terms = [.. nodes.Select((node, age) => past[age] * Math.Pow(1 - node, n)), n == 0 ? latest : 0];
                Assert.Equal(expected, terms.Sum(), 1e-14 * terms.Sum(Math.Abs));
            }

            Gives(once, weights.Corrector, weights.New);
            Gives(twice, weights.SecondCorrector, weights.SecondNew);
            if (n == count)
                continue;
            Gives(once, weights.Predictor, 0);
            Gives(twice, weights.SecondPredictor, 0);
        }
    }

    [Theory]
    [InlineData(false, 20.0)]
    [InlineData(true, 20.0)]
    [InlineData(false, -20.0)]
    [InlineData(true, -20.0)]
    public void An_ellipse_is_followed_more_closely_than_by_dop853_with_fewer_evaluations(bool positional, double end)
    {
        Kepler Equations() => positional ? new PositionalKepler() : new Kepler();
        Kepler forAdams = Equations(), forStages = Equations();
        double error = WorstError(Adams(forAdams), end);
        Assert.InRange(error, 0, WorstError(new DormandPrince<Scalar>(() => forStages, 1, new(1e-12, 1e-12)), end));
        Assert.InRange(forAdams.Evaluations, 0, forStages.Evaluations * (positional ? 0.4 : 0.8));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_fall_into_a_point_mass_fails_at_the_centre_and_does_not_hang(bool positional)
    {
        var integrator = Adams(positional ? new PositionalKepler() : new Kepler());
        integrator.States[0] = new Vector6(1, 0, 0, 0, 0, 0);
        integrator.Begin(1, new(0, 0.01));
        while (integrator.TryStep(2, 2))
            integrator.Commit();
        Assert.Equal(Math.PI / Math.Sqrt(8), integrator.Clock.Time, 4e-11);
    }

    private static Integrator<Scalar> Adams(Kepler equations) => equations is PositionalKepler positional
        ? new AccelerationAdams<Scalar>(positional, 1, new(1e-13, 1e-13))
        : new RateAdams<Scalar>(equations, 1, new(1e-13, 1e-13));

    private static AdamsWeights Placed(double[] times, double step)
    {
        var past = new RateHistory(12, 3, 1);
        Array.ForEach(times, past.Keep);
        var weights = new AdamsWeights();
        weights.Place(past, step);
        return weights;
    }

    /// <summary>In position, within every step, over three revolutions at an eccentricity of 0.7.</summary>
    private static double WorstError(Integrator<Scalar> integrator, double end)
    {
        integrator.States[0] = Kepler.At(0.7, 0);
        integrator.Begin(1, new(0, end / 1000));
        double worst = 0;
        for (WideState<Scalar> state = default; integrator.Clock.Time != end; integrator.Commit())
        {
            Assert.True(integrator.TryStep(end, 0));
            double time = 0.6 * integrator.Clock.Time + 0.4 * integrator.End;
            integrator.Interpolate(time, 0, new(ref state));
            worst = Math.Max(worst, (state.Value() - Kepler.At(0.7, time)).Position.Length);
        }
        return worst;
    }
}
