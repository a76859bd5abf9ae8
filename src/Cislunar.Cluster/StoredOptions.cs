using Cislunar.Files;
using Cislunar.Propagation;
using Cislunar.Time;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary><see cref="MonteCarloOptions"/> in a manifest. The seeds are listed apart, and an initial sample has its own file.</summary>
internal sealed record StoredOptions(
    int SampleCount,
    Formulation Formulation,
    StoredForceModel ForceModel,
    TimeSpan? Duration = null,
    Epoch? Until = null,
    int? Steps = null,
    TimeSpan? Interval = null,
    IReadOnlyList<Epoch>? At = null,
    double? PotentialOffset = null,
    double? Tolerance = null,
    StoredCovariance? Covariance = null,
    string? InitialSampleSha256 = null)
{
    public static StoredOptions Of(MonteCarloOptions options)
    {
        var propagation = options.Propagation;
        return new(
            options.InitialSample?.GetLength(0) ?? options.SampleCount,
            propagation.Formulation,
            StoredForceModel.Of(propagation.ForceModel),
            propagation.Duration,
            propagation.Until,
            propagation.Steps,
            propagation.Interval,
            propagation.At,
            propagation.PotentialOffset,
            propagation.Tolerance,
            StoredCovariance.Of(options.Covariance),
            options.InitialSample is { } rows ? InitialSampleFile.HashOf(rows) : null);
    }

    public MonteCarloOptions Restore(RunFolder folder) => new()
    {
        SampleCount = SampleCount,
        Covariance = Covariance?.Restore(),
        InitialSample = InitialSampleSha256 is null ? null : InitialSampleFile.Read(folder.InitialSample, SampleCount, InitialSampleSha256),
        Propagation = new()
        {
            Duration = Duration,
            Until = Until,
            Steps = Steps,
            Interval = Interval,
            At = At,
            Formulation = Formulation,
            PotentialOffset = PotentialOffset,
            Tolerance = Tolerance,
            ForceModel = ForceModel.Restore(),
        },
    };
}
