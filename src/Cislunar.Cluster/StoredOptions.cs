using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Cislunar.Files;
using Cislunar.Forces;
using Cislunar.Propagation;
using Cislunar.Uncertainty;

namespace Cislunar.Cluster;

/// <summary><see cref="MonteCarloOptions"/> in a manifest. The seeds are listed apart, and an initial sample has its own file.</summary>
internal sealed record StoredOptions(
    int SampleCount, StoredForceModel ForceModel, StoredCovariance? Covariance = null, string? InitialSampleSha256 = null)
{
    private static readonly JsonSerializerOptions WithoutForces = new(StoredJson.OneLine)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(type =>
        {
            if (type.Properties.FirstOrDefault(property => property.PropertyType == typeof(ForceModel)) is { } forces)
                type.Properties.Remove(forces);
        }),
    };

    /// <summary>The properties of <see cref="PropagationOptions"/> under their own names, so that a new one needs no code here.</summary>
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? PropagationFields { get; set; }

    /// <summary>With the default forces. <see cref="Restore"/> gives the run's own.</summary>
    [JsonIgnore]
    public PropagationOptions Propagation => Convert<PropagationOptions>(PropagationFields ?? []);

    public static StoredOptions Of(MonteCarloOptions options) => new(
        options.Count,
        StoredForceModel.Of(options.Propagation.ForceModel),
        StoredCovariance.Of(options.Covariance),
        options.InitialSample is { } rows ? InitialSampleFile.HashOf(rows) : null)
    {
        PropagationFields = Convert<Dictionary<string, JsonElement>>(options.Propagation),
    };

    public MonteCarloOptions Restore(RunFolder folder) => new()
    {
        SampleCount = SampleCount,
        Covariance = Covariance?.Restore(),
        InitialSample = InitialSampleSha256 is null ? null : InitialSampleFile.Read(folder.InitialSample, SampleCount, InitialSampleSha256),
        Propagation = Propagation with { ForceModel = ForceModel.Restore() },
    };

    private static T Convert<T>(object value) => JsonSerializer.SerializeToElement(value, WithoutForces).Deserialize<T>(WithoutForces)!;
}
