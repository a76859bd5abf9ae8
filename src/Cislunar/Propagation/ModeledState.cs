using Cislunar.Forces;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Time;

namespace Cislunar.Propagation;

/// <summary>A state that brings its own model of its motion, as one from an orbit fit or an OPM does.</summary>
public record ModeledState : OrbitState
{
    internal ModeledState(OrbitState state, OwnModel model)
        : base(state) => Model = model;

    /// <summary>The forces that it is propagated with, unless others are given.</summary>
    public ForceModel? ForceModel => OwnModel.Of(this).Forces;

    /// <summary>The burns that it flies, beside any that are given. Null if it has none.</summary>
    public IReadOnlyList<Maneuver>? Maneuvers => OwnModel.Of(this).Maneuvers is [_, ..] own ? own : null;

    /// <summary>The covariance of each of X to VZ with the area-to-mass of its forces. Null if they are independent.</summary>
    public IReadOnlyList<double>? AreaToMassCovariance => ValueList.Of(Model?.AreaToMassCovariance?.ToArray());
}

/// <summary>What a <see cref="ModeledState"/> holds.</summary>
internal sealed record OwnModel : StateModel
{
    private static readonly OwnModel None = new();

    public ForceModel? Forces { get; init; }

    /// <summary>Checked, and each with its epoch and its centre, so that it means the same for any later state.</summary>
    public IReadOnlyList<Maneuver> Maneuvers { get; init => field = ValueList.Of(value); } = ValueList.Of<Maneuver>([]);

    /// <summary>An empty one for a plain state.</summary>
    public static OwnModel Of(OrbitState state) => state.Model as OwnModel ?? None;

    /// <summary>The burns of the propagation that made a state, for another from that state. Null if it had none.</summary>
    public static IReadOnlyList<Maneuver>? FlownThrough(OrbitState state) =>
        (state.Mark.Coast?.Path.Burns as OwnModel)?.At(state.Epoch).Maneuvers;

    /// <summary>Burns as the own ones of a state.</summary>
    public static IReadOnlyList<Maneuver> Pinned(IEnumerable<Maneuver> maneuvers, OrbitState state) =>
    [
        .. maneuvers.Select(maneuver => maneuver.Checked()).Select(maneuver => maneuver.AtEvent is null
            ? maneuver.PinnedTo(maneuver.Epoch ?? state.Epoch.Add(maneuver.After!.Value), state.Center)
            : throw new CislunarException(InvalidManeuver, $"A state cannot carry the burn {maneuver.When}. Give it apart.")),
    ];

    public override OrbitState Attach(OrbitState state) => new ModeledState(state, this);

    /// <summary>For an output. One at the instant of an impulse is after it, and a start there would fly it again.</summary>
    public OwnModel At(Epoch epoch) => this with
    {
        AreaToMassCovariance = null,
        Maneuvers = [.. Maneuvers.Where(maneuver => maneuver.Epoch != epoch || maneuver.Duration != default)],
    };

    /// <summary>What is left to use with some forces. The correlation is with one sunlight, and says nothing of another.</summary>
    public OwnModel Under(ForceModel used) => Forces is null ? this : this with
    {
        Forces = used,
        AreaToMassCovariance = SunlightOf(used) == SunlightOf(Forces) ? AreaToMassCovariance : null,
    };

    private static Vector3d SunlightOf(ForceModel model) => new(model.AreaToMass, model.AreaToMassSigma, model.Reflectivity);
}
