using System.Management.Automation;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>A cmdlet that makes Monte Carlo runs.</summary>
public abstract class SamplingCmdlet : UncertaintyCmdlet
{
    /// <summary>The number of samples; 10,000 by default.</summary>
    [Parameter]
    public long? SampleCount { get; set; }

    /// <summary>
    /// One seed for each run. The default is the smallest positive seed whose 10,000 draws have a p-value between 0.25 and 0.75,
    /// so that a first run is both repeatable and typical.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Seed { get; set; }

    /// <summary>
    /// Cartesian states to start from in place of draws: an N×6 matrix, or objects with X to VZ. They are at the state's epoch, about
    /// its centre and in its frame. An object with another Epoch, Center or Frame is refused.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public object? InitialSample { get; set; }

    /// <summary>The most threads to use; all cores by default. It changes no result.</summary>
    [Parameter]
    public int? ThrottleLimit { get; set; }

    private protected override int? Threads => ThrottleLimit;

    private GivenSample? Given => field ??= InitialSample is null ? null : new(InitialSample);

    /// <summary>The options of each run that the parameters ask for.</summary>
    private protected IEnumerable<MonteCarloOptions> RunOptions()
    {
        Limits.Require(SampleCount ?? 0, Limits.Samples, "samples", "Use fewer, with several seeds.");
        var options = new MonteCarloOptions { Propagation = Propagation, Covariance = GivenCovariance };
        if (InitialSample is null)
        {
            options = options with { SampleCount = int.CreateSaturating(SampleCount ?? options.SampleCount) };
            return (Seed ?? [options.Seed]).Select(seed => options with { Seed = seed });
        }
        return SampleCount is null && Seed is null && options.Covariance is null
            ? [options with { InitialSample = Given!.Rows }]
            : throw new CislunarException(
                "ConflictingParameters", "-InitialSample replaces the draws. Leave out -SampleCount, -Seed, the sigmas and -Covariance.");
    }

    private protected sealed override void Process(PipedState state)
    {
        Given?.RequireFits(state.Cartesian);
        Sample(state);
    }

    /// <summary>Handles a state that any given samples are known to belong to.</summary>
    private protected abstract void Sample(PipedState state);

    private protected IEnumerable<Ensemble> Run(PipedState state, MonteCarloOptions options) => state switch
    {
        { Gaussian: { } gaussian } => MonteCarlo.RunFromGaussian(gaussian, options, Control),
        { Elements: { } elements } => MonteCarlo.RunFromElements(elements, options, Control),
        _ => MonteCarlo.Run(state.Cartesian, options, Control),
    };
}
