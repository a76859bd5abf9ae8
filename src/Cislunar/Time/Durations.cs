using System.Globalization;
using Cislunar.Text;

namespace Cislunar.Time;

/// <summary>Reads spans of time, the same in every culture.</summary>
internal static class Durations
{
    public const double SecondsPerDay = 86_400;

    /// <summary>Reads a number of days, a number with the unit d, h, m or s, or a TimeSpan as it prints.</summary>
    public static TimeSpan Parse(string text)
    {
        var trimmed = text.AsSpan().Trim();
        if (trimmed.Contains(':') && TimeSpan.TryParseExact(trimmed, "c", CultureInfo.InvariantCulture, out var span))
            return span;
        double? unit = trimmed is [.., char last]
            ? char.ToLowerInvariant(last) switch { 'd' => SecondsPerDay, 'h' => 3600, 'm' => 60, 's' => 1, _ => null }
            : null;
        string amount = (unit is null ? trimmed : trimmed[..^1]).ToString();
        if (NumberText.MayBeThousands(amount, ','))
            throw new CislunarException(InvalidDuration, NumberText.Ambiguous(amount, "The duration").Message);
        return NumberText.TryParseEitherMark(amount, out double number)
            ? FromSeconds(number * (unit ?? SecondsPerDay))
            : throw new CislunarException(InvalidDuration, $"'{text}' is not a duration. Give days, or a unit: 6.5d, 12h, 90m, 30s.");
    }

    public static TimeSpan FromDays(double days) => FromSeconds(days * SecondsPerDay);

    /// <summary>Rounds to the nearest tick, where <see cref="TimeSpan.FromSeconds(double)"/> truncates.</summary>
    public static TimeSpan FromSeconds(double seconds) => Math.Abs(seconds) < 3e11
        ? TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond))
        : throw new CislunarException(
            InvalidDuration, Invariant($"{seconds / SecondsPerDay} days is not a usable duration. Give a number under 9,000 years."));
}
