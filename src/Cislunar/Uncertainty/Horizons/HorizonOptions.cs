using Cislunar.Frames;
using Cislunar.Propagation;

namespace Cislunar.Uncertainty;

/// <summary>The test whose horizon is wanted, and how to propagate.</summary>
public sealed record HorizonOptions
{
    /// <summary>The span and the model. The search chooses its own times.</summary>
    public PropagationOptions Propagation { get; init; } = new();

    /// <summary>A Cartesian covariance in the state's frame, in place of the state's own.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>The coordinate sets; all of them by default.</summary>
    public IReadOnlyList<string> Coordinates { get; init => field = ValueList.Of(value); } = ValueList.Of(["All"]);

    /// <summary>The samples of the test. More see a slighter bend. It does not change the cost.</summary>
    public int SampleCount { get; init; } = MonteCarloOptions.DefaultSampleCount;

    /// <summary>The significance level of the test.</summary>
    public double Alpha { get; init; } = HenzeZirklerTest.DefaultAlpha;

    /// <summary>Scrambles the paired draws. It is there to measure how little the result depends on them.</summary>
    internal int Seed { get; init; }
}
