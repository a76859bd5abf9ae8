using System.Text.Json.Serialization;
using Cislunar.Coordinates;
using Cislunar.Ephemerides;
using Cislunar.Files;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary>One input of a run, in the form in which it came, since that decides how it is sampled.</summary>
/// <param name="Coordinates">The set of the state's vector and covariance.</param>
/// <param name="State">The input itself, or a Gaussian's mean.</param>
/// <param name="Gaussian">The rest of an input that came as a Gaussian.</param>
internal sealed record RunState(string Coordinates, StoredState State, GaussianDetails? Gaussian = null)
{
    /// <summary>The ensembles of each of its Monte Carlo runs.</summary>
    [JsonRequired]
    public int OutputCount { get; init; }

    /// <summary>That of all its rows. Null in a manifest of release 0.1.0.</summary>
    public string? CaseId { get; init; }

    /// <summary>Null for a state that brings no forces or burns of its own.</summary>
    public StoredOwnModel? Model { get; init; }

    /// <summary>Counts the outputs, and fails for whatever stops a run before its first step.</summary>
    /// <remarks>This is work for a login node. With the offset and the tolerance given, planning a case integrates no samples.</remarks>
    public static RunState Of(IState state, MonteCarloOptions options, RunControl control)
    {
        var quick = options.Propagation with
        {
            PotentialOffset = options.Propagation.PotentialOffset ?? 0,
            Tolerance = options.Propagation.Tolerance ?? PropagationOptions.DefaultTolerance,
        };
        var planned = MonteCarloCase.Create(state, options with { Propagation = quick }, control);

        // Only draws in elements can describe no state.
        if (planned.Initial is GaussianDistribution drawn && drawn.Gaussian.Map.Set != CoordinateSet.Cartesian)
            control.Unwatched.For(options.Count, index => drawn.Sample(options.RunSeeds[0], index));
        var own = state.ToOrbitState().Model is OwnModel model ? StoredOwnModel.Of(model.Under(planned.Plan.Model)) : null;
        return AsGiven(state) with { OutputCount = planned.Plan.OutputCount, CaseId = planned.Id, Model = own };
    }

    public IState Restore() => Gaussian is not null ? ToGaussian(Gaussian) with { Model = Model?.Restore() }
        : Coordinates == CoordinateSet.MGeqoe.Name ? State.ToElements() with { Model = Model?.Restore() }
        : Model?.Restore().Attach(State.ToOrbitState()) ?? State.ToOrbitState();

    /// <summary>The run's options for this state. A manifest always has forces, which must not displace the state's.</summary>
    public MonteCarloOptions Adapt(MonteCarloOptions options) =>
        Model?.ForceModel is null ? options : options with { Propagation = options.Propagation with { GivenForceModel = null } };

    private static RunState AsGiven(IState state) => state switch
    {
        MGeqoeState elements => new(CoordinateSet.MGeqoe.Name, StoredState.Of(elements)),
        Gaussian gaussian => new(
            gaussian.Coordinates,
            new(gaussian.Name, gaussian.Epoch, gaussian.Center, ReferenceFrame.Icrf.Name, gaussian.Vector.ToArray())
            {
                Covariance = StoredCovariance.Of(gaussian.Covariance),
                Duration = gaussian.Duration,
                ElapsedDays = gaussian.ElapsedDays,
                PotentialOffset = gaussian.PotentialOffset,
            },
            new(gaussian.Method, StoredPrimaries.Of(gaussian.Map.Primaries))),
        GaussianMixture => throw Uncertainty.Gaussian.NotOne(state.Name),
        _ => new(CoordinateSet.Cartesian.Name, StoredState.Of(state.ToOrbitState())),
    };

    private Gaussian ToGaussian(GaussianDetails details)
    {
        var map = new CoordinateMap(CoordinateSet.Named(Coordinates), details.Primaries.Restore(), State.PotentialOffset ?? 0);
        var covariance = State.Covariance?.Restore() ?? throw Uncertainty.Gaussian.NoCovariance(State.Name);
        return new(State.Name, State.Epoch, Body.Primary(State.Center), map, StoredState.ToVector(State.Vector), covariance)
        {
            Method = details.Method,
            ElapsedDays = State.ElapsedDays ?? 0,
            Duration = State.Duration,
        };
    }
}

internal sealed record GaussianDetails(string Method, StoredPrimaries Primaries);
