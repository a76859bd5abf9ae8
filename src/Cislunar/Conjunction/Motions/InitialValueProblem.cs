using Cislunar.Ephemerides;
using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Orbits;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Conjunctions;

/// <summary>An object's state at its own epoch, with the forces and burns that take it to any other.</summary>
/// <param name="Start">With its uncertainty, if it has any.</param>
/// <param name="Options">Without a span or outputs.</param>
internal sealed record InitialValueProblem(IState Start, PropagationOptions Options)
{
    /// <summary>The end of the search, if burns wait for events. A span that ends before its burn's event would be refused.</summary>
    public Epoch? Horizon { get; init; }

    public ForceModel Model => Options.For(Start.ToOrbitState()).ForceModel;

    /// <summary>Whether its uncertainty spans fewer than six dimensions.</summary>
    public bool IsFlat => new GaussianDistribution(Gaussian.From(Start, null)).IsFlat;

    /// <summary>From a state at the closest approach. It is taken as Gaussian in equinoctial elements where those are regular.</summary>
    public static InitialValueProblem FromMessage(UncertainState state, Epoch epoch, Body center)
    {
        var map = new CoordinateMap(KeplerMotion.Equinoctial, Primaries.BuiltIn(center, epoch), 0);
        var elements = map.FromCartesian(state.Vector);
        if (!(double.Hypot(elements[1], elements[2]) < 0.95 && double.Hypot(elements[3], elements[4]) < 10))
            map = map with { Set = CoordinateSet.Cartesian };
        var covariance = Covariance.FromRoot([.. state.Root.Select(map.JacobianFromCartesian(state.Vector))]);
        return new(new Gaussian(state.Name, epoch, center, map, map.FromCartesian(state.Vector), covariance), new());
    }

    /// <summary>The options for outputs at some epochs, which may lie on both sides of the start.</summary>
    public PropagationOptions Through(IEnumerable<Epoch> epochs) =>
        Options with { At = [.. Horizon is { } end ? epochs.Append(end) : epochs] };
}
