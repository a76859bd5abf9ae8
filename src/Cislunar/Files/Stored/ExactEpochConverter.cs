using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>
/// An epoch as its TDB nanoseconds past J2000 and the scale it prints in, as in "852033600000000000 Utc". A date would not do:
/// its instant moves when a later release learns of a leap second.
/// </summary>
internal sealed class ExactEpochConverter : JsonConverter<Epoch>
{
    private static readonly Epoch J2000 = Epoch.FromTdbSeconds(0);

    public override Epoch Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetString()?.Split(' ') is [var count, var name]
        && Int128.TryParse(count, CultureInfo.InvariantCulture, out var nanoseconds)
        && Enum.TryParse(name, out TimeScale scale)
        && Enum.IsDefined(scale)
            ? J2000.AddNanoseconds(nanoseconds).InScale(scale)
            : throw new JsonException("An epoch is not a count of nanoseconds and a time scale.");

    public override void Write(Utf8JsonWriter writer, Epoch value, JsonSerializerOptions options) =>
        writer.WriteStringValue(Invariant($"{value.NanosecondsSince(J2000)} {value.Scale}"));
}
