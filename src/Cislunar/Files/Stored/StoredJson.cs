using System.Text.Json;
using System.Text.Json.Serialization;

namespace Cislunar.Files;

/// <summary>The JSON of our own files. Doubles and epochs come back bit for bit, and a missing field is an error.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions OneLine { get; } = new()
    {
        Converters = { new ExactEpochConverter(), new JsonStringEnumConverter(allowIntegerValues: false) },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>For files that people may read. The bytes are the same on every system.</summary>
    public static JsonSerializerOptions Indented { get; } = new(OneLine) { WriteIndented = true, NewLine = "\n" };

    public static void RequireKnownFormat(string path, int version, int newest)
    {
        if (version > newest)
        {
            throw new CislunarException(
                NewerFormat, Invariant($"{path} is in format version {version}, and this release reads up to {newest}. Update Cislunar."));
        }
    }

    public static T Parse<T>(string json) => JsonSerializer.Deserialize<T>(json, OneLine) ?? throw new JsonException("The value is null.");

    public static T Parse<T>(byte[] json) => JsonSerializer.Deserialize<T>(json, OneLine) ?? throw new JsonException("The value is null.");
}
