using Cislunar.Orbits;
using Cislunar.Uncertainty;

namespace Cislunar.PowerShell;

/// <summary>The Monte Carlo runs that a cmdlet's parameters ask for.</summary>
internal sealed class SamplingRequest
{
    private readonly GivenSample? given;

    public SamplingRequest(IDrawParameters parameters, PipedRows piped)
    {
        var covariance = parameters.GivenCovariance();
        var propagation = parameters.PropagationOptions();
        bool hasIdleSeed = parameters.Seed is not null && !propagation.HasRandomInputs;
        if (parameters.InitialSample is not null && (parameters.SampleCount is not null || hasIdleSeed || covariance is not null))
        {
            throw new CislunarException(
                ConflictingParameters, "-InitialSample replaces the draws. Leave out -SampleCount, -Seed, the sigmas and -Covariance.");
        }
        given = parameters.InitialSample is { } sample ? new(sample, piped) : null;
        IsAskedFor = parameters is not { SampleCount: null, Seed: null, InitialSample: null, ProcessNoise: null } || covariance is not null;
        Options = new()
        {
            Propagation = propagation,
            SampleCount = ParameterOptions.CountOf(parameters.SampleCount),
            Seeds = parameters.Seed,
            Covariance = covariance,
            InitialSample = given?.Rows,
        };
    }

    /// <summary>Whether any parameter speaks of samples.</summary>
    public bool IsAskedFor { get; }

    public MonteCarloOptions Options { get; }

    /// <summary>The same state, once any given samples are known to belong to it.</summary>
    public IState Checked(IState state)
    {
        given?.RequireFits(state.ToOrbitState());
        return state;
    }
}
