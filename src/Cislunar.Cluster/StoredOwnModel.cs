using Cislunar.Files;
using Cislunar.Propagation;

namespace Cislunar.Cluster;

/// <summary>A state's own model in a manifest. Its forces are those that the run uses.</summary>
internal sealed record StoredOwnModel(Maneuver[] Maneuvers, StoredForceModel? ForceModel = null, double[]? AreaToMassCovariance = null)
{
    public static StoredOwnModel Of(OwnModel model) =>
        new([.. model.Maneuvers], model.Forces is { } forces ? StoredForceModel.Of(forces) : null, model.AreaToMassCovariance?.ToArray());

    public OwnModel Restore() => new()
    {
        Maneuvers = Maneuvers,
        Forces = ForceModel?.Restore(),
        AreaToMassCovariance = AreaToMassCovariance is { } values ? StoredState.ToVector(values) : null,
    };
}
