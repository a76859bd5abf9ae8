using System.Text.RegularExpressions;
using Cislunar.Numerics;
using Cislunar.Time;

namespace Cislunar.Files;

/// <summary>The units that files give states in. Case and punctuation play no part, so km/s, KM-S and km_s are alike.</summary>
internal static partial class Units
{
    /// <summary>The IAU's definition of 2012.</summary>
    private const double KilometresPerAu = 149_597_870.7;

    /// <returns>The kilometres in one, or null if it is no known length.</returns>
    public static double? Length(string unit) => Letters(unit) switch
    {
        "km" or "kilometer" or "kilometers" or "kilometre" or "kilometres" => 1,
        "m" or "meter" or "meters" or "metre" or "metres" => 1e-3,
        "au" => KilometresPerAu,
        _ => null,
    };

    /// <returns>The km/s in one, or null if it is no known speed.</returns>
    public static double? Speed(string unit) => Rate().Match(Letters(unit)) is { Success: true, Groups: var parts }
        ? parts["length"].Value switch { "mm" => 1e-6, "cm" => 1e-5, var length => Length(length) }
            / (parts["day"].Success ? Durations.SecondsPerDay : 1)
        : null;

    /// <returns>The seconds in one, or null if it is no known time.</returns>
    public static double? Time(string unit) => Letters(unit) switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "epsec" => 1,
        "min" or "mins" or "minute" or "minutes" => 60,
        "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
        "d" or "day" or "days" => Durations.SecondsPerDay,
        _ => null,
    };

    /// <returns>The degrees in one, or null if it is neither degrees nor radians.</returns>
    public static double? Angle(string unit) => Letters(unit) switch
    {
        "deg" or "degs" or "degree" or "degrees" => 1,
        "rad" or "radian" or "radians" => 180 / Math.PI,
        _ => null,
    };

    /// <summary>Units of length that tables have, and that are not read.</summary>
    public static bool IsForeign(string word) =>
        word is "mm" or "cm" or "ft" or "feet" or "fps" or "mi" or "miles" or "nmi" or "er" or "re" or "du" or "lu" or "nd"
            or "DU" or "LU" or "nondimensional" or "dimensionless";

    /// <summary>A length for the first three components of a state, and a speed for the rest.</summary>
    public static double? OfComponent(int index, string unit) => index < 3 ? Length(unit) : Speed(unit);

    /// <summary>A state from its six components, in km and km/s, each of which must be of a usable size.</summary>
    public static Vector6 State(ReadOnlySpan<double> values) =>
        Finite.Require(new(values[0], values[1], values[2], values[3], values[4], values[5]), ["X", "Y", "Z", "VX", "VY", "VZ"]);

    /// <summary>A unit or a heading in lower case and without punctuation. A degree sign becomes a word.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Replace("°", "deg", StringComparison.Ordinal).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex("^(?<length>[a-z]+?)(per|p)?(s|sec|second|(?<day>d|day))1?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Rate();
}
