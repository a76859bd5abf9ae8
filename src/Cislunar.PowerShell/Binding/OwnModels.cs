using Cislunar.Coordinates;
using Cislunar.Forces;
using Cislunar.Numerics;
using Cislunar.Orbits;
using Cislunar.Propagation;

namespace Cislunar.PowerShell;

/// <summary>Reads what a <see cref="ModeledState"/> adds to a state, after a job, remoting or a file.</summary>
internal static class OwnModels
{
    private const string Forces = nameof(ModeledState.ForceModel), Burns = nameof(ModeledState.Maneuvers);
    private const string Correlation = nameof(ModeledState.AreaToMassCovariance);

    /// <summary>A fit repeats these from its forces.</summary>
    private static readonly string[] Sunlight = [nameof(ForceModel.AreaToMass), nameof(ForceModel.AreaToMassSigma)];

    public static string[] Properties { get; } = [Forces, Burns, Correlation, .. Sunlight];

    public static IState Attach(IState state, PropertyBag bag, PipedRows piped)
    {
        var (forces, burns) = (ForcesOf(bag, piped), bag.Find(Burns));

        // A column of that name may be a user's own count or remark.
        if (Values.Unwrap(burns) is ValueType || (Values.Unwrap(burns) is string text && !text.Contains('=')))
            burns = null;
        if (forces is null && burns is null)
            return state;
        var model = new OwnModel
        {
            Forces = forces,
            Maneuvers = burns is null ? [] : OwnModel.Pinned(Maneuvers.ReadAll(burns), state.ToOrbitState()),
            AreaToMassCovariance = forces is null || bag.Find(Correlation) is null ? null
                : bag.Numbers(Correlation) is { Length: 6 } values ? Vector6.From(k => values[k])
                : throw new CislunarException(InvalidCovariance, $"{Correlation} needs six values, one for each of X to VZ."),
        };
        return state is MGeqoeState elements ? elements with { Model = model } : model.Attach(state.ToOrbitState());
    }

    private static ForceModel? ForcesOf(PropertyBag bag, PipedRows piped)
    {
        if (bag.Find(Forces) is not { } value)
        {
            if (Array.Find(Sunlight, name => PipedRows.TextOf(bag.Find(name)) is not ("" or "0")) is { } stray)
                piped.Warn(Forces, $"{stray} is not used without a ForceModel. Give -ForceModel (New-ForceModel -AreaToMass ...).");
            return null;
        }
        if (Values.Unwrap(value) is not (string or ValueType))
            return ForceModels.Read(value);
        if (bag.Text(Forces) != ForceModel.Default.ToString())
        {
            piped.Warn(
                Forces,
                "ForceModel is only a description, as after a CSV file, and is not used, nor is any area-to-mass. Give the model as "
                + "-ForceModel.");
        }
        return null;
    }
}
