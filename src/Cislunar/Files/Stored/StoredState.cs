using Cislunar.Coordinates;
using Cislunar.Frames;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>A state or a set of elements in our own files. The names of the properties are part of those formats.</summary>
internal sealed record StoredState(
    string Name,
    Epoch Epoch,
    string Center,
    string Frame,
    double[] Vector,
    StoredCovariance? Covariance = null,
    TimeSpan? Duration = null,
    double? ElapsedDays = null,
    double? PotentialOffset = null)
{
    public static StoredState Of(OrbitState state) =>
        new(state.Name, state.Epoch, state.Center, state.Frame, state.Vector.ToArray(), StoredCovariance.Of(state.Covariance))
        {
            Duration = state.Duration,
            ElapsedDays = state.ElapsedDays,
            PotentialOffset = state.PotentialOffset,
        };

    public static StoredState Of(MGeqoeState state) =>
        new(state.Name, state.Epoch, state.Center, ReferenceFrame.Icrf.Name, state.Vector.ToArray(), StoredCovariance.Of(state.Covariance))
        {
            Duration = state.Duration,
            ElapsedDays = state.ElapsedDays,
            PotentialOffset = state.PotentialOffset,
        };

    public static Vector6 ToVector(double[] values) =>
        values.Length == 6 ? Vector6.From(i => values[i]) : throw new InvalidDataException("A vector does not have six values.");

    public OrbitState ToOrbitState() => new(Name, Epoch, Center, Frame, ToVector(Vector))
    {
        Covariance = Covariance?.Restore(),
        Duration = Duration,
        ElapsedDays = ElapsedDays,
        PotentialOffset = PotentialOffset,
    };

    public MGeqoeState ToElements() => new(Name, Epoch, Center, ToVector(Vector), PotentialOffset ?? double.NaN)
    {
        Covariance = Covariance?.Restore(),
        Duration = Duration,
        ElapsedDays = ElapsedDays,
    };
}
