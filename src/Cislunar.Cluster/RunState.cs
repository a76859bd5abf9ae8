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

    public static RunState Of(OrbitState state) => new(CoordinateSet.Cartesian.Name, StoredState.Of(state));

    public static RunState Of(MGeqoeState state) => new(CoordinateSet.MGeqoe.Name, StoredState.Of(state));

    public static RunState Of(Gaussian gaussian) => new(
        gaussian.Coordinates,
        new(gaussian.Name, gaussian.Epoch, gaussian.Center, ReferenceFrame.Icrf.Name, gaussian.Vector.ToArray())
        {
            Covariance = StoredCovariance.Of(gaussian.Covariance),
            Duration = gaussian.Duration,
            ElapsedDays = gaussian.ElapsedDays,
            PotentialOffset = gaussian.PotentialOffset,
        },
        new(gaussian.Method, StoredPrimaries.Of(gaussian.Map.Primaries)));

    public IEnumerable<Ensemble> Run(MonteCarloOptions options, RunControl control) =>
        Gaussian is not null ? MonteCarlo.RunFromGaussian(ToGaussian(Gaussian), options, control)
        : Coordinates == CoordinateSet.MGeqoe.Name ? MonteCarlo.RunFromElements(State.ToElements(), options, control)
        : MonteCarlo.Run(State.ToOrbitState(), options, control);

    /// <summary>Counts the outputs, and fails for whatever stops a run before its first step.</summary>
    /// <remarks>This is work for a login node. With the offset and the tolerance given, starting a run integrates nothing.</remarks>
    public RunState Checked(MonteCarloOptions options)
    {
        var asked = options.Propagation;
        var quick = asked with
        {
            PotentialOffset = asked.PotentialOffset ?? 0,
            Tolerance = asked.Tolerance ?? PropagationOptions.DefaultTolerance,
        };
        _ = Run(options with { Propagation = quick }, RunControl.Default);

        // Only draws in elements can describe no state.
        var standstill = quick with { Duration = TimeSpan.Zero, Until = null, At = null };
        if (Coordinates != CoordinateSet.Cartesian.Name)
            _ = Run(options with { Propagation = standstill }, new() { ThrottleLimit = 1 }).First();

        // A run that started without a span is that of a Gaussian, which stays at its own epoch.
        return this with { OutputCount = OutputTimes.Plan(State.Epoch, State.Duration ?? TimeSpan.Zero, asked).Sum(leg => leg.Count) };
    }

    private Gaussian ToGaussian(GaussianDetails details)
    {
        var map = new CoordinateMap(CoordinateSet.Named(Coordinates), details.Primaries.Restore(), State.PotentialOffset ?? 0);
        var covariance = State.Covariance?.Restore() ?? throw MonteCarlo.NoCovariance(State.Name);
        return new(State.Name, State.Epoch, Body.Primary(State.Center), map, StoredState.ToVector(State.Vector), covariance)
        {
            Method = details.Method,
            ElapsedDays = State.ElapsedDays ?? 0,
            Duration = State.Duration,
        };
    }
}

internal sealed record GaussianDetails(string Method, StoredPrimaries Primaries);
