using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Tests.Uncertainty;

/// <summary>What the tests of mixtures share.</summary>
internal static class Mixtures
{
    public static OrbitState Halo => OrbitPresets.Get("NRHO");

    /// <summary>With sigmas of so many km and cm/s.</summary>
    public static OrbitState Widened(this OrbitState state, double factor) =>
        state.WithCovariance(Covariance.FromSigmas(factor, factor * 1e-5));

    public static GaussianMixture[] Mix(IState state, PropagationOptions span, RunControl? control = null, int most = 2000) =>
        [.. MixturePropagator.Propagate(state, new() { Propagation = span, MaxComponents = most }, control)];

    public static RealismResult[] Score(GaussianMixture[] mixtures, IState state, PropagationOptions span, int samples = 10_000)
    {
        var test = CovarianceRealismTest.Of(mixtures);
        var ensembles = MonteCarlo.RunFrom(state, new() { Propagation = span, SampleCount = samples });
        return [.. ensembles.Take(mixtures.Length).SelectMany(test.Test)];
    }

    /// <summary>Every output is vouched for, and 10,000 samples bear that out.</summary>
    public static GaussianMixture[] AssertRealistic(IState state, PropagationOptions span)
    {
        var mixtures = Mix(state, span);
        var rows = Score(mixtures, state, span);
        Assert.Equal(span.Steps + 1, rows.Length);
        Assert.All(mixtures, mixture => Assert.True(mixture.IsAccurate));
        Assert.All(rows, row => Assert.NotNull(row.KLStandardError));
        Assert.All(rows, row => Assert.InRange(row.KLDivergence, 0, 0.05));
        Assert.All(rows, row => Assert.InRange(row.Containment, 0.985, 0.995));
        return mixtures;
    }
}
